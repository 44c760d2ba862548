package dev.zonelens.report;

import dev.zonelens.text.LineMap;
import java.util.List;

/**
 * The results for one file.
 *
 * @param source the analysed text, to which all spans refer
 * @param members the members that parsed, in source order
 * @param classes the top-level and member classes, in source order
 * @param suppressions in source order
 */
public record FileReport(
    LineMap source,
    List<MemberReport> members,
    List<Problem> problems,
    List<ClassReport> classes,
    List<Suppression> suppressions) {
  /** A report that says nothing of classes or suppressions. */
  public FileReport(LineMap source, List<MemberReport> members, List<Problem> problems) {
    this(source, members, problems, List.of(), List.of());
  }

  /** Every check, in source order. */
  public List<Check> checks() {
    return members.stream().flatMap(member -> member.checks().stream()).toList();
  }

  /** What holds when each statement starts, in source order. */
  public List<Observation> invariants() {
    return members.stream().flatMap(member -> member.invariants().stream()).toList();
  }
}
