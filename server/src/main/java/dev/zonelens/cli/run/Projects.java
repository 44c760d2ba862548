package dev.zonelens.cli.run;

import static java.util.stream.Collectors.joining;

import dev.zonelens.cli.terminal.TerminalText;
import dev.zonelens.files.SourceWalk;
import dev.zonelens.gate.Exclusion;
import dev.zonelens.gate.Gate;
import dev.zonelens.gate.ProjectFile;
import dev.zonelens.gate.ProjectFiles;
import dev.zonelens.gate.ProjectSettings;
import dev.zonelens.gate.baseline.Baseline;
import dev.zonelens.gate.baseline.BaselineException;
import dev.zonelens.gate.baseline.BaselineFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The settings under which each file of a run is checked: the flags, over its project file. */
public final class Projects {
  private final ProjectFiles projectFiles = new ProjectFiles();
  private final ProjectSettings flags;
  private final boolean usesBaselines;
  private final Map<Optional<Path>, Gate> gates = new LinkedHashMap<>();

  public Projects(ProjectSettings flags, boolean usesBaselines) {
    this.flags = flags;
    this.usesBaselines = usesBaselines;
  }

  /** The Java files at and below some roots that are not excluded. */
  public List<Path> files(List<Path> roots) {
    List<Exclusion> globs = flags.exclude();
    return SourceWalk.javaFiles(
        roots,
        globs == null
            ? projectFiles::excludes
            : (root, path) -> globs.stream().anyMatch(glob -> glob.matches(root, path)));
  }

  /** The gate of a file or folder. Those of one project share it. */
  public Gate gateOf(Path source) throws UsageException, BaselineException {
    ProjectFile project = projectFiles.nearest(source);
    Optional<Path> key = Optional.ofNullable(project).map(ProjectFile::path);
    Gate gate = gates.get(key);
    if (gate == null) {
      gate = open(project);
      gates.put(key, gate);
    }
    return gate;
  }

  /** The gates that have been asked for. */
  public List<Gate> gates() {
    return List.copyOf(gates.values());
  }

  private Gate open(@Nullable ProjectFile project) throws UsageException, BaselineException {
    if (project != null && !project.problems().isEmpty()) {
      throw new UsageException(
          project.problems().stream()
              .map(problem -> TerminalText.printable(problem.text()))
              .collect(joining("\n")));
    }
    ProjectSettings settings = project == null ? flags : flags.over(project.settings());
    Path named = flags.baseline();
    if (!usesBaselines) {
      return new Gate(settings, null);
    }
    // A project file may name its baseline before that is written; a flag that does is mistyped.
    return named == null
        ? Gate.open(settings)
        : new Gate(settings, new Baseline(new BaselineFile(named)));
  }
}
