package dev.zonelens.java.source;

import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import dev.zonelens.text.SourceTree;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** All that is read from a source tree. */
public final class Inputs {
  private Inputs() {}

  /** An input that concerns one file or directory. */
  public interface OfPath<V extends @Nullable Object> extends Query.Input<V> {
    Path path();
  }

  /** A file's text, or null if it cannot be read. The version only saves reading it again. */
  public record Content(@Nullable String text, long version) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Content content && Objects.equals(text, content.text);
    }

    @Override
    public int hashCode() {
      return Objects.hashCode(text);
    }
  }

  /** What a file holds. */
  public record Text(SourceTree tree, Path path) implements OfPath<Content> {
    @Override
    public Content read() {
      // The version comes first, so that a change in between is noticed later.
      long version = tree.changes() == SourceTree.Changes.SILENT ? tree.version(path) : 0;
      return new Content(tree.read(path), version);
    }

    @Override
    public boolean isCurrent(Content content) {
      return tree.version(path) == content.version;
    }
  }

  /** The Java files in a directory. */
  public record JavaFiles(SourceTree tree, Path path) implements OfPath<Set<Path>> {
    @Override
    public Set<Path> read() {
      return new LinkedHashSet<>(tree.javaFiles(path));
    }
  }

  /** The directories in a directory. */
  public record Directories(SourceTree tree, Path path) implements OfPath<Set<Path>> {
    @Override
    public Set<Path> read() {
      return new TreeSet<>(tree.directories(path));
    }
  }

  public static @Nullable String text(Queries queries, Path file) {
    return queries.get(new Text(queries.constant(SourceTree.class), file)).text();
  }

  static Set<Path> javaFiles(Queries queries, Path directory) {
    return queries.get(new JavaFiles(queries.constant(SourceTree.class), directory));
  }

  static Set<Path> directories(Queries queries, Path directory) {
    return queries.get(new Directories(queries.constant(SourceTree.class), directory));
  }

  /** Whether a file is in the listing of its directory, as that was last read. */
  public static boolean isListed(Queries queries, Path file) {
    Path directory = file.getParent();
    return directory != null && javaFiles(queries, directory).contains(file);
  }
}
