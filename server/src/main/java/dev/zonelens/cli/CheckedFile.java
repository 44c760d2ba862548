package dev.zonelens.cli;

import dev.zonelens.report.Check;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * The analysis of one file, and what the run makes of it.
 *
 * @param findings the checks whose verdict counts against the code, whether hidden or not
 * @param baselined those of them that the baseline accepts
 */
record CheckedFile(Path path, FileReport report, List<Check> findings, Set<Check> baselined) {
  String name() {
    return PathNames.of(path);
  }

  boolean isBaselined(Check check) {
    return !baselined.isEmpty() && baselined.contains(check);
  }

  /** A check's diagnostic code, and why it does not fail the run if it is hidden. */
  String label(Check check) {
    return check.kind().id()
        + (check.suppressed() ? ", suppressed" : isBaselined(check) ? ", baselined" : "");
  }

  /** The findings that fail the run. */
  List<Check> failures() {
    return findings.stream().filter(check -> !check.suppressed() && !isBaselined(check)).toList();
  }

  /** Whether a problem kept code from being read or parsed, so that its checks are missing. */
  boolean isFatal(Problem problem) {
    return switch (problem.cause()) {
      case READ, SYNTAX -> true;
      case LIMIT, INTERNAL ->
          report.members().stream().noneMatch(member -> member.span().contains(problem.span()));
    };
  }

  /** Whether a problem is at a place in the text, and not about the file as a whole. */
  boolean hasText() {
    return !report.source().text().isEmpty();
  }
}
