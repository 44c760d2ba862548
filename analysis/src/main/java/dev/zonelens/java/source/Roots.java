package dev.zonelens.java.source;

import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The source roots that one root sees, itself first, found by the usual layout of directories. */
public record Roots(Path own) implements Query.Eager<List<Path>> {
  /** The directory that a file's package starts from; null if directories do not mirror it. */
  public static @Nullable Path of(Path file, String packageName) {
    Path directory = file.getParent();
    List<String> parts = packageName.isEmpty() ? List.of() : List.of(packageName.split("\\.", -1));
    for (int i = parts.size() - 1; directory != null && i >= 0; i--) {
      boolean mirrors = String.valueOf(directory.getFileName()).equals(parts.get(i));
      directory = mirrors ? directory.getParent() : null;
    }
    return directory;
  }

  /** Where a root keeps a package; null if the file system cannot spell its name. */
  public static @Nullable Path directory(Path root, String packageName) {
    try {
      return root.resolve(packageName.replace('.', '/'));
    } catch (InvalidPathException e) {
      return null;
    }
  }

  @Override
  public List<Path> compute(Queries queries) {
    Path sourceSet = own.endsWith("java") ? own.getParent() : null;
    return sourceSet == null || sourceSet.endsWith("main")
        ? List.of(own)
        : List.of(own, sourceSet.resolveSibling("main").resolve("java"));
  }
}
