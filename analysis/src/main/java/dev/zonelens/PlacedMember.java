package dev.zonelens;

import dev.zonelens.id.FieldId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.Interest;
import dev.zonelens.project.Project;
import dev.zonelens.query.Queries;
import dev.zonelens.report.Check;
import dev.zonelens.report.Fact;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.MethodContract;
import dev.zonelens.report.Observation;
import dev.zonelens.summary.ContractReports;
import dev.zonelens.text.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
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
    return observations(filter, (span, term) -> true, () -> false);
  }

  @Override
  public List<Observation> observations(
      BiPredicate<Observation.Kind, Span> filter,
      BiPredicate<Span, String> terms,
      BooleanSupplier cancelled) {
    int start = member.span().start();
    Interest wanted =
        new Interest(
            (kind, span) -> filter.test(kind, span.shift(start)),
            (span, term) -> terms.test(span.shift(start), term));
    return revisit
        .ask(cancelled, queries -> MemberAnalysis.observe(queries, member.id(), wanted))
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

  @Override
  public @Nullable MethodContract contract() {
    return revisit.ask(() -> false, queries -> contractOf(queries, member.id())).orElse(null);
  }

  @Override
  public @Nullable MethodContract contractCalledAt(int offset) {
    int within = offset - member.span().start();
    return revisit
        .ask(
            () -> false,
            queries ->
                Optional.ofNullable(ContractReports.calledAt(queries, member.id(), within))
                    .flatMap(callee -> contractOf(queries, callee)))
        .orElse(null);
  }

  private static Optional<MethodContract> contractOf(Queries queries, MemberId id) {
    String name = id.owner().qualify(id.isConstructor() ? id.owner().simpleName() : id.name());
    return Optional.ofNullable(Project.nameSpan(queries, id))
        .map(span -> Project.locate(queries, id, span))
        .map(place -> ContractReports.of(queries, id, name, place));
  }

  @Override
  public List<Fact> fieldInvariantAt(int offset) {
    return revisit.ask(
        () -> false,
        queries -> {
          FieldId field =
              ContractReports.fieldAt(queries, member.id(), offset - member.span().start());
          return field == null
              ? List.of()
              : ContractReports.invariantOf(queries, field.owner(), field.name());
        });
  }
}
