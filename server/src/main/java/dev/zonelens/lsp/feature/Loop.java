package dev.zonelens.lsp.feature;

import dev.zonelens.report.Fact;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.Observation;
import dev.zonelens.report.Observation.Kind;
import dev.zonelens.report.facts.FactSelection;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What is known of one loop.
 *
 * @param head what holds each time it is about to test whether to go round
 * @param body what holds each time its body starts
 * @param written the variables that it writes, which are what its invariant is about
 * @param counters those of them that its header uses
 */
public record Loop(Observation head, Observation body, Set<String> written, Set<String> counters) {
  /** How many facts are weighed for the few that are shown. */
  private static final int CANDIDATES = 12;

  /** The loops of a member whose headers pass the filter. */
  public static List<Loop> in(MemberReport member, Predicate<Span> wanted) {
    List<Observation> heads =
        member.observations((kind, span) -> kind == Kind.LOOP_HEAD && wanted.test(span));
    List<Loop> loops = new ArrayList<>();
    for (Observation head : heads) {
      Span header = head.span();
      Span whole =
          member
              .observations((kind, s) -> kind == Kind.STATEMENT && s.start() == header.start())
              .stream()
              .map(Observation::span)
              .findFirst()
              .orElse(header);
      Set<String> written = new HashSet<>();
      member
          .observations((kind, span) -> kind == Kind.AFTER_WRITE && whole.contains(span))
          .forEach(write -> written.add(write.subject()));
      Set<String> counters = new HashSet<>();
      member
          .observations((kind, span) -> kind == Kind.VALUE && header.contains(span))
          .forEach(use -> counters.add(use.subject()));
      counters.retainAll(written);
      member
          .observations((kind, span) -> kind == Kind.LOOP_BODY && span.equals(header))
          .forEach(body -> loops.add(new Loop(head, body, written, counters)));
    }
    return loops;
  }

  /** From the keyword to the body. */
  public Span header() {
    return head.span();
  }

  /** The facts worth showing out of some that hold in this loop, those on its counters first. */
  public List<Fact> invariant(List<Fact> facts, int limit) {
    return FactSelection.about(written, facts, CANDIDATES).stream()
        .sorted(Comparator.comparing(fact -> Collections.disjoint(fact.terms().keySet(), counters)))
        .limit(limit)
        .toList();
  }

  /** The offset just past the brace that opens the body, if it has one. */
  public OptionalInt afterBrace(String text) {
    int offset = header().end();
    while (offset < text.length() && Character.isWhitespace(text.charAt(offset))) {
      offset++;
    }
    return text.startsWith("{", offset) ? OptionalInt.of(offset + 1) : OptionalInt.empty();
  }
}
