package dev.zonelens.java.source;

import dev.zonelens.java.classfile.Archives;
import dev.zonelens.java.classfile.ClassFile;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The class path as queries, so that a jar that is built again is read again. */
public final class ClassPath {
  private ClassPath() {}

  /**
   * A class, and the jar or class file that has it.
   *
   * @param file null if it cannot be read
   */
  public record Found(Path origin, @Nullable ClassFile file) {}

  private record StampOf(Path path) implements Inputs.OfPath<Optional<Archives.Stamp>> {
    @Override
    public Optional<Archives.Stamp> read() {
      return Optional.ofNullable(Archives.stamp(path));
    }
  }

  /** The packages of a jar, if it can be read. */
  private record PackagesIn(Path jar) implements Query<Optional<Set<String>>> {
    @Override
    public Optional<Set<String>> compute(Queries queries) {
      try {
        return isFile(queries, jar) ? Optional.of(Archives.packagesIn(jar)) : Optional.empty();
      } catch (IOException e) {
        return Optional.empty();
      }
    }
  }

  /** The entries that may have a package: the jars that do, and all folders. */
  private record EntriesFor(String packageName) implements Query<List<Path>> {
    @Override
    public List<Path> compute(Queries queries) {
      List<Path> entries = new ArrayList<>();
      for (Path entry : queries.constant(SearchPath.class).classes()) {
        Set<String> packages = queries.get(new PackagesIn(entry)).orElse(null);
        if (packages == null ? !isJar(queries, entry) : packages.contains(packageName)) {
          entries.add(entry);
        }
      }
      return entries;
    }
  }

  /** The first class with an internal name. */
  public record Find(String name) implements Query<Optional<Found>> {
    @Override
    public Optional<Found> compute(Queries queries) {
      for (Path entry : queries.get(new EntriesFor(Archives.packageOf(name)))) {
        boolean isJar = isFile(queries, entry);
        Path origin = isJar ? entry : fileIn(entry);
        if (origin != null && isFile(queries, origin)) {
          try {
            ClassFile file =
                isJar ? Archives.readFromJar(origin, name) : Archives.readFile(origin, name);
            if (file != null) {
              return Optional.of(new Found(origin, file));
            }
          } catch (IOException e) {
            return Optional.of(new Found(origin, null));
          }
        }
      }
      return Optional.empty();
    }

    /** A damaged class may name any supertype, and so any path. */
    private @Nullable Path fileIn(Path folder) {
      try {
        Path file = folder.resolve(name + ".class").normalize();
        return file.startsWith(folder) ? file : null;
      } catch (InvalidPathException e) {
        return null;
      }
    }
  }

  public static @Nullable Found find(Queries queries, String name) {
    return queries.constant(SearchPath.class).classes().isEmpty()
        ? null
        : queries.get(new Find(name)).orElse(null);
  }

  /** Why an entry cannot be used, or null. A folder that a build has yet to make is only empty. */
  public static @Nullable String problemOf(Queries queries, Path entry) {
    if (!isJar(queries, entry) || queries.get(new PackagesIn(entry)).isPresent()) {
      return null;
    }
    return isFile(queries, entry)
        ? "Cannot be read: not a jar, or a damaged one."
        : "Cannot be read: no such jar.";
  }

  private static boolean isJar(Queries queries, Path entry) {
    Archives.Stamp stamp = queries.get(new StampOf(entry)).orElse(null);
    return stamp == null ? entry.toString().endsWith(".jar") : stamp.isFile();
  }

  private static boolean isFile(Queries queries, Path path) {
    return queries.get(new StampOf(path)).filter(Archives.Stamp::isFile).isPresent();
  }
}
