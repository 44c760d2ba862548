package dev.zonelens.lsp.workspace;

import dev.zonelens.Analyzer;
import dev.zonelens.Document;
import dev.zonelens.lsp.client.Client;
import dev.zonelens.lsp.client.Settings;
import dev.zonelens.lsp.feature.Diagnostics;
import dev.zonelens.lsp.feature.Finding;
import dev.zonelens.lsp.feature.Results;
import dev.zonelens.report.FileReport;
import dev.zonelens.text.LineMap;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Keeps the diagnostics of one open file up to date. */
final class OpenDiagnostics {
  private final OpenFile file;
  private final Client client;
  private final Projects projects;
  private final SavedFindings savedFindings = new SavedFindings();
  private final AtomicBoolean isOwed = new AtomicBoolean(true);
  private final Object analysing = new Object();
  private final Object publishing = new Object();
  private volatile @Nullable Shown shown;

  /** For a text that is in no file, and so has results of its own. */
  private @Nullable Document untitled;

  private @Nullable Analyzer analyzer;

  OpenDiagnostics(OpenFile file, Client client, Projects projects) {
    this.file = file;
    this.client = client;
    this.projects = projects;
  }

  OpenFile file() {
    return file;
  }

  /** Has the next update show all that is true of the saved code, whatever the mode. */
  void owe() {
    isOwed.set(true);
  }

  /** Has the next update sent even if it changes nothing, as a client may wait for it. */
  void forgetShown() {
    shown = null;
  }

  /** The findings that the editor has for a buffer; none if it has those of another. */
  List<Finding> shownFor(Buffer buffer) {
    Shown now = shown;
    return now != null && now.text().equals(buffer.text()) ? now.findings() : List.of();
  }

  boolean isBehind(Buffer buffer) {
    Shown now = shown;
    return file.isAt(buffer) && (now == null || now.version() != buffer.version());
  }

  Results analyze(Buffer buffer, BooleanSupplier cancelled) {
    Path path = file.path();
    Project project = projects.of(path);
    FileReport report =
        path == null
            ? analyzeUntitled(project, buffer.text(), cancelled)
            : project.analyze(project.analyzer().open(path), buffer.text(), cancelled);
    return project.judge(path, report, projects.excludes(path));
  }

  /**
   * Analyses the present text and publishes what has changed.
   *
   * @param isTyping whether half-typed code is to keep its earlier findings
   * @return whether any were kept, so that another update is due when the typing stops
   * @throws CancellationException if the file is edited or closed meanwhile
   */
  boolean update(boolean isTyping) {
    synchronized (analysing) {
      boolean admitsNew = isOwed.getAndSet(false);
      try {
        return update(file.buffer(), isTyping, admitsNew);
      } catch (CancellationException e) {
        isOwed.compareAndSet(false, admitsNew);
        throw e;
      }
    }
  }

  private boolean update(Buffer buffer, boolean isTyping, boolean admitsNew) {
    Settings settings = projects.settings();
    Results results = analyze(buffer, () -> !file.isAt(buffer));
    Diagnostics diagnostics = new Diagnostics(settings, client.features());
    List<Finding> fresh = diagnostics.findings(results);
    List<Finding> findings = fresh;
    Shown before = shown;
    boolean isOnType = settings.run() == Settings.Run.ON_TYPE;
    if (!isOnType) {
      findings = savedFindings.filter(buffer, results.report(), fresh, admitsNew);
    } else if (isTyping && before != null && !buffer.isSaved()) {
      findings = HalfTyped.steady(before, fresh, results.report(), () -> file.code(buffer.text()));
    }
    Shown next =
        new Shown(
            buffer.version(),
            buffer.text(),
            findings,
            before == null ? 0 : before.editedAt(buffer.text()));
    if (!next.equals(before)) {
      LineMap source = results.report().source();
      List<Diagnostic> all =
          findings.stream()
              .map(finding -> diagnostics.diagnostic(file.uri(), source, finding))
              .toList();
      synchronized (publishing) {
        if (file.isAt(buffer)) {
          shown = next;
          client.publish(file.uri(), buffer.version(), all);
        }
      }
    }
    return isOnType && !findings.equals(fresh);
  }

  /** Withdraws the diagnostics of a file that has been closed. None can follow. */
  void withdraw() {
    synchronized (publishing) {
      client.publish(file.uri(), null, List.of());
    }
  }

  @SuppressWarnings("ReferenceEquality") // Each change of options brings a new analyzer.
  private synchronized FileReport analyzeUntitled(
      Project project, String text, BooleanSupplier cancelled) {
    if (untitled == null || analyzer != project.analyzer()) {
      analyzer = project.analyzer();
      untitled = project.analyzer().open(null);
    }
    return project.analyze(untitled, text, cancelled);
  }
}
