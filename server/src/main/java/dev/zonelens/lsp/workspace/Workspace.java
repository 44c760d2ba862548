package dev.zonelens.lsp.workspace;

import dev.zonelens.lsp.client.Client;
import dev.zonelens.lsp.client.Settings;
import dev.zonelens.lsp.feature.Snapshot;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;

/**
 * Turns what happens in the editor and on disk into work, in order of urgency: the diagnostics of
 * the edited file, those of the other open files, and then the closed files. Its methods are for
 * the thread that reads messages, and none of them waits for an analysis.
 */
public final class Workspace implements AutoCloseable {
  /**
   * Enough to merge a burst of edits. Analysis is per member and cancellable, so no more is due.
   */
  private static final Duration TYPING_PAUSE = Duration.ofMillis(4);

  /** Other files wait for a gap between keystrokes. */
  private static final Duration DEPENDANTS_PAUSE = Duration.ofMillis(150);

  /** After this long, half-typed code is taken as it stands. */
  private static final Duration THINKING_PAUSE = Duration.ofSeconds(2);

  private record Refresh(OpenDiagnostics open) {}

  private record Settle(OpenDiagnostics open) {}

  private final Client client;
  private final OpenFiles files = new OpenFiles();
  private final Map<String, OpenDiagnostics> byUri = new ConcurrentHashMap<>();
  private final Projects projects;
  private final Worker worker;
  private final Requests requests;
  private final ClosedFiles closed;
  private final WorkspaceCheck check;

  public Workspace(Client client, Settings settings, List<Path> folders) {
    this.client = client;
    this.projects = new Projects(client, files, settings);
    this.worker = new Worker("zonelens-diagnostics", 1, client.connection());
    this.requests = new Requests(client, files, projects);
    this.closed = new ClosedFiles(client, files, projects);
    this.check = new WorkspaceCheck(client, projects, closed, worker);
    projects.changeFolders(folders, List.of());
  }

  /** See {@link WorkspaceCheck#start}. */
  public void start(boolean resumesCheck) {
    check.start(resumesCheck);
  }

  public void configure(Settings settings) {
    if (!settings.equals(projects.settings())) {
      projects.configure(settings);
      byUri.values().forEach(OpenDiagnostics::forgetShown);
      refreshOpenFiles(Duration.ZERO, true);
      check.followAll();
    }
  }

  public void changeFolders(List<Path> added, List<Path> removed) {
    projects.changeFolders(added, removed);
    projects.changed(added);
    refreshOpenFiles(Duration.ZERO, true);
    check.followAll();
  }

  public void open(String uri, int version, String text) {
    files.find(uri).ifPresent(files::remove);
    OpenDiagnostics open = new OpenDiagnostics(new OpenFile(uri, version, text), client, projects);
    byUri.put(uri, open);
    closed.handOver(open.file());
    noteChange(open.file());
    worker.debounce(open, Duration.ZERO, () -> diagnose(open));
    followSavedChange();
  }

  public void edit(String uri, int version, List<TextDocumentContentChangeEvent> changes) {
    OpenDiagnostics open = byUri.get(uri);
    if (open == null) {
      return;
    }
    open.file().update(buffer -> buffer.edit(version, changes));
    noteChange(open.file());
    worker.debounce(open, TYPING_PAUSE, () -> diagnose(open));
    if (byUri.size() > 1) {
      refreshOpenFiles(DEPENDANTS_PAUSE, false);
    }
    if (projects.settings().run() == Settings.Run.ON_TYPE) {
      check.follow();
    }
  }

  public void save(String uri) {
    OpenDiagnostics open = byUri.get(uri);
    if (open == null) {
      return;
    }
    open.file().update(Buffer::save);
    open.owe();
    open.forgetShown();
    worker.debounce(open, Duration.ZERO, () -> diagnose(open));
    if (client.features().watchesFiles() && !projects.rulesHaveChanged(List.of())) {
      followSavedChange();
    } else {
      // This is the time to look for the changes on disk of which nothing tells.
      worker.debounce(projects, DEPENDANTS_PAUSE, this::readAllAgain);
    }
  }

  public void close(String uri) {
    OpenDiagnostics open = byUri.remove(uri);
    if (open != null) {
      closed.takeBack(open);
      noteChange(open.file());
      followSavedChange();
    }
  }

  /** Follows files and folders that were created, changed or deleted. */
  public void changedOnDisk(List<Path> paths) {
    List<Path> relevant = paths.stream().filter(projects::mayHaveRead).toList();
    projects.changed(relevant);
    if (projects.rulesHaveChanged(paths)) {
      projects.reload();
      check.followAll();
    } else if (relevant.isEmpty() && !paths.isEmpty()) {
      return;
    }
    refreshOpenFiles(DEPENDANTS_PAUSE, true);
    check.followTree();
  }

  public CompletableFuture<?> checkAll() {
    readAllAgain();
    return check.run();
  }

  public void cancelProgress(String token) {
    check.cancel(token);
  }

  /** Answers a request from the file's text as it is now, or with null if the file is not open. */
  public CompletableFuture<?> answer(String uri, Function<Snapshot, @Nullable Object> feature) {
    OpenDiagnostics open = byUri.get(uri);
    return open == null
        ? CompletableFuture.completedFuture(null)
        : requests.answer(open, () -> diagnose(open), feature);
  }

  /** Waits until the requests about open files have their answers. */
  public void finishRequests() {
    requests.finish();
  }

  @Override
  public void close() {
    worker.close();
    requests.close();
    check.close();
  }

  private void readAllAgain() {
    projects.changed(projects.folders());
    projects.reload();
    refreshOpenFiles(Duration.ZERO, true);
    check.followAll();
  }

  private void noteChange(OpenFile file) {
    projects.changed(Stream.ofNullable(file.path()).toList());
  }

  /** Follows a change that counts in both modes: a file was opened, saved, reloaded or closed. */
  private void followSavedChange() {
    refreshOpenFiles(DEPENDANTS_PAUSE, true);
    check.followTree();
  }

  /** Analyses the open files again, which costs little for those that nothing has reached. */
  private void refreshOpenFiles(Duration pause, boolean admitsNew) {
    if (admitsNew) {
      byUri.values().forEach(OpenDiagnostics::owe);
    }
    worker.debounce(
        this,
        pause,
        () -> {
          byUri
              .values()
              .forEach(
                  open -> worker.debounce(new Refresh(open), Duration.ZERO, () -> diagnose(open)));
          client.refreshViews();
        });
  }

  private void diagnose(OpenDiagnostics open) {
    try {
      noticeReload(open);
      if (open.update(true)) {
        worker.debounce(new Settle(open), THINKING_PAUSE, () -> open.update(false));
      }
    } catch (CancellationException superseded) {
      // The edit that cancelled it has scheduled another.
    }
  }

  /** An editor that reloads a file from disk reports an edit, and no save. */
  private void noticeReload(OpenDiagnostics open) {
    OpenFile file = open.file();
    Buffer seen = file.buffer();
    Path path = file.path();
    if (projects.settings().run() == Settings.Run.ON_SAVE
        && path != null
        && !seen.isSaved()
        && seen.text().equals(projects.of(path).disk().read(path))) {
      file.update(now -> new Buffer(now.version(), now.text(), seen.text()));
      followSavedChange();
    }
  }
}
