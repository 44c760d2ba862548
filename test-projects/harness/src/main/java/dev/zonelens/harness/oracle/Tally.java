package dev.zonelens.harness.oracle;

import dev.zonelens.harness.support.Table;
import java.util.List;

/**
 * How much of the reports the runs have put to the test.
 *
 * @param facts evaluations of a fact
 * @param verdicts evaluations of a safe, definite or unreachable verdict
 * @param dropped probes left out because their method outgrew the JVM's limit, or did not compile
 */
public record Tally(long statements, long reached, long facts, long verdicts, long dropped) {
  public static final Tally NONE = new Tally(0, 0, 0, 0, 0);

  static Tally of(List<Probe> probes, long dropped) {
    Tally total = new Tally(0, 0, 0, 0, dropped);
    for (Probe probe : probes) {
      if (probe instanceof FactProbe facts) {
        int statement = facts.isStatement() ? 1 : 0;
        total =
            total.plus(
                new Tally(statement, facts.wasReached() ? statement : 0, probe.evaluated, 0, 0));
      } else {
        total = total.plus(new Tally(0, 0, 0, probe.evaluated, 0));
      }
    }
    return total;
  }

  public Tally plus(Tally other) {
    return new Tally(
        statements + other.statements,
        reached + other.reached,
        facts + other.facts,
        verdicts + other.verdicts,
        dropped + other.dropped);
  }

  public void print(int contradictions) {
    Table table =
        new Table(
            "statements",
            "reached",
            "facts evaluated",
            "verdicts evaluated",
            "probes dropped",
            "contradictions");
    table.add(
        statements, Table.percent(reached, statements), facts, verdicts, dropped, contradictions);
    table.print();
  }
}
