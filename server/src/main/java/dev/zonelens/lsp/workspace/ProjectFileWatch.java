package dev.zonelens.lsp.workspace;

import dev.zonelens.Build;
import dev.zonelens.files.DiskSourceTree;
import dev.zonelens.gate.Gate;
import dev.zonelens.gate.ProjectFile;
import dev.zonelens.gate.ProjectFiles;
import dev.zonelens.gate.ProjectSettings;
import dev.zonelens.gate.baseline.BaselineException;
import dev.zonelens.lsp.client.Client;
import dev.zonelens.lsp.client.Positions;
import dev.zonelens.lsp.client.Uris;
import dev.zonelens.lsp.feature.Diagnostics;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.jspecify.annotations.Nullable;

/**
 * The project files and baselines that were read: what is wrong in them, and whether they stand.
 */
final class ProjectFileWatch {
  private final Client client;
  private final DiskSourceTree disk = new DiskSourceTree();
  private final Map<Path, Long> versions = new ConcurrentHashMap<>();
  private final Map<Path, List<Diagnostic>> published = new HashMap<>();
  private final Map<Path, List<Diagnostic>> mistakes = new HashMap<>();
  private final Set<Path> classPath = ConcurrentHashMap.newKeySet();
  private volatile ProjectFiles files = new ProjectFiles();

  ProjectFileWatch(Client client) {
    this.client = client;
  }

  @Nullable ProjectFile nearest(Path source) {
    return files.nearest(source);
  }

  boolean excludes(Path root, Path path) {
    return files.excludes(root, path);
  }

  /** The gate of a project file, or of none. What is wrong in the file is published on it. */
  synchronized Gate open(@Nullable ProjectFile file) {
    if (file == null) {
      return new Gate(ProjectSettings.NONE, null);
    }
    Stream.of(file.path(), file.settings().baseline())
        .filter(Objects::nonNull)
        .forEach(path -> versions.putIfAbsent(path, disk.version(path)));
    LineMap text = text(file.path());
    List<Diagnostic> problems = new ArrayList<>();
    file.problems()
        .forEach(
            problem ->
                problems.add(
                    problem(
                        text, text.offset(problem.line(), problem.column()), problem.message())));
    Gate gate = new Gate(file.settings(), null);
    try {
      gate = Gate.open(file.settings());
    } catch (BaselineException e) {
      problems.add(problem(text, keyAt(text, "baseline"), String.valueOf(e.getMessage())));
    }
    Stream.ofNullable(file.settings().classPath()).forEach(classPath::addAll);
    mistakes.put(file.path(), problems);
    publish(file.path(), problems);
    return gate;
  }

  /** Adds what an analyzer could not use of a project file's release or class path. */
  synchronized void showBuildProblems(Path file, List<Build.Problem> problems) {
    List<Diagnostic> all = new ArrayList<>(mistakes.getOrDefault(file, List.of()));
    LineMap text = problems.isEmpty() ? new LineMap("") : text(file);
    for (Build.Problem problem : problems) {
      Path path = problem.path();
      Diagnostic warning =
          problem(
              text,
              keyAt(text, path == null ? "release" : "classPath"),
              (path == null ? "" : path + ": ") + problem.message());
      warning.setSeverity(DiagnosticSeverity.Warning);
      all.add(warning);
    }
    publish(file, all);
  }

  boolean isOnClassPath(Path path) {
    return classPath.stream().anyMatch(path::startsWith);
  }

  /**
   * Whether one of the paths is or brings a project file, or one that was read is not as it was.
   */
  boolean hasChanged(List<Path> paths) {
    return paths.stream()
            .anyMatch(
                path ->
                    path.endsWith(ProjectFile.NAME)
                        // A wildcard in the class path may match it.
                        || (path.toString().endsWith(".jar") && !versions.isEmpty())
                        || versions.containsKey(path)
                        || Files.exists(path.resolve(ProjectFile.NAME)))
        || versions.entrySet().stream()
            .anyMatch(read -> disk.version(read.getKey()) != read.getValue());
  }

  void forget() {
    files = new ProjectFiles();
    versions.clear();
    classPath.clear();
  }

  /** Withdraws the problems of the files that were not opened again after they were forgotten. */
  synchronized void withdrawStaleProblems() {
    for (Path file : List.copyOf(published.keySet())) {
      if (!versions.containsKey(file)
          && !Objects.requireNonNull(published.remove(file)).isEmpty()) {
        client.publish(Uris.of(file), null, List.of());
      }
    }
  }

  private void publish(Path file, List<Diagnostic> problems) {
    if (!problems.equals(Objects.requireNonNullElse(published.put(file, problems), List.of()))) {
      client.publish(Uris.of(file), null, problems);
    }
  }

  private LineMap text(Path file) {
    return new LineMap(Objects.requireNonNullElse(disk.read(file), ""));
  }

  private static int keyAt(LineMap text, String key) {
    return Math.max(0, text.text().indexOf('"' + key + '"'));
  }

  private static Diagnostic problem(LineMap text, int offset, String message) {
    Span rest = new Span(offset, text.lineSpan(text.line(offset)).end());
    return new Diagnostic(
        Positions.range(text, rest),
        message,
        DiagnosticSeverity.Error,
        Diagnostics.SOURCE,
        "project-file");
  }
}
