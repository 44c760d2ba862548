package dev.zonelens.report.facts;

import dev.zonelens.report.Fact;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Recognises relations that are true, but tell a reader nothing about the program's intent. */
final class Coincidences {
  /** A gap up to this size is what guards and increments make on purpose. */
  private static final long DELIBERATE_GAP = 2;

  /** A wider gap is what is left of a limit: {@code end ≤ last + 2080374783}. */
  private static final BigInteger WIDEST_GAP = BigInteger.ONE.shiftLeft(20);

  private static final Pattern SUM_OPERATOR = Pattern.compile("\\s*[-+*()]+\\s*");

  private final Map<String, Fact> ranges = new HashMap<>();

  Coincidences(List<Fact> facts) {
    facts.stream()
        .filter(fact -> Terms.isSingle(fact.terms()))
        .forEach(fact -> ranges.put(fact.terms().keySet().iterator().next(), fact));
  }

  /**
   * Whether a bound on a difference is nearer to what the two ranges give than to 0: with {@code
   * peak ≤ 255} and {@code i ≥ 0}, that is so of {@code peak ≤ i + 252}.
   */
  boolean isLoose(Inequality bound) {
    Map<String, Long> terms = bound.terms();
    if (terms.size() > 1 && bound.limit().compareTo(WIDEST_GAP) > 0) {
      return true;
    }
    if (terms.size() != 2 || !terms.containsValue(1L) || !terms.containsValue(-1L)) {
      return false;
    }
    Fact larger = ranges.get(onlyPositive(terms));
    Fact smaller = ranges.get(onlyPositive(Terms.negate(terms)));
    if (larger == null || larger.max().isEmpty()) {
      return false;
    }
    BigInteger widestGap =
        BigInteger.valueOf(larger.max().getAsLong())
            .subtract(BigInteger.valueOf(smaller == null ? 0 : smaller.min().orElse(0)));
    return bound.limit().compareTo(BigInteger.valueOf(DELIBERATE_GAP)) > 0
        && bound.limit().shiftLeft(1).compareTo(widestGap) >= 0;
  }

  /** Whether a fact is what is left of a division: {@code 2 * middle ≤ low + high}. */
  static boolean isRounding(Fact fact) {
    return fact.terms().size() > 2
        && !FactSelection.isEquation(fact)
        && fact.terms().values().stream().anyMatch(c -> c != 1 && c != -1);
  }

  /** Whether a congruence is what {@code y = 1000 * x} leaves: {@code y ≡ x (mod 999)}. */
  static boolean isScaling(Fact fact) {
    return fact.terms().size() > 1 && fact.modulus() > 64 && fact.modulus() % 2 == 1;
  }

  /** Whether a fact only relates a sum, such as the term {@code i + 1}, to its own operands. */
  static boolean restatesSum(Fact fact) {
    List<String> terms = List.copyOf(fact.terms().keySet());
    return terms.size() > 1
        && terms.stream()
            .filter(Terms::isCompound)
            .anyMatch(
                sum -> {
                  List<String> operands = List.of(SUM_OPERATOR.split(sum));
                  return terms.stream()
                      .allMatch(t -> operands.containsAll(List.of(SUM_OPERATOR.split(t))));
                });
  }

  private static String onlyPositive(Map<String, Long> terms) {
    return Terms.positive(terms).keySet().iterator().next();
  }
}
