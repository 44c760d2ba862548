package dev.zonelens.cli;

import dev.zonelens.report.Observation;
import java.util.List;

/** What holds before a statement, in words. */
final class Invariants {
  private Invariants() {}

  static List<String> words(Observation statement) {
    if (!statement.reachable()) {
      return List.of("unreachable");
    }
    return statement.facts().stream().map(Object::toString).toList();
  }
}
