package dev.zonelens.gate;

import dev.zonelens.files.DiskSourceTree;
import dev.zonelens.files.PathNames;
import dev.zonelens.files.UnreadableException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * A {@code zonelens.json}, as it was read.
 *
 * @param path absolute
 * @param settings those that could be understood, with absolute paths
 */
public record ProjectFile(Path path, ProjectSettings settings, List<SettingsProblem> problems) {
  public static final String NAME = "zonelens.json";

  /** Reads a file. What is wrong in it becomes a problem, and costs no other key its value. */
  public static ProjectFile read(Path file) {
    Path path = PathNames.absolute(file);
    try {
      return new ProjectFileParser(path).parse(new DiskSourceTree().text(path));
    } catch (UnreadableException e) {
      SettingsProblem problem = new SettingsProblem(path, 1, 1, e.problem().message());
      return new ProjectFile(path, ProjectSettings.NONE, List.of(problem));
    }
  }

  /** The folder from which its paths start. */
  public Path folder() {
    return Objects.requireNonNull(path.getParent());
  }

  /** Whether a file or folder matches one of its {@code exclude} globs. */
  boolean excludes(Path source) {
    List<Exclusion> globs = settings.exclude();
    return globs != null && globs.stream().anyMatch(glob -> glob.matchesBelow(folder(), source));
  }
}
