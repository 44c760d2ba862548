package dev.zonelens.cli.baseline;

import dev.zonelens.cli.result.Stale;
import dev.zonelens.files.PathNames;
import dev.zonelens.gate.baseline.Baseline;
import dev.zonelens.gate.baseline.Entry;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The entries of a baseline whose files are gone, which checking file by file never meets. */
public final class LostFiles {
  private LostFiles() {}

  /** Those that lay below some roots. */
  public static List<Stale> below(List<Path> roots, Baseline baseline) {
    List<Stale> stale = new ArrayList<>();
    for (Entry entry : baseline.entries()) {
      Path source = baseline.file().sourceOf(entry);
      if (!Files.exists(source)
          && roots.stream().anyMatch(root -> PathNames.isWithin(root, source))) {
        stale.add(Stale.of(PathNames.shown(source), entry));
      }
    }
    return stale;
  }

  /** Whether all are lost, as they are when a baseline has been moved. */
  public static boolean areAll(Baseline baseline) {
    return !baseline.entries().isEmpty()
        && baseline.entries().stream().map(baseline.file()::sourceOf).noneMatch(Files::exists);
  }
}
