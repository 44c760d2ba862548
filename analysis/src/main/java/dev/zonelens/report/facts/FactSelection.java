package dev.zonelens.report.facts;

import dev.zonelens.report.Fact;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Picks the facts worth reading: few, the most useful first, none trivial or implied by the others.
 * It only ever drops or weakens facts, so whatever it returns is as true as what it was given.
 */
public final class FactSelection {
  /** Candidates beyond the limit, which move up when better ones turn out to be implied. */
  private static final int RESERVE = 16;

  private static final int LONGEST_PROOF = 4;

  private FactSelection() {}

  /** Up to {@code limit} facts about any terms. */
  public static List<Fact> select(List<Fact> facts, int limit) {
    List<String> terms = facts.stream().flatMap(f -> f.terms().keySet().stream()).toList();
    return about(terms, facts, limit);
  }

  /** Up to {@code limit} facts that mention one of the subjects, each with a subject first. */
  public static List<Fact> about(Collection<String> subjects, List<Fact> facts, int limit) {
    return after(List.of(), subjects::contains, facts, limit);
  }

  /** The same, for a reader who has been told some facts already. */
  static List<Fact> after(
      List<Fact> said, Predicate<String> isSubject, List<Fact> facts, int limit) {
    return choose(said, isSubject, facts, limit, false);
  }

  /** What is known of a term on its own, if that is more than its type says. */
  public static Optional<Fact> range(String subject, List<Fact> facts) {
    return readable(facts).filter(fact -> fact.terms().equals(Map.of(subject, 1L))).findFirst();
  }

  /** Up to {@code limit} relations of a term to others, which add to its {@link #range}. */
  public static List<Fact> relations(String subject, List<Fact> facts, int limit) {
    return choose(List.of(), subject::equals, facts, limit, true);
  }

  /** Whether a term is the length of an array or a text, or the size of a collection. */
  public static boolean isLength(String term) {
    return (term.endsWith(".length") || term.endsWith(".length()") || term.endsWith(".size()"))
        && !Terms.isCompound(term);
  }

  /** Whether a fact gives its sum one value. */
  public static boolean isEquation(Fact fact) {
    return fact.min().isPresent() && fact.min().equals(fact.max());
  }

  private static List<Fact> choose(
      List<Fact> said,
      Predicate<String> isSubject,
      List<Fact> facts,
      int limit,
      boolean relationsOnly) {
    List<Fact> candidates = new ArrayList<>();
    // Facts that the reader is taken to know: with n = a.length, "i < n" repeats "i < a.length".
    List<Fact> known = new ArrayList<>(said);
    for (Fact fact : withoutCoincidences(readable(facts).toList())) {
      boolean relevant = fact.terms().keySet().stream().anyMatch(isSubject);
      if (relevant && !(relationsOnly && fact.terms().size() == 1)) {
        candidates.add(subjectsFirst(fact, isSubject));
      } else if (relevant || isEquation(fact)) {
        known.add(fact);
      }
    }
    List<Fact> chosen =
        new ArrayList<>(
            candidates.stream()
                .sorted(Comparator.comparingInt(FactSelection::cost))
                .limit((long) limit + RESERVE)
                .toList());
    for (int i = chosen.size() - 1; i >= 0; i--) {
      Fact fact = chosen.remove(i);
      Fact news = beyond(fact, Stream.concat(chosen.stream(), known.stream()).toList());
      if (saysSomething(news)) {
        chosen.add(i, news);
      }
    }
    return chosen.stream().limit(limit).toList();
  }

  private static List<Fact> withoutCoincidences(List<Fact> facts) {
    Coincidences coincidences = new Coincidences(facts);
    List<Fact> kept = new ArrayList<>();
    for (Fact fact : facts) {
      Map<String, Long> terms = fact.terms();
      if (!Coincidences.isRounding(fact) && !Coincidences.restatesSum(fact)) {
        boolean min =
            fact.min().stream().noneMatch(v -> coincidences.isLoose(Inequality.atLeast(terms, v)));
        boolean max =
            fact.max().stream().noneMatch(v -> coincidences.isLoose(Inequality.atMost(terms, v)));
        kept.add(isEquation(fact) ? fact : keep(fact, min, max, !Coincidences.isScaling(fact)));
      }
    }
    return kept.stream().filter(FactSelection::saysSomething).toList();
  }

  /** Ranges come first, then equations and bounds by a length; long or lopsided sums come last. */
  private static int cost(Fact fact) {
    Map<String, Long> terms = fact.terms();
    if (terms.size() == 1) {
      return 0;
    }
    int cost = 4 * terms.size();
    cost += isEquation(fact) ? 0 : 3;
    cost += terms.keySet().stream().anyMatch(FactSelection::isLength) ? 0 : 2;
    cost += terms.values().stream().mapToLong(Long::signum).sum() == 0 ? 0 : 3;
    cost += terms.values().stream().allMatch(c -> c == 1 || c == -1) ? 0 : 2;
    cost += Inequality.of(fact).stream().anyMatch(side -> side.limit().bitLength() <= 1) ? 0 : 1;
    return cost;
  }

  private static Fact subjectsFirst(Fact fact, Predicate<String> isSubject) {
    Map<String, Long> terms = new LinkedHashMap<>(fact.terms());
    terms.keySet().removeIf(isSubject.negate());
    terms.putAll(fact.terms());
    return new Fact(terms, fact.min(), fact.max(), fact.modulus(), fact.residue());
  }

  /** The facts without the parts that only echo a type. */
  private static Stream<Fact> readable(List<Fact> facts) {
    return facts.stream()
        .map(
            fact ->
                isEquation(fact)
                    ? fact
                    : keep(
                        fact,
                        !TypeLimits.explainBound(fact.min().orElse(0)),
                        !TypeLimits.explainBound(fact.max().orElse(0)),
                        !TypeLimits.explainModulus(fact.modulus())))
        .map(fact -> beyond(fact, List.of()))
        .filter(FactSelection::saysSomething);
  }

  /** The parts of a fact that do not follow from the others, nor from lengths being at least 0. */
  private static Fact beyond(Fact fact, List<Fact> others) {
    List<Inequality> premises = new ArrayList<>();
    others.forEach(other -> premises.addAll(Inequality.of(other)));
    Map<String, Long> terms = fact.terms();
    Stream.concat(Stream.of(fact), others.stream().filter(FactSelection::isEquation))
        .flatMap(source -> source.terms().keySet().stream())
        .distinct()
        .filter(FactSelection::isLength)
        .forEach(length -> premises.add(Inequality.atLeast(Map.of(length, 1L), 0)));
    boolean min =
        fact.min().stream()
            .anyMatch(v -> !Inequality.atLeast(terms, v).followsFrom(premises, LONGEST_PROOF));
    boolean max =
        fact.max().stream()
            .anyMatch(v -> !Inequality.atMost(terms, v).followsFrom(premises, LONGEST_PROOF));
    // Half of an equation or of a term's own range is harder to read than the whole.
    if (isEquation(fact) || (Terms.isSingle(terms) && fact.modulus() > 1 && min != max)) {
      return keep(fact, min || max, min || max, !isEquation(fact));
    }
    return keep(fact, min, max, !congruenceFollows(fact, others));
  }

  /** Whether the congruences of the single terms already give that of their sum. */
  private static boolean congruenceFollows(Fact fact, List<Fact> others) {
    BigInteger modulus = BigInteger.valueOf(fact.modulus());
    return fact.terms().entrySet().stream()
        .allMatch(
            term -> {
              long step =
                  others.stream()
                      .filter(other -> other.terms().equals(Map.of(term.getKey(), 1L)))
                      .mapToLong(other -> isEquation(other) ? 0 : other.modulus())
                      .findFirst()
                      .orElse(1);
              BigInteger stride =
                  BigInteger.valueOf(step).multiply(BigInteger.valueOf(term.getValue()));
              return stride.mod(modulus).signum() == 0;
            });
  }

  static Fact keep(Fact fact, boolean min, boolean max, boolean congruence) {
    return new Fact(
        fact.terms(),
        min ? fact.min() : OptionalLong.empty(),
        max ? fact.max() : OptionalLong.empty(),
        congruence ? fact.modulus() : 1,
        congruence ? fact.residue() : 0);
  }

  private static boolean saysSomething(Fact fact) {
    return fact.min().isPresent() || fact.max().isPresent() || fact.modulus() > 1;
  }
}
