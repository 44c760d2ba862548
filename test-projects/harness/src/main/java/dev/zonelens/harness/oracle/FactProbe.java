package dev.zonelens.harness.oracle;

import dev.zonelens.report.Fact;
import dev.zonelens.report.Observation;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares an observation's facts with the values that their terms really have. */
final class FactProbe extends Probe {
  private final Observation observation;
  private final List<String> terms;
  private int lastRun;
  private long hitsInRun;

  FactProbe(Subject subject, Observation observation) {
    super(subject, observation.span().start());
    this.observation = observation;
    this.terms =
        observation.facts().stream().flatMap(f -> f.terms().keySet().stream()).distinct().toList();
  }

  /** The terms whose values {@link #test} wants, in order. */
  List<String> terms() {
    return terms;
  }

  /** Counts a hit, and returns the number of earlier ones in the same run. */
  long hit(int run) {
    if (run != lastRun) {
      lastRun = run;
      hitsInRun = 0;
    }
    return hitsInRun++;
  }

  boolean wasReached() {
    return hitsInRun > 0;
  }

  boolean isStatement() {
    return observation.kind() == Observation.Kind.STATEMENT;
  }

  /** Tests each fact whose terms all have values; a term that would have thrown is null. */
  void test(@Nullable Object[] values) {
    if (!observation.reachable()) {
      contradict(place() + " is called unreachable, but it was reached");
    }
    for (Fact fact : observation.facts()) {
      BigInteger sum = sum(fact, values);
      if (sum != null) {
        evaluated++;
        if (!allows(fact, sum)) {
          contradict(
              "%s claims %s, but %s".formatted(place(), describe(fact), describe(fact, values)));
        }
      }
    }
  }

  private @Nullable BigInteger sum(Fact fact, @Nullable Object[] values) {
    BigInteger sum = BigInteger.ZERO;
    for (Map.Entry<String, Long> term : fact.terms().entrySet()) {
      Object value = values[terms.indexOf(term.getKey())];
      if (value == null) {
        return null;
      }
      sum = sum.add(big(term.getValue()).multiply(big(number(value))));
    }
    return sum;
  }

  private static boolean allows(Fact fact, BigInteger sum) {
    return (fact.min().isEmpty() || sum.compareTo(big(fact.min().getAsLong())) >= 0)
        && (fact.max().isEmpty() || sum.compareTo(big(fact.max().getAsLong())) <= 0)
        && (fact.modulus() == 1
            || sum.subtract(big(fact.residue())).mod(big(fact.modulus())).signum() == 0);
  }

  private static long number(@Nullable Object value) {
    if (value instanceof Number number) {
      return number.longValue();
    }
    return value instanceof Character c ? c : Boolean.TRUE.equals(value) ? 1 : 0;
  }

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }

  private String place() {
    String kind = observation.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return observation.subject().isEmpty() ? kind : kind + " of '" + observation.subject() + "'";
  }

  private static String describe(Fact fact) {
    String sum =
        fact.terms().entrySet().stream()
            .map(term -> (term.getValue() == 1 ? "" : term.getValue() + " * ") + term.getKey())
            .collect(Collectors.joining(" + "));
    return (fact.min().isPresent() ? fact.min().getAsLong() + " <= " : "")
        + sum
        + (fact.max().isPresent() ? " <= " + fact.max().getAsLong() : "")
        + (fact.modulus() > 1 ? ", " + fact.residue() + " modulo " + fact.modulus() : "");
  }

  private String describe(Fact fact, @Nullable Object[] values) {
    return IntStream.range(0, terms.size())
        .filter(i -> fact.terms().containsKey(terms.get(i)))
        .mapToObj(i -> terms.get(i) + " = " + number(values[i]))
        .collect(Collectors.joining(", "));
  }
}
