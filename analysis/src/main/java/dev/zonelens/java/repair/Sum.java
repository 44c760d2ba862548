package dev.zonelens.java.repair;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;

/** A constant plus multiples of terms, each of which is the plain text of an expression. */
record Sum(Map<String, Long> terms, long constant) {
  static Sum of(long constant) {
    return new Sum(Map.of(), constant);
  }

  static Sum of(String term) {
    return new Sum(Map.of(term, 1L), 0);
  }

  Sum plus(long number) {
    return new Sum(terms, constant + number);
  }

  Sum plus(long factor, Sum other) {
    Map<String, Long> sum = new HashMap<>(terms);
    other.terms.forEach((term, coefficient) -> sum.merge(term, factor * coefficient, Long::sum));
    sum.values().removeIf(coefficient -> coefficient == 0);
    return new Sum(sum, constant + factor * other.constant);
  }

  Sum minus(Sum other) {
    return plus(-1, other);
  }

  long coefficient(String term) {
    return terms.getOrDefault(term, 0L);
  }

  /** This sum with a value in the place of a term. */
  Sum with(String term, Sum value) {
    return plus(coefficient(term), value.minus(of(term)));
  }

  /** Its value, if it has no terms. */
  OptionalLong value() {
    return terms.isEmpty() ? OptionalLong.of(constant) : OptionalLong.empty();
  }

  boolean is(long number) {
    return terms.isEmpty() && constant == number;
  }
}
