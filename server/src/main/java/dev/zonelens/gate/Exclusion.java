package dev.zonelens.gate;

import dev.zonelens.files.PathNames;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import org.jspecify.annotations.Nullable;

/** A glob of files to skip. It matches the last names of a path, or the whole of it. */
public final class Exclusion {
  private final String glob;
  private final PathMatcher matcher;

  Exclusion(String glob) {
    this.glob = glob;
    // A leading ** may stand for no folder at all, which the JDK's globs do not allow.
    String trimmed = glob.replaceFirst("^(\\./|\\*\\*/)+", "").replaceFirst("/+$", "");
    String anyDepth = trimmed.replaceAll("/\\*\\*/(?![^{]*})", "/{**/,}");
    matcher = FileSystems.getDefault().getPathMatcher("glob:" + anyDepth);
  }

  /** Whether the glob matches a path that was found below {@code root}, or a folder above it. */
  public boolean matches(Path root, Path path) {
    Path absolute = PathNames.absolute(path);
    // The folders that a project happens to be kept in must not exclude all of it.
    int first =
        absolute.startsWith(PathNames.WORKING_FOLDER)
            ? PathNames.WORKING_FOLDER.getNameCount()
            : Math.max(0, PathNames.absolute(root).getNameCount() - 1);
    return matchesFrom(first, absolute) || matcher.matches(absolute) || matcher.matches(path);
  }

  /** Whether the glob of a project file matches a path, of which its folder is no part. */
  boolean matchesBelow(Path folder, Path path) {
    Path way = PathNames.wayTo(folder, path);
    return !way.toString().isEmpty()
        && (matchesFrom(0, way) || matcher.matches(PathNames.absolute(path)));
  }

  private boolean matchesFrom(int first, Path path) {
    for (int start = first; start < path.getNameCount(); start++) {
      for (int end = start + 1; end <= path.getNameCount(); end++) {
        if (matcher.matches(path.subpath(start, end))) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Exclusion that && glob.equals(that.glob);
  }

  @Override
  public int hashCode() {
    return glob.hashCode();
  }
}
