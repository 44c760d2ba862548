package dev.zonelens.lsp.workspace;

import dev.zonelens.lsp.client.Client;
import dev.zonelens.lsp.feature.Words;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.MessageType;
import org.jspecify.annotations.Nullable;

/**
 * Checks every file of the workspace, behind the open ones, and from then on each file that a
 * change reaches. Events only raise flags; one thread of its own does the work.
 */
public final class WorkspaceCheck implements AutoCloseable {
  public static final String COMMAND = "zonelens.checkWorkspace";

  /** Long enough to merge the events of one save or one checkout. */
  private static final Duration PAUSE = Duration.ofMillis(200);

  /** Fewer files than this are checked before a progress bar could be read. */
  private static final int WORTH_A_PROGRESS_BAR = 50;

  private final Client client;
  private final Projects projects;
  private final ClosedFiles closed;
  private final Worker foreground;
  private final Worker worker;
  private final AtomicBoolean mustWalk = new AtomicBoolean(true);
  private final AtomicBoolean mustCheckAll = new AtomicBoolean();
  private final AtomicInteger commands = new AtomicInteger();
  private final Set<Progress> bars = ConcurrentHashMap.newKeySet();
  private volatile boolean isStarted;
  private volatile boolean wasAskedFor;

  // Used by its own thread alone.
  private final Set<Path> known = new LinkedHashSet<>();
  private final Set<Path> pending = new LinkedHashSet<>();
  private final Map<Path, Summary> checked = new HashMap<>();
  private int backgroundRuns;

  WorkspaceCheck(Client client, Projects projects, ClosedFiles closed, Worker foreground) {
    this.client = client;
    this.projects = projects;
    this.closed = closed;
    this.foreground = foreground;
    this.worker = new Worker("zonelens-workspace", 1, client.connection());
  }

  /**
   * Starts to check in the background, if the settings say so.
   *
   * @param resumes whether the user asked an earlier server for a check, which this one carries on
   */
  void start(boolean resumes) {
    wasAskedFor |= resumes;
    isStarted = true;
    follow();
  }

  /** The command: reads all from disk again, checks what is left to check, and sums up. */
  CompletableFuture<?> run() {
    wasAskedFor = true;
    Progress progress = showProgress(COMMAND + "/" + commands.incrementAndGet());
    return worker.submit(
        cancelled -> {
          try (progress) {
            mustWalk.set(true);
            catchUp();
            known.stream().filter(file -> !checked.containsKey(file)).forEach(pending::add);
            boolean isWhole = drain(progress, cancelled);
            Summary summary = Summary.total(checked.values());
            if (isWhole) {
              client.show(
                  MessageType.Info,
                  projects.folders().isEmpty()
                      ? "Open a folder for Zonelens to check."
                      : "Zonelens: " + summary.text(projects.settings().options().idealIntegers()));
            }
            return summary.counts(!isWhole);
          } finally {
            bars.remove(progress);
          }
        });
  }

  /** There is one queue of files, so cancelling one of the bars that show it cancels them all. */
  void cancel(String token) {
    if (bars.stream().anyMatch(bar -> bar.token().equals(token))) {
      bars.forEach(Progress::cancel);
    }
  }

  /** Checks the files that the changes noted so far have reached. */
  void follow() {
    worker.debounce(this, PAUSE, this::checkInBackground);
  }

  /** The same, after files or folders may have come or gone. */
  void followTree() {
    mustWalk.set(true);
    follow();
  }

  /** The same, after a change to the settings or to a project's file. */
  void followAll() {
    mustCheckAll.set(true);
    followTree();
  }

  @Override
  public void close() {
    worker.close();
  }

  private boolean isOn() {
    return wasAskedFor || (isStarted && projects.settings().backgroundCheck());
  }

  private void checkInBackground() {
    catchUp();
    if (pending.size() < WORTH_A_PROGRESS_BAR) {
      drain(null, worker::isClosed);
      return;
    }
    Progress progress = showProgress("zonelens.background/" + ++backgroundRuns);
    try (progress) {
      drain(progress, worker::isClosed);
    } finally {
      bars.remove(progress);
    }
  }

  private Progress showProgress(String token) {
    Progress progress = new Progress(client, token, "Zonelens");
    bars.add(progress);
    return progress;
  }

  /** Checks the pending files; false if the user cancelled that. */
  private boolean drain(@Nullable Progress progress, BooleanSupplier stopped) {
    BooleanSupplier cancelled =
        () -> stopped.getAsBoolean() || (progress != null && progress.isCancelled());
    try {
      for (int done = 0; !pending.isEmpty(); done++) {
        foreground.awaitIdle();
        if (cancelled.getAsBoolean()) {
          throw new CancellationException();
        }
        if (progress != null) {
          progress.report(done, done + pending.size());
        }
        Path file = pending.iterator().next();
        check(file, cancelled);
        pending.remove(file);
        catchUp();
      }
      projects.showBuildProblems();
      return true;
    } catch (CancellationException e) {
      // What is not known to be true any more must not stay on show.
      List.copyOf(pending).forEach(this::forget);
      client.show(
          MessageType.Warning,
          "Zonelens: The check was cancelled after %d of %s, so the list of problems is incomplete."
              .formatted(checked.size(), Words.count(known.size(), "file")));
      return false;
    }
  }

  /** A failure on one file must not keep the others waiting behind it. */
  private void check(Path file, BooleanSupplier cancelled) {
    try {
      checked.put(file, closed.check(file, cancelled));
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | VirtualMachineError e) {
      client.connection().log(file.toString(), e);
      closed.withdraw(file);
      checked.put(file, new Summary(1, 0, 0, 0, List.of(file)));
    }
  }

  /** Turns the flags and the changes into pending files. */
  private void catchUp() {
    Set<Path> reached = projects.takeReached();
    if (mustWalk.getAndSet(false)) {
      Set<Path> found = new LinkedHashSet<>(isOn() ? projects.walk() : List.of());
      known.stream().filter(file -> !found.contains(file)).forEach(this::forget);
      known.retainAll(found);
      found.stream().filter(known::add).forEach(pending::add);
    }
    if (mustCheckAll.getAndSet(false)) {
      known.stream().filter(checked::containsKey).forEach(pending::add);
    }
    reached.stream().filter(known::contains).sorted().forEach(pending::add);
  }

  private void forget(Path file) {
    pending.remove(file);
    checked.remove(file);
    closed.withdraw(file);
  }
}
