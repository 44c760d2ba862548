package dev.zonelens.lsp.feature;

import dev.zonelens.lsp.client.ClientFeatures;
import dev.zonelens.lsp.client.Positions;
import dev.zonelens.lsp.client.Settings;
import dev.zonelens.report.Check;
import dev.zonelens.report.Example;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.Problem;
import dev.zonelens.report.Suppression;
import dev.zonelens.report.Verdict;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;

/** Open checks, reached limits and doubtful suppressions as diagnostics. */
public record Diagnostics(Settings settings, ClientFeatures features) {
  public static final String SOURCE = "zonelens";

  public List<Finding> findings(Results results) {
    List<Finding> all = new ArrayList<>();
    if (results.isExcluded()) {
      return all;
    }
    FileReport report = results.report();
    report.checks().forEach(check -> finding(results, check).ifPresent(all::add));
    report.problems().stream()
        // The user's Java extension reports syntax errors, and better.
        .filter(problem -> problem.cause() != Problem.Cause.SYNTAX)
        .forEach(problem -> all.add(finding(report.source(), problem)));
    for (Suppression suppression : report.suppressions()) {
      String doubt = suppression.doubt();
      if (doubt != null) {
        all.add(
            new Finding(
                suppression.span(),
                DiagnosticSeverity.Information,
                "suppression",
                doubt,
                List.of()));
      }
    }
    return all;
  }

  /** The finding for a check, if it is shown at all. */
  public Optional<Finding> finding(Results results, Check check) {
    return severity(results, check)
        .map(
            severity ->
                new Finding(
                    check.span(), severity, check.kind().id(), message(check), Notes.of(check)));
  }

  /** A finding as the protocol has it. */
  public Diagnostic diagnostic(String uri, LineMap source, Finding finding) {
    StringBuilder message = new StringBuilder(finding.message());
    if (!features.relatedInformation()) {
      finding
          .notes()
          .forEach(
              note ->
                  message
                      .append('\n')
                      .append(Notes.placeName(source, note) + ": " + note.message()));
    }
    Diagnostic diagnostic =
        new Diagnostic(
            Positions.range(source, finding.span()),
            message.toString(),
            finding.severity(),
            SOURCE,
            finding.code());
    if (features.relatedInformation() && !finding.notes().isEmpty()) {
      diagnostic.setRelatedInformation(
          finding.notes().stream()
              .map(
                  note ->
                      new DiagnosticRelatedInformation(
                          Notes.place(uri, source, note), note.message()))
              .toList());
    }
    return diagnostic;
  }

  private Optional<DiagnosticSeverity> severity(Results results, Check check) {
    if (check.verdict().isProved() || results.whyHidden(check) != null) {
      return Optional.empty();
    } else if (check.verdict() == Verdict.DEFINITE) {
      return Optional.of(DiagnosticSeverity.Error);
    } else if (results.findings().of(check) != null) {
      // That includes an unproven check in a strict project, which fails its build.
      return Optional.of(DiagnosticSeverity.Warning);
    }
    return switch (settings.unproven()) {
      case OFF -> Optional.empty();
      case HINT -> Optional.of(DiagnosticSeverity.Hint);
      case INFORMATION -> Optional.of(DiagnosticSeverity.Information);
      case WARNING -> Optional.of(DiagnosticSeverity.Warning);
    };
  }

  private String message(Check check) {
    Example example = check.example();
    return check.message()
        + (settings.options().idealIntegers() ? " (Holds " + Words.IF_NO_OVERFLOW + ".)" : "")
        + (example == null ? "" : "\n" + example.sentence());
  }

  /** A problem may cover a whole method; marking its first line is enough. */
  private static Finding finding(LineMap source, Problem problem) {
    int start = problem.span().start();
    int lineEnd = Math.max(start, source.lineSpan(source.line(start)).end());
    Span span = new Span(start, Math.min(problem.span().end(), lineEnd));
    return new Finding(
        span, DiagnosticSeverity.Information, problem.cause().id(), problem.message(), List.of());
  }
}
