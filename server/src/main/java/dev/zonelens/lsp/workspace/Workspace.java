package dev.zonelens.lsp.workspace;

import dev.zonelens.Analyzer;
import dev.zonelens.lsp.client.Client;
import dev.zonelens.lsp.client.Settings;
import dev.zonelens.lsp.feature.Diagnostics;
import dev.zonelens.lsp.feature.Snapshot;
import dev.zonelens.lsp.rpc.RpcError;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Decides when open files are analysed, and keeps their diagnostics up to date. */
public final class Workspace implements AutoCloseable {
  /**
   * Enough to merge a burst of edits. Analysis is per member and cancellable, so no more is due.
   */
  private static final Duration TYPING_PAUSE = Duration.ofMillis(10);

  /** Other files seldom depend on an edit, so they wait until the typing stops. */
  private static final Duration DEPENDANTS_PAUSE = Duration.ofMillis(300);

  /** Settings with the analyzer that follows them, replaced as one. */
  public record Setup(Settings settings, Analyzer analyzer) {}

  private record Published(int version, List<Diagnostic> diagnostics) {}

  private record Refresh(OpenFile file) {}

  private final Client client;
  private final OpenFiles files;
  private final Worker worker;
  private final Map<OpenFile, Published> published = new ConcurrentHashMap<>();
  private volatile Setup setup;

  public Workspace(Client client, OpenFiles files, Settings settings) {
    this.client = client;
    this.files = files;
    this.worker = new Worker("zonelens-analysis", client.connection());
    this.setup = new Setup(settings, new Analyzer(settings.options(), files));
  }

  public Setup setup() {
    return setup;
  }

  public synchronized void configure(Settings settings) {
    boolean sameOptions = settings.options().equals(setup.settings().options());
    setup =
        new Setup(
            settings, sameOptions ? setup.analyzer() : new Analyzer(settings.options(), files));
    for (OpenFile file : files.all()) {
      if (isDue(file)) {
        published.remove(file);
        diagnoseAfter(Duration.ZERO, file);
      }
    }
    client.refreshViews();
  }

  // Edits and publishing exclude each other, so no result is sent once its text is out of date.

  public synchronized void open(OpenFile file) {
    files.find(file.uri()).ifPresent(published::remove);
    files.add(file);
    diagnoseAfter(Duration.ZERO, file);
    refreshOthers(file);
  }

  public synchronized void edit(
      OpenFile file, int version, List<TextDocumentContentChangeEvent> changes) {
    file.update(file.buffer().edit(version, changes));
    // An edit right after a save cancels the analysis that the save is still owed.
    if (setup.settings().run() == Settings.Run.ON_TYPE || !published.containsKey(file)) {
      diagnoseAfter(TYPING_PAUSE, file);
      refreshOthers(file);
    }
  }

  public synchronized void save(OpenFile file) {
    file.update(file.buffer().save());
    published.remove(file);
    diagnoseAfter(Duration.ZERO, file);
    refreshOthers(file);
  }

  public synchronized void close(OpenFile file) {
    files.remove(file);
    published.remove(file);
    client.publish(file.uri(), null, List.of());
    refreshOthers(file);
  }

  /** Follows a change to files that open ones may take constants from. */
  public void diskChanged() {
    refreshOthers(null);
  }

  /** Answers a request from the file's text as it is now, or with null if the file is not open. */
  public CompletableFuture<?> answer(String uri, Function<Snapshot, @Nullable Object> feature) {
    OpenFile file = files.find(uri).orElse(null);
    if (file == null) {
      return CompletableFuture.completedFuture(null);
    }
    Buffer buffer = file.buffer();
    return worker.submit(
        cancelled -> {
          try {
            return feature.apply(snapshot(file, buffer, cancelled));
          } catch (CancellationException e) {
            throw new RpcError(ResponseErrorCode.ContentModified, "The file has changed since.");
          }
        });
  }

  /** Waits until the requests received so far have their answers. */
  public void finishRequests() {
    worker.submit(cancelled -> true).join();
  }

  @Override
  public void close() {
    worker.close();
  }

  private Snapshot snapshot(OpenFile file, Buffer buffer, BooleanSupplier cancelled) {
    BooleanSupplier unwanted = () -> cancelled.getAsBoolean() || !file.isAt(buffer);
    if (unwanted.getAsBoolean()) {
      throw new CancellationException();
    }
    Setup now = setup;
    return new Snapshot(
        file.uri(),
        buffer.version(),
        file.analyze(now.analyzer(), buffer.text(), unwanted),
        now.settings(),
        client.features(),
        text -> file.analyze(now.analyzer(), text, unwanted));
  }

  /** Whether a file's diagnostics may follow its present text. */
  private boolean isDue(OpenFile file) {
    return setup.settings().run() == Settings.Run.ON_TYPE || file.buffer().saved();
  }

  private void diagnoseAfter(Duration pause, OpenFile file) {
    worker.debounce(file, pause, () -> diagnose(file));
  }

  private void diagnose(OpenFile file) {
    Buffer buffer = file.buffer();
    Snapshot snapshot = snapshot(file, buffer, () -> false);
    Published next =
        new Published(
            buffer.version(),
            new Diagnostics(snapshot.settings(), client.features())
                .of(file.uri(), snapshot.report()));
    synchronized (this) {
      if (file.isAt(buffer) && !next.equals(published.put(file, next))) {
        client.publish(file.uri(), next.version(), next.diagnostics());
      }
    }
  }

  /**
   * Analyses the other open files again, which costs little unless a constant of theirs changed.
   */
  private void refreshOthers(@Nullable OpenFile changed) {
    if (files.all().stream().allMatch(file -> file.equals(changed))) {
      return;
    }
    worker.debounce(
        this,
        DEPENDANTS_PAUSE,
        () -> {
          for (OpenFile file : files.all()) {
            if (isDue(file)) {
              worker.debounce(new Refresh(file), Duration.ZERO, () -> diagnose(file));
            }
          }
          client.refreshViews();
        });
  }
}
