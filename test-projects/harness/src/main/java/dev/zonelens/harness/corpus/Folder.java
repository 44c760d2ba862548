package dev.zonelens.harness.corpus;

import dev.zonelens.Analyzer;
import dev.zonelens.Options;
import dev.zonelens.files.DiskSourceTree;
import dev.zonelens.files.SourceWalk;
import dev.zonelens.files.UnreadableException;
import dev.zonelens.report.FileReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;

/** Analyses a folder of sources, as the command would. */
public final class Folder {
  private Folder() {}

  /** Analyses each file in turn; the paths handed over are relative to the root. */
  public static void analyze(Path root, Options options, BiConsumer<Path, FileReport> results)
      throws IOException {
    DiskSourceTree tree = new DiskSourceTree();
    Analyzer analyzer = new Analyzer(options, tree);
    for (Path file : SourceWalk.javaFiles(List.of(root))) {
      try {
        results.accept(root.relativize(file), analyzer.analyze(file, tree.text(file)));
      } catch (UnreadableException e) {
        throw new IOException(file.toString(), e);
      }
    }
  }
}
