package dev.zonelens;

import dev.zonelens.java.symbols.SourceCache;
import dev.zonelens.report.FileReport;
import dev.zonelens.text.SourceTree;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Analyses Java source. One instance serves any number of files and threads, and remembers a
 * bounded number of the declarations that it has looked up in other files.
 */
public final class Analyzer {
  private final Options options;
  private final SourceCache cache;

  public Analyzer(Options options, SourceTree tree) {
    this.options = options;
    this.cache = new SourceCache(tree);
  }

  /** Analyses text that belongs to no source tree. */
  public static FileReport analyze(String text, Options options) {
    return new Analyzer(options, SourceTree.EMPTY).analyze(null, text);
  }

  /**
   * Analyses one file. Bad input never throws: it becomes a problem in the report.
   *
   * @param path where the text lives in the source tree, or null if nowhere
   */
  public FileReport analyze(@Nullable Path path, String text) {
    return open(path).analyze(text, () -> false);
  }

  /** Starts following a file that is being edited. */
  public Document open(@Nullable Path path) {
    return new Document(options, cache, path);
  }
}
