package dev.zonelens.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The files around the one being analysed, where its constants and types may be declared. Several
 * threads may call one instance.
 */
public interface SourceTree {
  /** A tree with no files. */
  SourceTree EMPTY = of(Map.of());

  /** The {@code .java} files directly in a directory; none if it cannot be listed. */
  List<Path> javaFiles(Path directory);

  /** A file's text, or null if it cannot be read. */
  @Nullable String read(Path file);

  /** A number that changes whenever the file's text does. */
  long version(Path file);

  /** A tree of fixed texts. */
  static SourceTree of(Map<Path, String> files) {
    return new SourceTree() {
      @Override
      public List<Path> javaFiles(Path directory) {
        return files.keySet().stream().filter(f -> directory.equals(f.getParent())).toList();
      }

      @Override
      public @Nullable String read(Path file) {
        return files.get(file);
      }

      @Override
      public long version(Path file) {
        return Objects.hashCode(files.get(file));
      }
    };
  }
}
