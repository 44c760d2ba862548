package dev.zonelens.lsp.workspace;

import dev.zonelens.Analyzer;
import dev.zonelens.Build;
import dev.zonelens.Options;
import dev.zonelens.files.DiskSourceTree;
import dev.zonelens.files.SourceWalk;
import dev.zonelens.gate.Gate;
import dev.zonelens.gate.ProjectFile;
import dev.zonelens.lsp.client.Client;
import dev.zonelens.lsp.client.Settings;
import dev.zonelens.text.SourceTree;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The projects that the files belong to, kept in step with the settings, the project files and the
 * sources. Any thread may use it.
 */
final class Projects {
  /** Sources, and the files that decide what names mean. */
  private static final Pattern READ_BY_ANALYSIS =
      Pattern.compile(".*\\.(java|gradle|kts)|pom\\.xml|build\\.xml|lombok\\.config");

  /** All that an analyzer depends on, so that projects which agree in it share their results. */
  private record AnalyzerKey(
      Options options, @Nullable Charset encoding, SourceTree.Changes changes) {}

  private record ProjectKey(@Nullable Path file, SourceTree.Changes changes) {}

  private final Client client;
  private final OpenFiles files;
  private final Set<Path> folders = new CopyOnWriteArraySet<>();
  private final Set<Path> unannounced = ConcurrentHashMap.newKeySet();
  private final Set<Path> reached = new HashSet<>();
  private final Map<AnalyzerKey, Analyzer> analyzers = new HashMap<>();
  private final Map<ProjectKey, Project> projects = new HashMap<>();
  private final ProjectFileWatch projectFiles;
  private volatile Settings settings;
  private volatile boolean isOutdated;

  Projects(Client client, OpenFiles files, Settings settings) {
    this.client = client;
    this.files = files;
    this.settings = settings;
    this.projectFiles = new ProjectFileWatch(client);
  }

  Settings settings() {
    return settings;
  }

  List<Path> folders() {
    return List.copyOf(folders);
  }

  void configure(Settings next) {
    settings = next;
    reload();
  }

  void changeFolders(List<Path> added, List<Path> removed) {
    folders.removeAll(removed);
    folders.addAll(added);
    reload();
  }

  /** Has the project files and their baselines read again before the next analysis. */
  void reload() {
    isOutdated = true;
  }

  /**
   * Whether a change at one of these paths, or one that nobody reported, is to a project's rules.
   */
  boolean rulesHaveChanged(List<Path> paths) {
    return projectFiles.hasChanged(paths);
  }

  /** Whether an analysis may have read a file, or something in a folder. */
  boolean mayHaveRead(Path path) {
    for (Path name : path) {
      if (name.toString().equals(".git")) {
        return false;
      }
    }
    // What is not a file now may be, or may have been, a folder.
    return READ_BY_ANALYSIS.matcher(String.valueOf(path.getFileName())).matches()
        || projectFiles.isOnClassPath(path)
        || !Files.isRegularFile(path);
  }

  /** Publishes what the analyses so far could not use of each project's class path. */
  synchronized void showBuildProblems() {
    Map<Path, List<Build.Problem>> byFile = new HashMap<>();
    projects.forEach(
        (key, project) -> {
          if (key.file() != null) {
            byFile
                .computeIfAbsent(key.file(), file -> new ArrayList<>())
                .addAll(project.analyzer().buildProblems());
          }
        });
    byFile.forEach(
        (file, problems) ->
            projectFiles.showBuildProblems(file, problems.stream().distinct().toList()));
  }

  /**
   * Notes changes to files or folders. It returns at once; the analyzers are told when next used.
   */
  void changed(Collection<Path> paths) {
    unannounced.addAll(paths);
  }

  /** The files whose results may have changed since this was last asked. */
  synchronized Set<Path> takeReached() {
    catchUp();
    Set<Path> taken = Set.copyOf(reached);
    reached.clear();
    return taken;
  }

  /** The project of a file, which knows of every change noted so far. */
  synchronized Project of(@Nullable Path path) {
    catchUp();
    boolean isWatched =
        path != null && client.features().watchesFiles() && folderOf(path).isPresent();
    return project(
        path == null ? null : projectFiles.nearest(path),
        isWatched ? SourceTree.Changes.ANNOUNCED : SourceTree.Changes.SILENT);
  }

  /** The Java files of the workspace, but for the excluded. */
  List<Path> walk() {
    folders.forEach(this::of);
    return SourceWalk.javaFiles(folders(), projectFiles::excludes).stream()
        .filter(Files::exists)
        .toList();
  }

  boolean excludes(@Nullable Path path) {
    return path != null && projectFiles.excludes(folderOf(path).orElse(path), path);
  }

  private Optional<Path> folderOf(Path path) {
    return folders.stream().filter(path::startsWith).findFirst();
  }

  private Project project(@Nullable ProjectFile file, SourceTree.Changes changes) {
    return projects.computeIfAbsent(
        new ProjectKey(file == null ? null : file.path(), changes),
        key -> {
          Gate gate = projectFiles.open(file);
          DiskSourceTree disk = new DiskSourceTree(gate.settings().encoding());
          Analyzer analyzer =
              analyzers.computeIfAbsent(
                  new AnalyzerKey(
                      settings.optionsIn(gate.settings()), gate.settings().encoding(), changes),
                  same -> new Analyzer(same.options(), files.over(disk, changes)));
          return new Project(gate, analyzer, disk);
        });
  }

  private void catchUp() {
    if (isOutdated) {
      isOutdated = false;
      readAgain();
    }
    List<Path> paths = List.copyOf(unannounced);
    if (!paths.isEmpty()) {
      paths.forEach(unannounced::remove);
      reached.addAll(paths);
      analyzers.values().forEach(analyzer -> reached.addAll(analyzer.changed(paths)));
    }
  }

  /** A new baseline or severity must not cost the results, which only new options outdate. */
  private void readAgain() {
    List<ProjectKey> known = List.copyOf(projects.keySet());
    projects.clear();
    projectFiles.forget();
    for (ProjectKey key : known) {
      Path file = key.file();
      project(file == null ? null : projectFiles.nearest(file), key.changes());
    }
    analyzers.values().retainAll(projects.values().stream().map(Project::analyzer).toList());
    projectFiles.withdrawStaleProblems();
  }
}
