package dev.zonelens.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;

/** How reports and baselines write a path: with forward slashes, on every system. */
final class PathNames {
  static final Path WORKING_FOLDER = absolute(Path.of(""));

  private PathNames() {}

  static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  /** The path as the user gave it. */
  static String of(Path path) {
    String name = path.toString().replace(File.separatorChar, '/');
    if (name.indexOf('\uFFFD') >= 0) {
      name = decodedAsUtf8(path, name);
    }
    return name.startsWith("./") ? name.substring(2) : name;
  }

  /** The way from an absolute folder to a file; the file's full path if it is on another drive. */
  static String relative(Path folder, Path file) {
    Path target = absolute(file);
    return of(target.getRoot().equals(folder.getRoot()) ? folder.relativize(target) : target);
  }

  /** In the C locale Java garbles names outside ASCII, but a path's URI still has their bytes. */
  private static String decodedAsUtf8(Path path, String garbled) {
    String[] names = path.toUri().getPath().split("/", 0);
    int first = Math.max(0, names.length - garbled.split("/", 0).length);
    return String.join("/", Arrays.asList(names).subList(first, names.length));
  }
}
