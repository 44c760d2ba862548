package dev.zonelens.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;

/** How reports and baselines write a path: with forward slashes, on every system. */
public final class PathNames {
  public static final Path WORKING_FOLDER = absolute(Path.of(""));

  private PathNames() {}

  public static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  /** The path as the user gave it. */
  public static String of(Path path) {
    String name = path.toString().replace(File.separatorChar, '/');
    if (name.indexOf('\uFFFD') >= 0) {
      name = decodedAsUtf8(path, name);
    }
    return name.startsWith("./") ? name.substring(2) : name;
  }

  /** The way from an absolute folder to a file; the file's full path if it is on another drive. */
  public static String relative(Path folder, Path file) {
    Path target = absolute(file);
    return of(target.getRoot().equals(folder.getRoot()) ? folder.relativize(target) : target);
  }

  /**
   * The way from a folder to a file, whatever links either was reached through. Links inside the
   * folder keep their names.
   */
  public static String within(Path folder, Path file) {
    return of(wayTo(folder, file));
  }

  /** The same as a path, which starts with {@code ..} if the file lies outside the folder. */
  public static Path wayTo(Path folder, Path file) {
    Path target = absolute(file);
    if (target.startsWith(absolute(folder))) {
      return absolute(folder).relativize(target);
    }
    Path start = real(folder);
    Path best = null;
    for (Path above = target; above != null; above = above.getParent()) {
      Path resolved = real(above).resolve(above.relativize(target));
      if (resolved.getRoot().equals(start.getRoot())) {
        Path way = start.relativize(resolved);
        best = best == null || stepsUp(way) <= stepsUp(best) ? way : best;
      }
    }
    return best == null ? target : best;
  }

  /** Whether a file is the folder or lies below it, whatever links either was reached through. */
  public static boolean isWithin(Path folder, Path file) {
    Path way = wayTo(folder, file);
    return !way.isAbsolute() && stepsUp(way) == 0;
  }

  /** The path with every link followed, as far as it exists. */
  public static Path real(Path path) {
    Path full = absolute(path);
    try {
      return full.toRealPath();
    } catch (IOException missing) {
      Path parent = full.getParent();
      return parent == null ? full : real(parent).resolve(full.getFileName());
    }
  }

  /** A path as a user would type it: from the working folder, if it lies below that. */
  public static String shown(Path path) {
    return isWithin(WORKING_FOLDER, path) ? within(WORKING_FOLDER, path) : of(path);
  }

  private static int stepsUp(Path way) {
    int steps = 0;
    while (steps < way.getNameCount() && way.getName(steps).toString().equals("..")) {
      steps++;
    }
    return steps;
  }

  /** In the C locale Java garbles names outside ASCII, but a path's URI still has their bytes. */
  private static String decodedAsUtf8(Path path, String garbled) {
    String[] names = path.toUri().getPath().split("/", 0);
    int first = Math.max(0, names.length - garbled.split("/", 0).length);
    return String.join("/", Arrays.asList(names).subList(first, names.length));
  }
}
