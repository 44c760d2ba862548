package dev.zonelens.java.source;

import dev.zonelens.id.ClassId;
import dev.zonelens.java.source.Roots.Root;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The declarations of a top-level class, in all the roots that a file sees.
 *
 * @param loose the file's directory, if that holds its package though it does not mirror it
 */
public record TopLevel(Roots roots, @Nullable Path loose, String packageName, String name)
    implements Query.Eager<TopLevel.Found> {
  /**
   * What the roots hold.
   *
   * @param only the one declaration; null if there is none, or no telling
   * @param isUnsure whether several files declare it, or one that might cannot be read
   * @param sibling the other module that declares it
   */
  public record Found(@Nullable ClassId only, boolean isUnsure, @Nullable Path sibling) {}

  /** The directories that have files of a package; most roots of a large build have none. */
  private record Holding(Roots roots, String packageName) implements Query.Eager<List<Root>> {
    @Override
    public List<Root> compute(Queries queries) {
      return directories(queries, roots, packageName).stream()
          .filter(root -> !Inputs.javaFiles(queries, root.directory()).isEmpty())
          .toList();
    }
  }

  private static List<Root> directories(Queries queries, Roots roots, String packageName) {
    List<Root> directories = new ArrayList<>();
    for (Root root : queries.get(roots)) {
      Path directory = Roots.directory(root.directory(), packageName);
      if (directory != null) {
        directories.add(new Root(directory, root.sibling()));
      }
    }
    return directories;
  }

  private List<Root> withLoose(List<Root> directories) {
    return loose == null
        ? directories
        : Stream.concat(Stream.of(new Root(loose, null)), directories.stream()).distinct().toList();
  }

  @Override
  public Found compute(Queries queries) {
    Found found = new Found(null, false, null);
    for (Root root : withLoose(queries.get(new Holding(roots, packageName)))) {
      Declarers.Found declarers = Declarers.in(queries, root.directory(), name);
      List<ClassId> classes =
          declarers.classes().stream().filter(id -> id.packageName().equals(packageName)).toList();
      if (declarers.isUnsure() || classes.size() + (found.only == null ? 0 : 1) > 1) {
        return new Found(null, true, null);
      } else if (!classes.isEmpty()) {
        found = new Found(classes.get(0), false, root.sibling());
      }
    }
    return found;
  }

  /** The files that would bear the class's name, whether or not they exist. */
  public List<Path> expectedFiles(Queries queries) {
    return withLoose(directories(queries, roots, packageName)).stream()
        .flatMap(root -> Stream.ofNullable(Roots.directory(root.directory(), name)))
        .map(stem -> stem.resolveSibling(name + ".java"))
        .toList();
  }
}
