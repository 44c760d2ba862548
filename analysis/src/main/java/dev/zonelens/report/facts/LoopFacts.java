package dev.zonelens.report.facts;

import dev.zonelens.report.Fact;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Picks the facts to show for a loop: its own bounds, then what its checks need, then the rest. The
 * sets hold the simple names that play each part in the loop.
 *
 * @param header those that start or stop it
 * @param indexes those in its indexes and divisors
 * @param indexed its arrays, texts and collections
 */
public record LoopFacts(
    Set<String> written, Set<String> header, Set<String> indexes, Set<String> indexed) {
  /** Two values that a loop keeps further apart than this are so by accident. */
  private static final long MAX_GAP = 64;

  /** Up to {@code limit} of the facts that hold at some place in the loop, the best first. */
  public List<Fact> select(List<Fact> facts, int limit) {
    List<Fact> own = facts.stream().filter(fact -> allNamedIn(fact, header::contains)).toList();
    List<Fact> rest =
        facts.stream().filter(fact -> !own.contains(fact)).map(this::withoutNoise).toList();
    List<Fact> needed =
        rest.stream()
            .filter(
                fact -> allNamedIn(fact, name -> indexes.contains(name) || indexed.contains(name)))
            .toList();
    // The hints of the loops around this one have given the ranges of their own counters.
    List<Fact> given =
        own.stream()
            .filter(
                fact ->
                    fact.terms().size() == 1
                        && fact.terms().keySet().stream().noneMatch(this::isWritten))
            .toList();
    List<Fact> chosen = new ArrayList<>(FactSelection.after(given, this::isWritten, own, limit));
    for (List<Fact> tier : List.of(needed, rest)) {
      if (tier.isEmpty() || chosen.size() == limit) {
        continue;
      }
      List<Fact> said = Stream.concat(given.stream(), chosen.stream()).toList();
      chosen.addAll(FactSelection.after(said, this::isWritten, tier, limit - chosen.size()));
    }
    return chosen;
  }

  private boolean isWritten(String term) {
    return written.contains(Terms.owner(term)) && !term.contains("[");
  }

  private static boolean allNamedIn(Fact fact, Predicate<String> part) {
    return fact.terms().keySet().stream()
        .flatMap(term -> Terms.names(term).stream())
        .allMatch(part);
  }

  private Fact withoutNoise(Fact fact) {
    if (fact.terms().size() == 1 || FactSelection.isEquation(fact)) {
      return fact;
    }
    return FactSelection.keep(
        fact,
        fact.min().stream().noneMatch(min -> isNoise(Inequality.atLeast(fact.terms(), min))),
        fact.max().stream().noneMatch(max -> isNoise(Inequality.atMost(fact.terms(), max))),
        true);
  }

  /** That an index is at most a length, as the pass before leaves it, reads like an off-by-one. */
  private boolean isNoise(Inequality bound) {
    Set<String> smaller = Terms.positive(bound.terms()).keySet();
    Set<String> larger = Terms.positive(Terms.negate(bound.terms())).keySet();
    return bound.limit().abs().compareTo(BigInteger.valueOf(MAX_GAP)) > 0
        || (bound.limit().signum() >= 0
            && smaller.stream()
                .anyMatch(
                    term -> indexes.contains(Terms.owner(term)) && !FactSelection.isLength(term))
            && larger.stream()
                .anyMatch(
                    term -> FactSelection.isLength(term) && indexed.contains(Terms.owner(term))));
  }

  /** Whether a term has only some of these names, so that it bears on the code that has them. */
  public static boolean isWithin(String term, Set<String> names) {
    return names.containsAll(Terms.names(term));
  }
}
