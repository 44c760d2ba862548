package dev.zonelens;

import dev.zonelens.java.syntax.Member;
import dev.zonelens.java.syntax.SourceSyntax;
import dev.zonelens.report.Check;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.Note;
import dev.zonelens.report.Observation;
import dev.zonelens.text.Span;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** A member's results, at its place in one version of a file. */
final class PlacedMember implements MemberReport {
  private final Member member;
  private final MemberAnalysis analysis;
  private final List<Check> checks;
  private volatile @Nullable List<Observation> invariants;

  PlacedMember(Member member, MemberAnalysis analysis, SourceSyntax syntax) {
    this.member = member;
    this.analysis = analysis;
    int start = member.span().start();
    this.checks = analysis.checks().stream().map(check -> placed(check, start, syntax)).toList();
  }

  private static Check placed(Check check, int start, SourceSyntax syntax) {
    Span span = check.span().shift(start);
    return new Check(
        span,
        check.kind(),
        check.verdict(),
        check.message(),
        check.notes().stream()
            .map(note -> new Note(note.span().shift(start), note.message()))
            .toList(),
        check.obstacle(),
        !check.verdict().isProved() && syntax.suppresses(span, check.kind().id()));
  }

  @Override
  public String name() {
    return member.name();
  }

  @Override
  public Span span() {
    return member.span();
  }

  @Override
  public Span nameSpan() {
    return member.nameSpan();
  }

  @Override
  public List<Check> checks() {
    return checks;
  }

  @Override
  public List<Observation> invariants() {
    List<Observation> known = invariants;
    if (known == null) {
      known = observations((kind, span) -> kind == Observation.Kind.STATEMENT);
      invariants = known;
    }
    return known;
  }

  @Override
  public List<Observation> observations(BiPredicate<Observation.Kind, Span> filter) {
    int start = member.span().start();
    return analysis.observe((kind, span) -> filter.test(kind, span.shift(start))).stream()
        .map(
            o ->
                new Observation(
                    o.kind(),
                    o.span().shift(start),
                    o.subject(),
                    o.type(),
                    o.reachable(),
                    o.facts()))
        .toList();
  }
}
