package dev.zonelens;

import dev.zonelens.report.Check;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.Observation;
import dev.zonelens.text.Span;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** A member's results, at its place in one version of a file. */
final class PlacedMember implements MemberReport {
  private final FileAnalysis.Placed member;
  private final Revisit revisit;
  private volatile @Nullable List<Observation> invariants;

  PlacedMember(FileAnalysis.Placed member, Revisit revisit) {
    this.member = member;
    this.revisit = revisit;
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
    return member.checks();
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
    BiPredicate<Observation.Kind, Span> wanted = (kind, s) -> filter.test(kind, s.shift(start));
    return revisit
        .ask(() -> false, queries -> MemberAnalysis.observe(queries, member.id(), wanted))
        .stream()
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
