package dev.zonelens.cli;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;

/** An {@code --exclude} glob. It matches the last names of a path, or the whole of it. */
final class Exclusion {
  private final PathMatcher matcher;

  Exclusion(String glob) {
    // A leading ** may stand for no folder at all, which the JDK's globs do not allow.
    String trimmed = glob.replaceFirst("^(\\./|\\*\\*/)+", "").replaceFirst("/+$", "");
    String anyDepth = trimmed.replaceAll("/\\*\\*/(?![^{]*})", "/{**/,}");
    matcher = FileSystems.getDefault().getPathMatcher("glob:" + anyDepth);
  }

  /** Whether the glob matches a path that was found below {@code root}, or a folder above it. */
  boolean matches(Path root, Path path) {
    Path absolute = PathNames.absolute(path);
    // The folders that a project happens to be kept in must not exclude all of it.
    int first =
        absolute.startsWith(PathNames.WORKING_FOLDER)
            ? PathNames.WORKING_FOLDER.getNameCount()
            : Math.max(0, PathNames.absolute(root).getNameCount() - 1);
    for (int start = first; start < absolute.getNameCount(); start++) {
      for (int end = start + 1; end <= absolute.getNameCount(); end++) {
        if (matcher.matches(absolute.subpath(start, end))) {
          return true;
        }
      }
    }
    return matcher.matches(absolute) || matcher.matches(path);
  }
}
