package dev.zonelens.explain;

import dev.zonelens.contract.Obligation;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.Site;
import dev.zonelens.report.Check;
import dev.zonelens.report.Obstacle;
import dev.zonelens.report.Verdict;
import dev.zonelens.text.Span;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A check's verdict, before the places in other members that it refers to are looked up.
 *
 * @param chain for a call that may break a precondition, the checks down to the one that fails
 * @param supports the other code that a proof rests on
 * @param suspicion for a check that is possible, what speaks for that
 */
public record Judgement(
    Site site,
    Check check,
    List<Obligation.Spot> chain,
    List<Support> supports,
    @Nullable Suspicion suspicion) {
  /**
   * Other code that a proof rests on.
   *
   * @param from the code of this member that leads there
   */
  public record Support(Span from, MemberId member, String message) {}

  Judgement(Site site, Check check) {
    this(site, check, List.of(), List.of(), null);
  }

  public Judgement with(Check other) {
    return new Judgement(site, other, chain, supports, suspicion);
  }

  public Judgement restingOn(List<Support> more) {
    return more.isEmpty()
        ? this
        : new Judgement(
            site,
            check,
            chain,
            Stream.concat(supports.stream(), more.stream()).toList(),
            suspicion);
  }

  /** This open check, with the condition that would make it safe. */
  public Judgement requiring(@Nullable String condition) {
    return check.verdict() == Verdict.DEFINITE
        ? this
        : with(
            new Check(
                check.span(),
                check.kind(),
                check.verdict(),
                check.message(),
                check.notes(),
                check.obstacle(),
                false,
                condition,
                null,
                check.example(),
                check.breach()));
  }

  /** This check with no warning, as an annotation asks callers to rule its fault out. */
  public Judgement quietened() {
    String message = site.text() + " is safe if callers keep to the declared ranges";
    return with(
        new Check(
            check.span(),
            check.kind(),
            Verdict.UNPROVEN,
            message,
            List.of(),
            Obstacle.PARAMETER,
            false));
  }
}
