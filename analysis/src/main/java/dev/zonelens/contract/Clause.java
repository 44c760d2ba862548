package dev.zonelens.contract;

import dev.zonelens.ir.Condition;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/**
 * A linear comparison among terms: {@code r + a <= this}.
 *
 * @param modulus above 1 for an equation that holds only up to its multiples; otherwise 0
 * @param isReached whether ordinary input really meets the limit, so that it is evidence
 */
public record Clause(
    Sum left, Condition.Relation relation, Sum right, long modulus, boolean isReached) {
  public Clause(Sum left, Condition.Relation relation, Sum right) {
    this(left, relation, right, 0, false);
  }

  public static Clause atMost(Sum left, Sum right) {
    return new Clause(left, Condition.Relation.AT_MOST, right);
  }

  public Clause reached(boolean isMet) {
    return new Clause(left, relation, right, modulus, isMet);
  }

  /** The opposite of a clause that is no congruence. */
  public Clause negate() {
    return switch (relation) {
      case LESS -> new Clause(/* left= */ right, Condition.Relation.AT_MOST, /* right= */ left);
      case AT_MOST -> new Clause(/* left= */ right, Condition.Relation.LESS, /* right= */ left);
      case EQUAL -> new Clause(left, Condition.Relation.UNEQUAL, right);
      case UNEQUAL -> new Clause(left, Condition.Relation.EQUAL, right);
    };
  }

  public List<Term> terms() {
    List<Term> terms = new ArrayList<>(2);
    left.terms().forEach((term, factor) -> terms.add(term));
    right.terms().forEach((term, factor) -> terms.add(term));
    return terms;
  }

  public boolean mentions(Predicate<Term> chosen) {
    return left.mentions(chosen) || right.mentions(chosen);
  }

  /** Whether this is a plain equation. */
  public boolean isEquation() {
    return relation == Condition.Relation.EQUAL && modulus == 0;
  }

  /** Whether this has the shape {@code term = …}. */
  public boolean defines(Term term) {
    return isEquation() && left.equals(Sum.of(term));
  }

  /** Whether it holds of these values. */
  public boolean holds(ToLongFunction<Term> values) {
    BigInteger gap = valueOf(right, values).subtract(valueOf(left, values));
    return switch (relation) {
      case LESS -> gap.signum() > 0;
      case AT_MOST -> gap.signum() >= 0;
      case EQUAL -> (modulus > 1 ? gap.mod(BigInteger.valueOf(modulus)) : gap).signum() == 0;
      case UNEQUAL -> gap.signum() != 0;
    };
  }

  /** Whether it is about one term alone, and false of this value. */
  public boolean rulesOut(Term term, long value) {
    return !mentions(other -> !other.equals(term)) && !holds(any -> value);
  }

  private static BigInteger valueOf(Sum sum, ToLongFunction<Term> values) {
    BigInteger total = BigInteger.valueOf(sum.constant());
    for (Map.Entry<Term, Long> term : sum.terms().entrySet()) {
      total =
          total.add(
              BigInteger.valueOf(values.applyAsLong(term.getKey()))
                  .multiply(BigInteger.valueOf(term.getValue())));
    }
    return total;
  }
}
