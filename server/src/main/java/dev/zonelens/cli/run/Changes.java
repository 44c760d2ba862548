package dev.zonelens.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.zonelens.files.IoFailure;
import dev.zonelens.files.PathNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The files that differ from a git revision: edited, added, deleted or untracked. */
public final class Changes {
  /** Real paths. A submodule is here as its folder. */
  private final Set<Path> paths = new HashSet<>();

  private final Map<Path, Boolean> answers = new ConcurrentHashMap<>();
  private final String revision;

  private Changes(String revision) {
    this.revision = revision;
  }

  /** Asks the repository of each root. */
  public static Changes since(String revision, List<Path> roots)
      throws UsageException, InterruptedException {
    Changes changes = new Changes(revision);
    Set<Path> folders = new LinkedHashSet<>();
    roots.forEach(root -> folders.add(nearestFolder(PathNames.real(root))));
    Set<String> repositories = new HashSet<>();
    for (Path folder : folders) {
      String top = git(folder, "rev-parse", "--show-toplevel").stripTrailing();
      if (repositories.add(top)) {
        changes.addFrom(Path.of(top));
      }
    }
    // So that a mistyped root is reported, and does not pass for one without changes.
    roots.stream()
        .filter(root -> !Files.exists(root))
        .forEach(root -> changes.paths.add(PathNames.real(root)));
    return changes;
  }

  public boolean isEmpty() {
    return paths.isEmpty();
  }

  /** Whether a file has changed. Thread-safe. */
  public boolean include(Path file) {
    return answers.computeIfAbsent(file, this::lookUp);
  }

  private boolean lookUp(Path file) {
    for (Path above = PathNames.real(file); above != null; above = above.getParent()) {
      if (paths.contains(above)) {
        return true;
      }
    }
    return false;
  }

  private void addFrom(Path repository) throws UsageException, InterruptedException {
    String commit;
    try {
      commit =
          git(repository, "rev-parse", "--verify", "--end-of-options", revision + "^{tree}")
              .strip();
    } catch (UsageException e) {
      throw new UsageException(
          "'%s' is not a revision of the repository at %s. A shallow clone may have to fetch it."
              .formatted(revision, repository));
    }
    String changed =
        git(repository, "diff", "--name-only", "--no-renames", "--no-ext-diff", "-z", commit, "--");
    String untracked = git(repository, "ls-files", "--others", "--exclude-standard", "-z");
    for (String name : (changed + untracked).split("\0", -1)) {
      try {
        if (!name.isEmpty()) {
          paths.add(PathNames.real(repository.resolve(name)));
        }
      } catch (InvalidPathException e) {
        if (name.endsWith(".java")) {
          throw new UsageException(
              "Java cannot name the changed file " + name + " in this locale. Set LC_ALL=C.UTF-8.");
        }
      }
    }
  }

  private static Path nearestFolder(Path path) {
    Path parent = path.getParent();
    return Files.isDirectory(path) || parent == null ? path : nearestFolder(parent);
  }

  private static String git(Path folder, String... arguments)
      throws UsageException, InterruptedException {
    // A repository's settings may name a program that watches files, which is not ours to start.
    ProcessBuilder command =
        new ProcessBuilder("git", "-c", "core.fsmonitor=false").directory(folder.toFile());
    command.command().addAll(List.of(arguments));
    // In a hook these describe another working folder.
    command.environment().keySet().removeAll(List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
    command.environment().putAll(Map.of("GIT_OPTIONAL_LOCKS", "0", "GIT_NO_LAZY_FETCH", "1"));
    try {
      Path complaints = Files.createTempFile("zonelens", ".err");
      try {
        Process git = command.redirectError(complaints.toFile()).start();
        git.getOutputStream().close();
        String answer = new String(git.getInputStream().readAllBytes(), UTF_8);
        if (git.waitFor() != 0) {
          String reason = new String(Files.readAllBytes(complaints), UTF_8).strip();
          throw new UsageException(
              "--since needs a git repository at " + folder + ". Git says: " + reason);
        }
        return answer;
      } finally {
        Files.delete(complaints);
      }
    } catch (IOException e) {
      throw new UsageException("--since needs git on PATH: " + IoFailure.reason(e) + ".");
    }
  }
}
