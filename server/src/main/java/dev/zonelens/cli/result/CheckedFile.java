package dev.zonelens.cli.result;

import dev.zonelens.files.PathNames;
import dev.zonelens.gate.Findings;
import dev.zonelens.gate.Standing;
import dev.zonelens.report.Check;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.Location;
import dev.zonelens.report.Problem;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.nio.file.Path;
import java.util.List;

/** The analysis of one file, and what the gate makes of it. */
public record CheckedFile(Path path, FileReport report, Findings findings) {
  /** A file of which nothing is known but the problem that kept it from being analysed. */
  public static CheckedFile unchecked(Path path, Problem problem) {
    FileReport report = new FileReport(new LineMap(""), List.of(), List.of(problem));
    return new CheckedFile(path, report, Findings.NONE);
  }

  public String name() {
    return PathNames.of(path);
  }

  public boolean isAccepted(Check check) {
    Standing standing = findings.of(check);
    return standing != null && standing.isAccepted();
  }

  /**
   * A check's diagnostic code, and why it does not fail the run if it is a finding that does not.
   */
  public String label(Check check) {
    Standing standing = check.suppressed() ? Standing.SUPPRESSED : findings.of(check);
    return check.kind().id()
        + switch (standing == null ? Standing.NEW : standing) {
          case NEW -> "";
          case NEWER_CODE -> ", newer than the baseline";
          case BASELINED -> ", baselined";
          case SUPPRESSED -> ", suppressed";
        };
  }

  public Location locate(Span span) {
    return Location.of(PathNames.absolute(path), report.source(), span);
  }

  /** Whether a place lies in this file. */
  public boolean holds(Location place) {
    return place.path() == null || PathNames.absolute(path).equals(place.path());
  }

  /** Whether a problem kept code from being read or parsed, so that its checks are missing. */
  public boolean isFatal(Problem problem) {
    return switch (problem.cause()) {
      case READ, SYNTAX -> true;
      case LIMIT, INTERNAL ->
          report.members().stream().noneMatch(member -> member.span().contains(problem.span()));
    };
  }

  /** Whether a problem is at a place in the text, and not about the file as a whole. */
  public boolean hasText() {
    return !report.source().text().isEmpty();
  }
}
