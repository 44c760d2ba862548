package dev.zonelens.harness.corpus;

import dev.zonelens.Analyzer;
import dev.zonelens.Options;
import dev.zonelens.files.DiskSourceTree;
import dev.zonelens.files.SourceWalk;
import dev.zonelens.files.UnreadableException;
import dev.zonelens.harness.probe.Subject;
import dev.zonelens.report.FileReport;
import dev.zonelens.text.SourceTree;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Analyses a folder of sources, as the command would. */
public final class Folder {
  private Folder() {}

  /** Each file with its report, ready for an oracle. */
  public static List<Subject> subjects(Path root, Options options, boolean withHovers)
      throws IOException {
    List<Subject> subjects = new ArrayList<>();
    analyze(
        root,
        options,
        (file, report) -> {
          String path = file.toString().replace(File.separatorChar, '/');
          subjects.add(new Subject(path, report, withHovers));
        });
    return subjects;
  }

  /** Analyses each file in turn; the paths handed over are relative to the root. */
  static void analyze(Path root, Options options, BiConsumer<Path, FileReport> results)
      throws IOException {
    analyze(root, tree -> new Analyzer(options, tree), results);
  }

  static void analyze(
      Path root, Function<SourceTree, Analyzer> analyzers, BiConsumer<Path, FileReport> results)
      throws IOException {
    DiskSourceTree tree = new DiskSourceTree(null, SourceTree.Changes.NEVER);
    Analyzer analyzer = analyzers.apply(tree);
    for (Path file : SourceWalk.javaFiles(List.of(root))) {
      try {
        results.accept(root.relativize(file), analyzer.analyze(file, tree.text(file)));
      } catch (UnreadableException e) {
        throw new IOException(file.toString(), e);
      }
    }
  }
}
