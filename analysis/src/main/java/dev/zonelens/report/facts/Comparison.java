package dev.zonelens.report.facts;

import dev.zonelens.report.Fact;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** A bound as a programmer writes it: {@code i + 2 < n} for {@code i − n ≤ −3}. */
record Comparison(Side left, Operator operator, Side right) {
  /** A sum of terms and a constant. */
  record Side(Map<String, Long> terms, BigInteger constant) {
    boolean isConstant() {
      return terms.isEmpty();
    }

    boolean hasArithmetic() {
      return !isConstant() && !(Terms.isSingle(terms) && constant.signum() == 0);
    }
  }

  enum Operator {
    LESS("<", "<"),
    AT_MOST("≤", "<="),
    EQUAL("=", "=="),
    AT_LEAST("≥", ">=");

    final String symbol;
    final String java;

    Operator(String symbol, String java) {
      this.symbol = symbol;
      this.java = java;
    }
  }

  /** The fact's bounds: one equation, or its inequalities with the smaller side on the left. */
  static List<Comparison> of(Fact fact) {
    if (fact.min().isPresent() && fact.min().equals(fact.max())) {
      return List.of(equation(fact.terms(), fact.min().getAsLong()));
    }
    return Inequality.of(fact).stream().map(Comparison::of).toList();
  }

  private static Comparison of(Inequality inequality) {
    Map<String, Long> small = Terms.positive(inequality.terms());
    Map<String, Long> large = Terms.positive(Terms.negate(inequality.terms()));
    BigInteger limit = inequality.limit();
    if (small.isEmpty()) {
      return new Comparison(new Side(small, limit.negate()), Operator.AT_MOST, bare(large));
    }
    if (large.isEmpty() || limit.signum() >= 0) {
      return new Comparison(bare(small), Operator.AT_MOST, new Side(large, limit));
    }
    // "i + 2 < a.length" names the last index that is in range, which "i ≤ a.length - 3" hides.
    BigInteger offset = limit.negate().subtract(BigInteger.ONE);
    return new Comparison(new Side(small, offset), Operator.LESS, bare(large));
  }

  /** The equation with the first term on the left. */
  static Comparison equation(Map<String, Long> terms, long value) {
    boolean flip = terms.values().iterator().next() < 0;
    Map<String, Long> sum = flip ? Terms.negate(terms) : terms;
    BigInteger constant = flip ? BigInteger.valueOf(value).negate() : BigInteger.valueOf(value);
    return new Comparison(
        bare(Terms.positive(sum)),
        Operator.EQUAL,
        new Side(Terms.positive(Terms.negate(sum)), constant));
  }

  private static Side bare(Map<String, Long> terms) {
    return new Side(terms, BigInteger.ZERO);
  }

  /** This comparison as it reads on its own: {@code i ≥ 0} for {@code 0 ≤ i}. */
  Comparison alone() {
    return left.isConstant()
        ? new Comparison(/* left= */ right, Operator.AT_LEAST, /* right= */ left)
        : this;
  }
}
