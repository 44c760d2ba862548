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

  /** The directories directly in a directory, among which other modules are looked for. */
  default List<Path> directories(Path directory) {
    return List.of();
  }

  /** How an analyzer learns of changes. It must always give the same answer. */
  default Changes changes() {
    return Changes.SILENT;
  }

  /** How the files of a tree change. */
  enum Changes {
    /** At any time, so that each analysis looks at all the files that it rests on. */
    SILENT,
    /** Only as {@code Analyzer.changed} is told. */
    ANNOUNCED,
    /** Never, or in no way that matters: each file is read once. */
    NEVER
  }

  /** A tree of the texts in a map. */
  static SourceTree of(Map<Path, String> files) {
    return new SourceTree() {
      @Override
      public List<Path> javaFiles(Path directory) {
        return files.keySet().stream().filter(f -> directory.equals(f.getParent())).toList();
      }

      @Override
      public List<Path> directories(Path directory) {
        int depth = directory.getNameCount();
        return files.keySet().stream()
            .filter(file -> file.startsWith(directory) && file.getNameCount() > depth + 1)
            .map(file -> directory.resolve(file.getName(depth)))
            .distinct()
            .toList();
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
