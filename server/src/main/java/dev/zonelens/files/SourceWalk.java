package dev.zonelens.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.BiPredicate;

/** Finds the Java files below some paths: each one once, in an order that repeats. */
public final class SourceWalk {
  private final BiPredicate<Path, Path> excluded;
  private final List<Path> found = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();
  private final Queue<Path> links = new ArrayDeque<>();

  private SourceWalk(BiPredicate<Path, Path> excluded) {
    this.excluded = excluded;
  }

  /**
   * Walks the roots in turn. A root is taken whatever its name. A missing root and a folder that
   * cannot be listed are in the result too, so that {@link DiskSourceTree#text} reports them.
   */
  public static List<Path> javaFiles(List<Path> roots) {
    return javaFiles(roots, (root, path) -> false);
  }

  /** The same, without each file or folder for which {@code excluded.test(root, path)} holds. */
  public static List<Path> javaFiles(List<Path> roots, BiPredicate<Path, Path> excluded) {
    SourceWalk walk = new SourceWalk(excluded);
    for (Path root : roots) {
      walk.visit(root, root);
      // Links come last, so that a file is named by its real path where the walk has one.
      while (!walk.links.isEmpty()) {
        walk.visit(root, walk.links.remove());
      }
    }
    return walk.found;
  }

  private void visit(Path root, Path path) {
    if (excluded.test(root, path) || !seen.add(identity(path))) {
      return;
    }
    if (!Files.isDirectory(path)) {
      found.add(path);
      return;
    }
    try {
      for (Path entry : Folders.entries(path)) {
        if (!isWanted(entry)) {
          continue;
        }
        if (Files.isSymbolicLink(entry)) {
          links.add(entry);
        } else {
          visit(root, entry);
        }
      }
    } catch (IOException e) {
      found.add(path);
    }
  }

  private static boolean isWanted(Path entry) {
    return Folders.isJavaFile(entry)
        || (Files.isDirectory(entry) && !SkippedFolders.isSkipped(entry));
  }

  private static Path identity(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath();
    }
  }
}
