package dev.zonelens.harness.oracle;

import dev.zonelens.report.Fact;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A fact, ready to be evaluated on the values of a list of terms. */
final class Claim {
  private final Fact fact;
  private final List<String> terms;
  private final int[] slots;
  private final long[] coefficients;

  Claim(Fact fact, List<String> terms) {
    this.fact = fact;
    this.terms = terms;
    slots = fact.terms().keySet().stream().mapToInt(terms::indexOf).toArray();
    coefficients = fact.terms().values().stream().mapToLong(Long::longValue).toArray();
  }

  /** Whether each of its terms has a value. */
  boolean isDefined(long[] values) {
    for (int slot : slots) {
      if (values[slot] == Probes.MISSING) {
        return false;
      }
    }
    return true;
  }

  boolean holds(long[] values) {
    try {
      long sum = 0;
      for (int i = 0; i < slots.length; i++) {
        sum = Math.addExact(sum, Math.multiplyExact(coefficients[i], values[slots[i]]));
      }
      return fact.min().orElse(sum) <= sum && sum <= fact.max().orElse(sum) && isCongruent(sum);
    } catch (ArithmeticException overflow) {
      return holdsBeyondLong(values);
    }
  }

  private boolean holdsBeyondLong(long[] values) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < slots.length; i++) {
      sum = sum.add(big(coefficients[i]).multiply(big(values[slots[i]])));
    }
    return (fact.min().isEmpty() || sum.compareTo(big(fact.min().getAsLong())) >= 0)
        && (fact.max().isEmpty() || sum.compareTo(big(fact.max().getAsLong())) <= 0)
        && isCongruent(sum.mod(big(fact.modulus())).longValue());
  }

  private boolean isCongruent(long sum) {
    return Math.floorMod(sum, fact.modulus()) == Math.floorMod(fact.residue(), fact.modulus());
  }

  /** The values that its terms have, as in {@code i = 3, a.length = 3}. */
  String describe(long[] values) {
    return Arrays.stream(slots)
        .mapToObj(slot -> terms.get(slot) + " = " + values[slot])
        .collect(Collectors.joining(", "));
  }

  @Override
  public String toString() {
    String sum =
        fact.terms().entrySet().stream()
            .map(term -> (term.getValue() == 1 ? "" : term.getValue() + " * ") + term.getKey())
            .collect(Collectors.joining(" + "));
    return (fact.min().isPresent() ? fact.min().getAsLong() + " <= " : "")
        + sum
        + (fact.max().isPresent() ? " <= " + fact.max().getAsLong() : "")
        + (fact.modulus() > 1 ? ", " + fact.residue() + " modulo " + fact.modulus() : "");
  }

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }
}
