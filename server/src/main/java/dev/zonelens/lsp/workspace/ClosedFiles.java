package dev.zonelens.lsp.workspace;

import dev.zonelens.files.UnreadableException;
import dev.zonelens.lsp.client.Client;
import dev.zonelens.lsp.client.Settings;
import dev.zonelens.lsp.client.Uris;
import dev.zonelens.lsp.feature.Diagnostics;
import dev.zonelens.lsp.feature.Results;
import dev.zonelens.report.FileReport;
import dev.zonelens.text.LineMap;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;

/** Checks files for the workspace, and has the editor's findings of the closed ones follow. */
final class ClosedFiles {
  private final Client client;
  private final OpenFiles files;
  private final Projects projects;
  private final Map<Path, List<Diagnostic>> published = new HashMap<>();

  ClosedFiles(Client client, OpenFiles files, Projects projects) {
    this.client = client;
    this.files = files;
    this.projects = projects;
  }

  Summary check(Path file, BooleanSupplier cancelled) {
    Settings settings = projects.settings();
    Project project = projects.of(file);
    OpenFile open = files.find(file).orElse(null);
    FileReport report;
    try {
      String text = open != null ? open.buffer().text() : project.disk().text(file);
      report = project.analyze(project.analyzer().open(file), text, cancelled);
    } catch (UnreadableException e) {
      report =
          new FileReport(
              new LineMap(""), List.of(), Files.exists(file) ? List.of(e.problem()) : List.of());
    }
    Results results = project.judge(file, report, false);
    if (open == null) {
      Diagnostics diagnostics = new Diagnostics(settings, client.features());
      String uri = Uris.of(file);
      // No editor lists hints, and a large project has tens of thousands.
      publish(
          file,
          diagnostics.findings(results).stream()
              .filter(finding -> finding.severity() != DiagnosticSeverity.Hint)
              .map(finding -> diagnostics.diagnostic(uri, results.report().source(), finding))
              .toList());
    }
    return Summary.of(file, results);
  }

  void withdraw(Path file) {
    publish(file, List.of());
  }

  /** Opens a file at a moment when no findings from its text on disk are being published. */
  synchronized void handOver(OpenFile file) {
    Path path = file.path();
    // A client that spells the URI in another way may take the two for different files.
    if (path != null && published.remove(path) != null && !Uris.of(path).equals(file.uri())) {
      client.publish(Uris.of(path), null, List.of());
    }
    files.add(file);
  }

  /**
   * Closes a file and withdraws what was published of its text, before any of the disk's can be.
   */
  synchronized void takeBack(OpenDiagnostics open) {
    files.remove(open.file());
    open.withdraw();
  }

  private synchronized void publish(Path file, List<Diagnostic> findings) {
    if (files.find(file).isEmpty()) {
      List<Diagnostic> before =
          findings.isEmpty() ? published.remove(file) : published.put(file, findings);
      if (!findings.equals(Objects.requireNonNullElse(before, List.of()))) {
        client.publish(Uris.of(file), null, findings);
      }
    }
  }
}
