package dev.zonelens.report.facts;

import dev.zonelens.report.Fact;
import dev.zonelens.report.facts.Comparison.Side;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Writes a fact as Java. A fact speaks of mathematical integers, so its sums are worked out in
 * {@code long}, where a few small multiples of {@code int}s cannot overflow.
 */
final class JavaCondition {
  private static final long MAX_COEFFICIENT = 1 << 20;
  private static final int MAX_CONSTANT_BITS = 60;

  private JavaCondition() {}

  static Optional<String> of(Fact fact, Predicate<String> fitsInt) {
    List<String> parts = new ArrayList<>();
    for (Comparison bound : Comparison.of(fact)) {
      Comparison c = bound.alone();
      if (isExact(c.left(), fitsInt) && isExact(c.right(), fitsInt)) {
        parts.add(side(c.left()) + " " + c.operator().java + " " + side(c.right()));
      }
    }
    if (fact.modulus() > 1 && !FactSelection.isEquation(fact)) {
      congruence(fact, fitsInt).ifPresent(parts::add);
    }
    return parts.isEmpty() ? Optional.empty() : Optional.of(String.join(" && ", parts));
  }

  /** Compares a remainder with 0 only, because its sign follows the dividend's. */
  private static Optional<String> congruence(Fact fact, Predicate<String> fitsInt) {
    long residue = Math.floorMod(fact.residue(), fact.modulus());
    boolean odd = fact.modulus() == 2 && residue == 1;
    Side dividend = new Side(fact.terms(), BigInteger.valueOf(odd ? 0 : -residue));
    if (!isExact(dividend, fitsInt)) {
      return Optional.empty();
    }
    String text = dividend.hasArithmetic() ? "(" + side(dividend) + ")" : side(dividend);
    String modulus = literal(BigInteger.valueOf(fact.modulus()));
    return Optional.of(text + " % " + modulus + (odd ? " != 0" : " == 0"));
  }

  private static boolean isExact(Side side, Predicate<String> fitsInt) {
    if (!side.hasArithmetic()) {
      return side.constant().bitLength() < Long.SIZE;
    }
    return side.constant().bitLength() <= MAX_CONSTANT_BITS
        && side.terms().keySet().stream().allMatch(fitsInt)
        && side.terms().values().stream()
            .allMatch(c -> -MAX_COEFFICIENT <= c && c <= MAX_COEFFICIENT);
  }

  private static String side(Side side) {
    if (side.isConstant()) {
      return literal(side.constant());
    }
    StringBuilder sum = new StringBuilder();
    for (Map.Entry<String, Long> term : side.terms().entrySet()) {
      String operand = Terms.isCompound(term.getKey()) ? "(" + term.getKey() + ")" : term.getKey();
      long coefficient = term.getValue();
      if (!sum.isEmpty()) {
        sum.append(coefficient < 0 ? " - " : " + ");
        coefficient = Math.abs(coefficient);
      } else if (coefficient == 1 && side.terms().size() > 1) {
        sum.append("(long) ");
      }
      sum.append(coefficient == 1 ? operand : coefficient + "L * " + operand);
    }
    BigInteger constant = side.constant();
    if (constant.signum() != 0) {
      sum.append(constant.signum() < 0 ? " - " : " + ").append(constant.abs()).append('L');
    }
    return sum.toString();
  }

  private static String literal(BigInteger value) {
    return value.bitLength() < Integer.SIZE ? value.toString() : value + "L";
  }
}
