package dev.zonelens.lsp.feature;

import dev.zonelens.lsp.client.ClientFeatures;
import dev.zonelens.lsp.client.Positions;
import dev.zonelens.lsp.client.Settings;
import dev.zonelens.report.Check;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.Note;
import dev.zonelens.report.Problem;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;

/** Open checks and reached limits as diagnostics. */
public record Diagnostics(Settings settings, ClientFeatures features) {
  private static final String SOURCE = "zonelens";

  public List<Diagnostic> of(String uri, FileReport report) {
    List<Diagnostic> all = new ArrayList<>();
    report.checks().forEach(check -> of(uri, report.source(), check).ifPresent(all::add));
    report.problems().stream()
        // The user's Java extension reports syntax errors, and better.
        .filter(problem -> problem.cause() != Problem.Cause.SYNTAX)
        .forEach(problem -> all.add(of(report.source(), problem)));
    return all;
  }

  /** The diagnostic for a check, if it is shown at all. */
  public Optional<Diagnostic> of(String uri, LineMap source, Check check) {
    return severity(check)
        .map(
            severity -> {
              Diagnostic diagnostic =
                  new Diagnostic(
                      Positions.range(source, check.span()),
                      message(source, check),
                      severity,
                      SOURCE,
                      check.kind().id());
              if (features.relatedInformation() && !check.notes().isEmpty()) {
                diagnostic.setRelatedInformation(
                    check.notes().stream().map(note -> related(uri, source, note)).toList());
              }
              return diagnostic;
            });
  }

  private Optional<DiagnosticSeverity> severity(Check check) {
    if (check.suppressed()) {
      return Optional.empty();
    }
    return switch (check.verdict()) {
      case SAFE, UNREACHABLE -> Optional.empty();
      case DEFINITE -> Optional.of(DiagnosticSeverity.Error);
      case POSSIBLE -> Optional.of(DiagnosticSeverity.Warning);
      case UNPROVEN ->
          switch (settings.unproven()) {
            case OFF -> Optional.empty();
            case HINT -> Optional.of(DiagnosticSeverity.Hint);
            case INFORMATION -> Optional.of(DiagnosticSeverity.Information);
            case WARNING -> Optional.of(DiagnosticSeverity.Warning);
          };
    };
  }

  private String message(LineMap source, Check check) {
    StringBuilder message = new StringBuilder(check.message());
    if (settings.options().idealIntegers()) {
      message.append(" (Holds ").append(Words.IF_NO_OVERFLOW).append(".)");
    }
    if (!features.relatedInformation()) {
      check.notes().forEach(note -> message.append('\n').append(withLine(source, note)));
    }
    return message.toString();
  }

  /** A note for a view that cannot link to its place. */
  public static String withLine(LineMap source, Note note) {
    return "Line " + source.line(note.span().start()) + ": " + note.message();
  }

  private static DiagnosticRelatedInformation related(String uri, LineMap source, Note note) {
    return new DiagnosticRelatedInformation(
        new Location(uri, Positions.range(source, note.span())), note.message());
  }

  /** A problem may cover a whole method; marking its first line is enough. */
  private static Diagnostic of(LineMap source, Problem problem) {
    int start = problem.span().start();
    int lineEnd = Math.max(start, source.lineSpan(source.line(start)).end());
    return new Diagnostic(
        Positions.range(source, new Span(start, Math.min(problem.span().end(), lineEnd))),
        problem.message(),
        DiagnosticSeverity.Information,
        SOURCE,
        problem.cause().id());
  }
}
