package dev.zonelens.java.source;

import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The source roots that a file sees.
 *
 * @param own the directory that its package starts from; null if directories do not mirror it
 */
public record Roots(@Nullable Path own) implements Query.Eager<List<Roots.Root>> {
  /**
   * A directory of sources.
   *
   * @param sibling the other module that it belongs to, on which the file's own may not depend
   */
  record Root(Path directory, @Nullable Path sibling) {}

  public static Roots of(Path file, String packageName) {
    Path directory = file.getParent();
    List<String> parts = packageName.isEmpty() ? List.of() : List.of(packageName.split("\\.", -1));
    for (int i = parts.size() - 1; directory != null && i >= 0; i--) {
      boolean mirrors = String.valueOf(directory.getFileName()).equals(parts.get(i));
      directory = mirrors ? directory.getParent() : null;
    }
    return new Roots(directory);
  }

  /** Where a root keeps a package; null if the file system cannot spell its name. */
  static @Nullable Path directory(Path root, String packageName) {
    try {
      return root.resolve(packageName.replace('.', '/'));
    } catch (InvalidPathException e) {
      return null;
    }
  }

  @Override
  public List<Root> compute(Queries queries) {
    Map<Path, Root> roots = new LinkedHashMap<>();
    Consumer<Path> add = directory -> roots.putIfAbsent(directory, new Root(directory, null));
    Optional.ofNullable(own).ifPresent(add);
    queries.constant(SearchPath.class).sources().forEach(add);
    Path sourceSet = own == null || !isJavaFolder(own) ? null : own.getParent();
    Path sources = sourceSet == null ? null : sourceSet.getParent();
    if (sources != null) {
      add.accept(sources.resolve("main").resolve("java"));
      Path module = sources.endsWith("src") ? sources.getParent() : null;
      for (Path other : module == null ? List.<Path>of() : queries.get(new Modules(module))) {
        Path main = other.resolve("src").resolve("main").resolve("java");
        roots.putIfAbsent(main, new Root(main, other));
      }
    }
    return List.copyOf(roots.values());
  }

  /** {@code java}, or {@code java11} of a multi-release jar. */
  private static boolean isJavaFolder(Path root) {
    return String.valueOf(root.getFileName()).matches("java\\d*");
  }
}
