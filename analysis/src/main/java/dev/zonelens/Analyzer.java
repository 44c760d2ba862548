package dev.zonelens;

import dev.zonelens.java.source.ParsedFile;
import dev.zonelens.report.FileReport;
import dev.zonelens.summary.Reach;
import dev.zonelens.text.SourceTree;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Analyses Java source. One instance serves any number of files and threads, which share what it
 * has worked out about the source tree.
 */
public final class Analyzer {
  private final Options options;
  private final SourceTree tree;
  private final Session shared;

  /** What each file rests on that was last analysed with a text other than the tree's. */
  private final Map<Path, Set<Path>> overlaid = new ConcurrentHashMap<>();

  public Analyzer(Options options, SourceTree tree) {
    this(options, tree, Reach.PROJECT);
  }

  Analyzer(Options options, SourceTree tree, Reach reach) {
    this.options = options;
    this.tree = tree;
    this.shared = new Session(options, tree, reach);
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
    Path file = path == null ? ParsedFile.NOWHERE : normal(path);
    return new Document(file, shared, options, tree, overlaid);
  }

  /**
   * Takes note that files or whole directories were edited, created or deleted. Analyses that are
   * under way go on with the new texts.
   *
   * @return the files analysed so far whose reports may now differ. A file is not named again until
   *     it has been analysed again.
   */
  public Set<Path> changed(Collection<Path> paths) {
    List<Path> normal = paths.stream().map(Analyzer::normal).toList();
    Set<Path> reached = DeepStack.call(() -> shared.changed(normal));
    for (Path file : List.copyOf(overlaid.keySet())) {
      reached.add(file);
      overlaid.remove(file);
    }
    return reached;
  }

  /**
   * The files that the last report of a file rests on, itself included. They need not exist: a
   * class that was looked for and not found names the file that would declare it.
   */
  public Set<Path> dependencies(Path path) {
    Set<Path> known = overlaid.get(normal(path));
    return known != null ? known : shared.sourcesOf(normal(path));
  }

  /**
   * The parts of the build that could not be used, which cost only what they declare. Ask after
   * analysing, as a class in a jar is read only when it is needed.
   */
  public List<Build.Problem> buildProblems() {
    return shared.problems();
  }

  private static Path normal(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
