package dev.zonelens.cli;

import dev.zonelens.report.Observation;
import dev.zonelens.report.facts.FactSelection;
import dev.zonelens.report.facts.FactWording;
import java.util.List;

/** What holds before a statement, in words. */
final class Invariants {
  /** More would not be read; the JSON report has them all. */
  private static final int MOST_FACTS = 12;

  private Invariants() {}

  static List<String> words(Observation statement) {
    if (!statement.reachable()) {
      return List.of("unreachable");
    }
    return FactWording.phrases(FactSelection.select(statement.facts(), MOST_FACTS));
  }
}
