package dev.zonelens.contract;

import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** Terms with coefficients, and a constant, in mathematical integers. */
public record Sum(Map<Term, Long> terms, long constant) {
  public static Sum of(long constant) {
    return new Sum(Map.of(), constant);
  }

  public static Sum of(Term term) {
    return new Sum(Map.of(term, 1L), 0);
  }

  public Sum plus(long offset) {
    return new Sum(terms, constant + offset);
  }

  public boolean isConstant() {
    return terms.isEmpty();
  }

  boolean mentions(Predicate<Term> chosen) {
    for (Term term : terms.keySet()) {
      if (chosen.test(term)) {
        return true;
      }
    }
    return false;
  }

  /** The sum as Java would write it, given the text of each term. */
  public String text(Function<Term, String> names) {
    StringBuilder text = new StringBuilder();
    terms.forEach(
        (term, factor) -> {
          text.append(text.isEmpty() ? (factor < 0 ? "-" : "") : (factor < 0 ? " - " : " + "));
          text.append(Math.abs(factor) == 1 ? "" : Math.abs(factor) + " * ")
              .append(names.apply(term));
        });
    if (text.isEmpty()) {
      return Long.toString(constant);
    }
    return constant == 0
        ? text.toString()
        : text + (constant < 0 ? " - " : " + ") + Math.abs(constant);
  }
}
