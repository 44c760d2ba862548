package dev.zonelens.report.facts;

import dev.zonelens.report.Fact;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One side of a fact: the sum of coefficient × term is at most {@code limit}. */
record Inequality(Map<String, Long> terms, BigInteger limit) {
  /** The fact's lower bound, then its upper bound, as far as it has them. */
  static List<Inequality> of(Fact fact) {
    List<Inequality> sides = new ArrayList<>();
    fact.min().ifPresent(min -> sides.add(atLeast(fact.terms(), min)));
    fact.max().ifPresent(max -> sides.add(atMost(fact.terms(), max)));
    return sides;
  }

  static Inequality atMost(Map<String, Long> terms, long max) {
    return new Inequality(terms, BigInteger.valueOf(max));
  }

  static Inequality atLeast(Map<String, Long> terms, long min) {
    return new Inequality(Terms.negate(terms), BigInteger.valueOf(min).negate());
  }

  /** Whether at most {@code depth} of the premises add up to this inequality or a tighter one. */
  boolean followsFrom(List<Inequality> premises, int depth) {
    if (terms.isEmpty()) {
      return limit.signum() >= 0;
    }
    if (depth == 0) {
      return false;
    }
    // Some premise has to account for the first term, so trying only those loses no proof.
    Map.Entry<String, Long> first = terms.entrySet().iterator().next();
    return premises.stream()
        .filter(p -> Long.signum(p.terms.getOrDefault(first.getKey(), 0L)) == sign(first))
        .anyMatch(p -> minus(p).followsFrom(premises, depth - 1));
  }

  private static int sign(Map.Entry<String, Long> term) {
    return Long.signum(term.getValue());
  }

  private Inequality minus(Inequality other) {
    Map<String, Long> rest = new LinkedHashMap<>(terms);
    other.terms.forEach((term, coefficient) -> rest.merge(term, -coefficient, Long::sum));
    rest.values().removeIf(coefficient -> coefficient == 0);
    return new Inequality(rest, limit.subtract(other.limit));
  }
}
