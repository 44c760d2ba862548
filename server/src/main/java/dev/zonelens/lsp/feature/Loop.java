package dev.zonelens.lsp.feature;

import dev.zonelens.java.edit.CodeMember;
import dev.zonelens.java.edit.LoopOutline;
import dev.zonelens.report.Check;
import dev.zonelens.report.Fact;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.Observation;
import dev.zonelens.report.Observation.Kind;
import dev.zonelens.report.Verdict;
import dev.zonelens.report.facts.LoopFacts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What is known of one loop.
 *
 * @param body what holds each time its body starts
 * @param firstFailure a check that every pass comes to, and that always fails
 */
public record Loop(LoopOutline outline, Observation body, Optional<Check> firstFailure) {
  /** The loops of a member that pass a test. Together they cost one analysis. */
  public static List<Loop> in(Snapshot file, MemberReport member, Predicate<LoopOutline> wanted) {
    CodeMember code = file.code().memberAt(member.span().start()).orElse(null);
    Map<Integer, LoopOutline> byStart = new HashMap<>();
    if (code != null) {
      code.loops().stream()
          .filter(wanted)
          .forEach(loop -> byStart.put(loop.header().start(), loop));
    }
    if (code == null || byStart.isEmpty()) {
      return List.of();
    }
    List<Loop> loops = new ArrayList<>();
    for (Observation body : observe(file, member, Kind.LOOP_BODY, byStart)) {
      LoopOutline outline = Objects.requireNonNull(byStart.get(body.span().start()));
      Optional<Check> failure =
          member.checks().stream()
              .filter(
                  check ->
                      check.verdict() == Verdict.DEFINITE
                          && code.isInEveryPass(outline, check.span()))
              .findFirst();
      loops.add(new Loop(outline, body, failure));
    }
    return loops;
  }

  /** What holds each time it is about to test whether to go round. */
  Optional<Observation> head(Snapshot file, MemberReport member) {
    return observe(file, member, Kind.LOOP_HEAD, Map.of(outline.header().start(), outline)).stream()
        .findFirst();
  }

  /** The facts worth showing out of some that hold in this loop. */
  public List<Fact> invariant(List<Fact> facts, int limit) {
    List<Fact> relevant =
        facts.stream()
            .filter(fact -> fact.terms().keySet().stream().allMatch(term -> bearsOn(outline, term)))
            .toList();
    return new LoopFacts(outline.written(), outline.tested(), outline.indexes(), outline.indexed())
        .select(relevant, limit);
  }

  /** An element counts only if the loop tests it: the others are data. */
  private static boolean bearsOn(LoopOutline loop, String term) {
    return LoopFacts.isWithin(term, term.endsWith("]") ? loop.tested() : loop.followed());
  }

  /** Following every variable in scope through every loop would cost many times the analysis. */
  private static List<Observation> observe(
      Snapshot file, MemberReport member, Kind wanted, Map<Integer, LoopOutline> byStart) {
    return file.observe(
        member,
        (kind, span) -> kind == wanted && byStart.containsKey(span.start()),
        (span, term) -> {
          LoopOutline loop = byStart.get(span.start());
          return loop != null && bearsOn(loop, term);
        });
  }
}
