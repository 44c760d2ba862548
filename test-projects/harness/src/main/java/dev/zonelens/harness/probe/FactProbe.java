package dev.zonelens.harness.probe;

import dev.zonelens.report.Observation;
import java.util.List;
import java.util.Locale;

/** Compares an observation's facts with the values that their terms really have. */
public final class FactProbe extends Probe {
  private final Observation observation;
  private final List<String> terms;
  private final Claim[] claims;
  private final long[] evaluations;

  public FactProbe(Subject subject, Observation observation) {
    super(subject, observation.span());
    this.observation = observation;
    this.terms = Claim.terms(observation.facts());
    this.claims = Claim.all(observation.facts(), terms).toArray(Claim[]::new);
    this.evaluations = new long[claims.length];
  }

  /** The terms whose values {@link #test} wants, in order. */
  public List<String> terms() {
    return terms;
  }

  @Override
  public void count(Tally tally) {
    if (observation.kind() == Observation.Kind.STATEMENT) {
      tally.add(Count.STATEMENTS, 1);
      tally.add(Count.STATEMENTS_REACHED, wasReached() ? 1 : 0);
    }
    for (int i = 0; i < claims.length; i++) {
      tally.add(claims[i].namesASize() ? Count.SIZE_FACTS : Count.FACTS, evaluations[i]);
    }
  }

  /** Tests each fact whose terms all have values. */
  void test(long[] values) {
    if (!observation.reachable()) {
      contradict("is called unreachable, but it was reached");
    }
    for (int slot = 0; slot < values.length; slot++) {
      if (values[slot] == Values.OUT_OF_RANGE) {
        contradict("names " + terms.get(slot) + ", but an index in it is out of range");
      }
    }
    for (int i = 0; i < claims.length; i++) {
      if (claims[i].isDefined(values)) {
        evaluations[i]++;
        if (claims[i].isBroken(values) && contradiction() == null) {
          contradict("claims " + claims[i].describe(values));
        }
      }
    }
  }

  private void contradict(String message) {
    String kind = observation.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    String of = observation.subject().isEmpty() ? " " : " of '" + observation.subject() + "' ";
    contradict(Contradiction.Kind.FALSE_FACT, kind + of + message);
  }
}
