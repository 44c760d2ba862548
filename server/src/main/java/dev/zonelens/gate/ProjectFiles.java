package dev.zonelens.gate;

import dev.zonelens.files.PathNames;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the project file that governs each source: the nearest at or above it. It reads each one
 * once, so take a new instance to see changes. Thread-safe.
 */
public final class ProjectFiles {
  private final Map<Path, Optional<ProjectFile>> inFolder = new ConcurrentHashMap<>();

  /** The project file of a source file or folder. */
  public @Nullable ProjectFile nearest(Path source) {
    ProjectFile found = atOrAbove(PathNames.absolute(source));
    // A link may lead into the middle of a checkout.
    return found != null ? found : atOrAbove(PathNames.real(source));
  }

  /**
   * Whether a path at or below a root is excluded: by the root's project file, or by one between
   * the two. Fits {@code SourceWalk.javaFiles}.
   */
  public boolean excludes(Path root, Path path) {
    Path top = PathNames.absolute(root);
    Path folder = PathNames.absolute(path).getParent();
    for (; folder != null && folder.startsWith(top); folder = folder.getParent()) {
      if (in(folder).filter(file -> file.excludes(path)).isPresent()) {
        return true;
      }
    }
    ProjectFile ofRoot = nearest(root);
    return ofRoot != null && ofRoot.excludes(path);
  }

  private @Nullable ProjectFile atOrAbove(Path source) {
    Path folder =
        inFolder.containsKey(source) || Files.isDirectory(source) ? source : source.getParent();
    for (; folder != null; folder = folder.getParent()) {
      Optional<ProjectFile> found = in(folder);
      if (found.isPresent()) {
        return found.get();
      }
    }
    return null;
  }

  private Optional<ProjectFile> in(Path folder) {
    return inFolder.computeIfAbsent(
        folder,
        key ->
            Optional.of(key.resolve(ProjectFile.NAME))
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .map(ProjectFile::read));
  }
}
