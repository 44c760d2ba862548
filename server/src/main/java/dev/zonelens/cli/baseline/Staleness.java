package dev.zonelens.cli.baseline;

import dev.zonelens.cli.result.Stale;
import dev.zonelens.files.PathNames;
import dev.zonelens.gate.Gate;
import dev.zonelens.gate.baseline.Baseline;
import dev.zonelens.gate.baseline.Entry;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** What is amiss in the baselines of a run, that checking file by file never meets. */
public final class Staleness {
  private Staleness() {}

  /** The entries of files that lay below some roots, and are gone. */
  public static List<Stale> lostFiles(List<Path> roots, List<Gate> gates) {
    List<Stale> stale = new ArrayList<>();
    for (Baseline baseline : baselines(gates)) {
      for (Entry entry : baseline.entries()) {
        lostSource(baseline, entry)
            .filter(source -> roots.stream().anyMatch(root -> PathNames.isWithin(root, source)))
            .ifPresent(source -> stale.add(Stale.of(PathNames.shown(source), entry)));
      }
    }
    return stale;
  }

  /** Why a baseline could accept nothing at all: it is missing, or has been moved. */
  public static List<String> remarks(List<Gate> gates) {
    Set<String> remarks = new LinkedHashSet<>();
    for (Gate gate : gates) {
      Path named = gate.settings().baseline();
      if (named != null && gate.baseline() == null) {
        remarks.add(
            "The baseline " + PathNames.shown(named) + " does not exist, so it accepts nothing.");
      }
    }
    for (Baseline baseline : baselines(gates)) {
      List<Entry> entries = baseline.entries();
      if (!entries.isEmpty()
          && entries.stream().allMatch(entry -> lostSource(baseline, entry).isPresent())) {
        remarks.add(
            baseline.file() + " names none of these files. Its paths start from its own folder.");
      }
    }
    return List.copyOf(remarks);
  }

  private static Optional<Path> lostSource(Baseline baseline, Entry entry) {
    return baseline.file().sourceOf(entry).filter(source -> !Files.exists(source));
  }

  /** Each baseline once, though several projects may name it. */
  private static List<Baseline> baselines(List<Gate> gates) {
    Set<Path> seen = new HashSet<>();
    return gates.stream()
        .map(Gate::baseline)
        .filter(Objects::nonNull)
        .filter(baseline -> seen.add(PathNames.real(baseline.file().path())))
        .toList();
  }
}
