package dev.zonelens.lsp.workspace;

import dev.zonelens.java.edit.CodeFile;
import dev.zonelens.java.edit.CodeMember;
import dev.zonelens.lsp.feature.Finding;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.Note;
import dev.zonelens.report.Problem;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DiagnosticSeverity;

/**
 * Steadies diagnostics while the user types. A member that does not parse for a moment, or whose
 * new {@code if} has captured the statement below, keeps the findings that it had.
 */
final class HalfTyped {
  private final Shown before;
  private final int prefix;
  private final int growth;
  private final int oldEnd;

  private HalfTyped(Shown before, String text) {
    String old = before.text();
    int same = before.editedAt(text);
    this.before = before;
    this.prefix = same;
    this.growth = text.length() - old.length();
    int end = old.length();
    while (Math.min(end, end + growth) > same
        && old.charAt(end - 1) == text.charAt(end - 1 + growth)) {
      end--;
    }
    this.oldEnd = end;
  }

  /** The fresh findings, with the earlier ones in the place of those of half-typed code. */
  static List<Finding> steady(
      Shown before, List<Finding> fresh, FileReport report, Supplier<CodeFile> code) {
    HalfTyped edit = new HalfTyped(before, report.source().text());
    List<Finding> moved = edit.moved();
    if (moved.equals(fresh)) {
      return fresh;
    }
    Optional<Span> dangling =
        code.get()
            .memberAt(edit.prefix)
            .filter(member -> member.capturesNextLine(edit.prefix))
            .map(CodeMember::span);
    boolean isBroken =
        report.problems().stream().anyMatch(problem -> problem.cause() == Problem.Cause.SYNTAX);
    Predicate<Finding> isInDoubt =
        finding ->
            dangling.filter(member -> member.contains(finding.span())).isPresent()
                || (isBroken
                    && finding.severity() != DiagnosticSeverity.Information
                    && report.members().stream()
                        .noneMatch(member -> member.span().contains(finding.span())));
    return Stream.concat(
            fresh.stream().filter(isInDoubt.negate()), moved.stream().filter(isInDoubt))
        .toList();
  }

  /** The earlier findings that the edit has not touched, at their new places. */
  private List<Finding> moved() {
    List<Finding> moved = new ArrayList<>();
    for (Finding finding : before.findings()) {
      List<Note> notes =
          finding.notes().stream()
              .flatMap(
                  note ->
                      move(note.span())
                          .map(span -> new Note(span, note.message(), note.elsewhere()))
                          .stream())
              .toList();
      move(finding.span())
          .ifPresent(
              span ->
                  moved.add(
                      new Finding(
                          span, finding.severity(), finding.code(), finding.message(), notes)));
    }
    return moved;
  }

  private Optional<Span> move(Span span) {
    return span.end() <= prefix
        ? Optional.of(span)
        : span.start() >= oldEnd ? Optional.of(span.shift(growth)) : Optional.empty();
  }
}
