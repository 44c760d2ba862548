package dev.zonelens.report.facts;

import dev.zonelens.report.Fact;
import dev.zonelens.report.facts.Comparison.Operator;
import dev.zonelens.report.facts.Comparison.Side;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Puts facts into words. It says all that a fact holds: {@link FactSelection} does the pruning. */
public final class FactWording {
  /** Operators that bind less tightly than a sum, so that a term with one needs parentheses. */
  private static final Pattern LOOSE_OPERATOR = Pattern.compile("[&|^?<>=]");

  private FactWording() {}

  /**
   * One fact, such as {@code i < a.length}. A fact about one term starts with that term: {@code x ∈
   * {-5, -3, …, 5}}.
   */
  public static String text(Fact fact) {
    return values(fact).orElseGet(() -> String.join(", ", phrases(List.of(fact))));
  }

  /** Several facts, with bounds that share a side joined up: {@code 0 ≤ i < a.length}. */
  public static List<String> phrases(List<Fact> facts) {
    List<Comparison> unsaid = new ArrayList<>();
    facts.stream().filter(f -> !isProgression(f)).forEach(f -> unsaid.addAll(Comparison.of(f)));
    List<String> phrases = new ArrayList<>();
    for (Fact fact : facts) {
      if (isProgression(fact)) {
        phrases.add(text(fact));
        continue;
      }
      for (Comparison comparison : Comparison.of(fact)) {
        if (unsaid.remove(comparison)) {
          phrases.add(chain(comparison, unsaid));
        }
      }
      if (fact.modulus() > 1 && !FactSelection.isEquation(fact)) {
        phrases.add(congruence(fact));
      }
    }
    return phrases;
  }

  /**
   * A Java expression that is true, under Java's own arithmetic, whenever the fact is. It leaves
   * out any part of the fact that could overflow, and is empty if no part is left.
   *
   * @param fitsInt whether a term's type is {@code int} or narrower; the others are {@code long}
   */
  public static Optional<String> javaCondition(Fact fact, Predicate<String> fitsInt) {
    return JavaCondition.of(fact, fitsInt);
  }

  /** Whether listing values is the shortest wording. With one end open, "even" or "odd" is. */
  private static boolean isProgression(Fact fact) {
    return Terms.isSingle(fact.terms())
        && fact.modulus() > 1
        && fact.min().isPresent()
        && (fact.max().isPresent() || fact.modulus() > 2)
        && !FactSelection.isEquation(fact);
  }

  /** The set that a single term lies in, unless one comparison or congruence says it better. */
  private static Optional<String> values(Fact fact) {
    if (!Terms.isSingle(fact.terms()) || FactSelection.isEquation(fact)) {
      return Optional.empty();
    }
    String member = side(new Side(fact.terms(), BigInteger.ZERO)) + " ∈ ";
    BigInteger step = BigInteger.valueOf(fact.modulus());
    BigInteger residue = BigInteger.valueOf(fact.residue());
    BigInteger min = BigInteger.valueOf(fact.min().orElse(0));
    BigInteger max = BigInteger.valueOf(fact.max().orElse(0));
    BigInteger first = min.add(residue.subtract(min).mod(step));
    BigInteger last = max.subtract(max.subtract(residue).mod(step));
    if (fact.min().isPresent() && fact.max().isPresent()) {
      return Optional.of(member + progression(first, step, last));
    }
    if (fact.modulus() > 1 && fact.min().isPresent()) {
      BigInteger second = first.add(step);
      return Optional.of(member + "{" + first + ", " + second + ", " + second.add(step) + ", …}");
    }
    if (fact.modulus() > 1 && fact.max().isPresent()) {
      return Optional.of(member + "{…, " + last.subtract(step) + ", " + last + "}");
    }
    return Optional.empty();
  }

  private static String progression(BigInteger first, BigInteger step, BigInteger last) {
    BigInteger steps = last.subtract(first).divide(step);
    if (step.equals(BigInteger.ONE) && !steps.equals(BigInteger.ONE)) {
      return "[" + first + ", " + last + "]";
    }
    if (steps.compareTo(BigInteger.valueOf(3)) > 0) {
      return "{" + first + ", " + first.add(step) + ", …, " + last + "}";
    }
    StringJoiner all = new StringJoiner(", ", "{", "}");
    for (BigInteger value = first; value.compareTo(last) <= 0; value = value.add(step)) {
      all.add(value.toString());
    }
    return all.toString();
  }

  /** Grows a comparison at both ends with those that it takes out of {@code unsaid}. */
  private static String chain(Comparison start, List<Comparison> unsaid) {
    Deque<Comparison> chain = new ArrayDeque<>(List.of(start));
    for (int i = 0; i < unsaid.size(); i++) {
      Comparison next = unsaid.get(i);
      if (links(chain.getLast(), next)) {
        chain.addLast(next);
      } else if (links(next, chain.getFirst())) {
        chain.addFirst(next);
      } else {
        continue;
      }
      unsaid.remove(i);
      i = -1;
    }
    List<Comparison> links = chain.size() == 1 ? List.of(start.alone()) : List.copyOf(chain);
    StringBuilder text = new StringBuilder(side(links.get(0).left()));
    links.forEach(c -> text.append(' ').append(c.operator().symbol + ' ' + side(c.right())));
    return text.toString();
  }

  private static boolean links(Comparison left, Comparison right) {
    return left.operator() != Operator.EQUAL
        && right.operator() != Operator.EQUAL
        && !left.right().isConstant()
        && left.right().equals(right.left());
  }

  private static String congruence(Fact fact) {
    long modulus = fact.modulus();
    Comparison equation = Comparison.equation(fact.terms(), fact.residue());
    BigInteger residue = equation.right().constant().mod(BigInteger.valueOf(modulus));
    String left = side(equation.left());
    if (equation.right().isConstant() && modulus == 2) {
      return left + (residue.signum() == 0 ? " is even" : " is odd");
    }
    if (equation.right().isConstant() && residue.signum() == 0) {
      return left + " is a multiple of " + modulus;
    }
    return left
        + " ≡ "
        + side(new Side(equation.right().terms(), residue))
        + " (mod "
        + modulus
        + ")";
  }

  private static String side(Side side) {
    if (side.isConstant()) {
      return side.constant().toString();
    }
    StringJoiner sum = new StringJoiner(" + ");
    side.terms()
        .forEach(
            (term, coefficient) -> {
              boolean wrap =
                  Terms.isCompound(term)
                      && (side.hasArithmetic()
                          || LOOSE_OPERATOR.matcher(Terms.outermost(term)).find());
              sum.add(
                  (coefficient == 1 ? "" : coefficient + " * ") + (wrap ? "(" + term + ")" : term));
            });
    int sign = side.constant().signum();
    return sign == 0 ? sum.toString() : sum + (sign < 0 ? " - " : " + ") + side.constant().abs();
  }
}
