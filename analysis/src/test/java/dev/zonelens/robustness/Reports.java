package dev.zonelens.robustness;

import dev.zonelens.Analyzer;
import dev.zonelens.Options;
import dev.zonelens.report.Check;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.Problem;
import dev.zonelens.report.Verdict;
import java.util.ArrayList;
import java.util.List;

/** Ways to get a report, and to look at it. */
final class Reports {
  private Reports() {}

  static FileReport analyze(String text) {
    return Analyzer.analyze(text, Options.DEFAULT);
  }

  static MemberReport member(FileReport report, String name) {
    return report.members().stream().filter(m -> m.name().equals(name)).findFirst().orElseThrow();
  }

  static List<Verdict> verdicts(FileReport report, String member) {
    return member(report, member).checks().stream().map(Check::verdict).toList();
  }

  static List<Problem.Cause> causes(FileReport report) {
    return report.problems().stream().map(Problem::cause).toList();
  }

  /** All that a caller can see, as values that can be compared. */
  static List<Object> contents(FileReport report) {
    List<Object> contents = new ArrayList<>(report.problems());
    for (MemberReport member : report.members()) {
      contents.add(List.of(member.name(), member.span(), member.nameSpan()));
      contents.addAll(member.checks());
      contents.addAll(member.observations((kind, span) -> true));
    }
    return contents;
  }
}
