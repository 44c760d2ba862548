package dev.zonelens.harness.probe;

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

  /** The distinct terms of some facts. */
  static List<String> terms(List<Fact> facts) {
    return facts.stream().flatMap(fact -> fact.terms().keySet().stream()).distinct().toList();
  }

  static List<Claim> all(List<Fact> facts, List<String> terms) {
    return facts.stream().map(fact -> new Claim(fact, terms)).toList();
  }

  /** Whether the values break it. A term that goes through null excuses it. */
  boolean isBroken(long[] values) {
    for (int slot : slots) {
      if (values[slot] == Values.OUT_OF_RANGE) {
        return isDefined(values);
      }
    }
    return isDefined(values) && !holds(values);
  }

  boolean namesASize() {
    return fact.terms().keySet().stream().anyMatch(term -> term.endsWith(".size()"));
  }

  /** Whether each of its terms has a value. */
  boolean isDefined(long[] values) {
    for (int slot : slots) {
      if (values[slot] == Values.MISSING) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(long[] values) {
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

  /** The fact and what breaks it, as in {@code 0 <= i, but i = -1}. */
  String describe(long[] values) {
    return Arrays.stream(slots)
        .mapToObj(
            slot ->
                terms.get(slot)
                    + (values[slot] == Values.OUT_OF_RANGE
                        ? " is no element"
                        : " = " + values[slot]))
        .collect(Collectors.joining(", ", this + ", but ", ""));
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
