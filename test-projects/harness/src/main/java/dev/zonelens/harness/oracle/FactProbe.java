package dev.zonelens.harness.oracle;

import dev.zonelens.report.Observation;
import java.util.List;
import java.util.Locale;

/** Compares an observation's facts with the values that their terms really have. */
final class FactProbe extends Probe {
  private final Observation observation;
  private final List<String> terms;
  private final Claim[] claims;
  private int lastRun;
  private long hitsInRun;

  FactProbe(Subject subject, Observation observation) {
    super(subject, observation.span().start());
    this.observation = observation;
    this.terms =
        observation.facts().stream().flatMap(f -> f.terms().keySet().stream()).distinct().toList();
    this.claims = observation.facts().stream().map(f -> new Claim(f, terms)).toArray(Claim[]::new);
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

  /** Tests each fact whose terms all have values. */
  void test(long[] values) {
    if (!observation.reachable()) {
      contradict(place() + " is called unreachable, but it was reached");
    }
    for (int slot = 0; slot < values.length; slot++) {
      if (values[slot] == Probes.OUT_OF_RANGE) {
        contradict(place() + " names " + terms.get(slot) + ", but an index in it is out of range");
      }
    }
    for (Claim claim : claims) {
      if (claim.isDefined(values)) {
        evaluated++;
        if (!claim.holds(values) && contradiction() == null) {
          contradict(place() + " claims " + claim + ", but " + claim.describe(values));
        }
      }
    }
  }

  private String place() {
    String kind = observation.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return observation.subject().isEmpty() ? kind : kind + " of '" + observation.subject() + "'";
  }
}
