package dev.zonelens.lsp.workspace;

import dev.zonelens.files.DiskSourceTree;
import dev.zonelens.files.SourceWalk;
import dev.zonelens.files.UnreadableException;
import dev.zonelens.lsp.client.Client;
import dev.zonelens.lsp.feature.Diagnostics;
import dev.zonelens.lsp.feature.Words;
import dev.zonelens.report.Check;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.Problem;
import dev.zonelens.text.LineMap;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.MessageType;
import org.jspecify.annotations.Nullable;

/**
 * The command that checks every file in the workspace. It publishes the findings of closed files,
 * and follows each file that has any until they are gone.
 */
public final class WorkspaceCheck implements AutoCloseable {
  public static final String COMMAND = "zonelens.checkWorkspace";

  /** Long enough to merge the events of one save or one checkout. */
  private static final Duration REFRESH_PAUSE = Duration.ofMillis(300);

  /** What the command returns and tells the user. */
  public record Summary(int files, long checks, long proved, long findings, int incomplete) {
    Summary plus(FileReport report) {
      List<Check> all = report.checks();
      return new Summary(
          files + 1,
          checks + all.size(),
          proved + all.stream().filter(c -> c.verdict().isProved()).count(),
          findings + all.stream().filter(c -> c.verdict().isFault() && !c.suppressed()).count(),
          incomplete + (report.problems().isEmpty() ? 0 : 1));
    }

    String text(boolean ideal) {
      return "%s in %s; %s.%s"
          .formatted(
              Words.count(findings, "finding"),
              Words.count(files, "file"),
              Words.proved(proved, checks, ideal),
              incomplete == 0
                  ? ""
                  : " " + Words.count(incomplete, "file") + " could not be analysed in full.");
    }
  }

  private final Client client;
  private final OpenFiles files;
  private final Supplier<Workspace.Setup> setup;
  private final Worker worker;
  private final DiskSourceTree disk = new DiskSourceTree();
  private final Set<Path> folders = new CopyOnWriteArraySet<>();
  private final Set<Path> withFindings = ConcurrentHashMap.newKeySet();

  // Used by the message thread alone.
  private int runs;
  private @Nullable Progress latest;

  public WorkspaceCheck(Client client, OpenFiles files, Supplier<Workspace.Setup> setup) {
    this.client = client;
    this.files = files;
    this.setup = setup;
    this.worker = new Worker("zonelens-workspace", client.connection());
  }

  /** Starts a check, in place of any that is running. */
  public CompletableFuture<Summary> run() {
    if (latest != null) {
      latest.cancel();
    }
    Progress progress = new Progress(client, COMMAND + "/" + ++runs, "Zonelens");
    latest = progress;
    return worker.submit(
        cancelled -> {
          try (progress) {
            return checkAll(progress, () -> cancelled.getAsBoolean() || progress.isCancelled());
          }
        });
  }

  public void cancel(String token) {
    if (latest != null && latest.token().equals(token)) {
      latest.cancel();
    }
  }

  public void changeFolders(List<Path> added, List<Path> removed) {
    folders.removeAll(removed);
    folders.addAll(added);
    refresh();
  }

  /** Follows a change on which any finding may rest: to settings, or to a file's constants. */
  public void refresh() {
    worker.debounce(this, REFRESH_PAUSE, () -> withFindings.forEach(this::changed));
  }

  /** Follows a file that has been closed or deleted. */
  public void changed(Path file) {
    if (withFindings.contains(file)) {
      worker.debounce(file, Duration.ZERO, () -> check(file, () -> false));
    }
  }

  /** Opens a file at a moment when no findings from its text on disk are being published. */
  public synchronized void handOver(OpenFile file, Runnable open) {
    Path path = file.path();
    // A client that spells the URI in another way may take the two for different files.
    if (path != null && withFindings.contains(path) && !uriOf(path).equals(file.uri())) {
      client.publish(uriOf(path), null, List.of());
    }
    open.run();
  }

  @Override
  public void close() {
    worker.close();
  }

  private Summary checkAll(Progress progress, BooleanSupplier cancelled) {
    List<Path> sources = SourceWalk.javaFiles(List.copyOf(folders));
    Summary summary = new Summary(0, 0, 0, 0, 0);
    try {
      for (Path file : sources) {
        progress.report(summary.files(), sources.size());
        summary = summary.plus(check(file, cancelled));
      }
    } catch (CancellationException e) {
      return summary;
    }
    withFindings.stream().filter(file -> !Files.exists(file)).forEach(this::changed);
    client.show(
        MessageType.Info,
        folders.isEmpty()
            ? "Open a folder for Zonelens to check."
            : "Zonelens: " + summary.text(setup.get().settings().options().idealIntegers()));
    return summary;
  }

  private FileReport check(Path file, BooleanSupplier cancelled) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    Workspace.Setup now = setup.get();
    FileReport report;
    try {
      OpenFile open = files.find(file).orElse(null);
      String text = open != null ? open.buffer().text() : disk.text(file);
      report = now.analyzer().open(file).analyze(text, cancelled);
    } catch (UnreadableException e) {
      List<Problem> problems = Files.exists(file) ? List.of(e.problem()) : List.of();
      report = new FileReport(new LineMap(""), List.of(), problems);
    }
    String uri = uriOf(file);
    boolean inWorkspace = folders.stream().anyMatch(file::startsWith);
    // No editor lists hints, and a large project has tens of thousands.
    publish(
        file,
        uri,
        new Diagnostics(now.settings(), client.features())
            .of(uri, report).stream()
                .filter(found -> inWorkspace && found.getSeverity() != DiagnosticSeverity.Hint)
                .toList());
    return report;
  }

  private static String uriOf(Path file) {
    return file.toUri().toString();
  }

  private synchronized void publish(Path file, String uri, List<Diagnostic> findings) {
    boolean hadFindings = findings.isEmpty() ? withFindings.remove(file) : !withFindings.add(file);
    if ((hadFindings || !findings.isEmpty()) && files.find(file).isEmpty()) {
      client.publish(uri, null, findings);
    }
  }
}
