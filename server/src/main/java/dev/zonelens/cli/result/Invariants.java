package dev.zonelens.cli.result;

import dev.zonelens.report.ClassReport;
import dev.zonelens.report.Fact;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.MethodContract;
import dev.zonelens.report.Observation;
import dev.zonelens.report.facts.FactSelection;
import dev.zonelens.report.facts.FactWording;
import java.util.ArrayList;
import java.util.List;

/** What holds before a statement, of a method and of a class, in words. */
public final class Invariants {
  /** More would not be read; the JSON report has them all. */
  private static final int MOST_FACTS = 12;

  private Invariants() {}

  public static List<String> words(Observation statement) {
    return statement.reachable() ? words(statement.facts()) : List.of("unreachable");
  }

  public static List<String> words(ClassReport type) {
    return words(type.invariant());
  }

  /** A member's contract, such as {@code requires n ≥ 1} and {@code returns result ≥ 0}. */
  public static List<String> words(MemberReport member) {
    MethodContract contract = member.contract();
    List<String> words = new ArrayList<>();
    if (contract != null) {
      contract.requires().forEach(condition -> words.add("requires " + condition.text()));
      if (contract.outcomes().isEmpty()) {
        words.add("never returns");
      } else if (!contract.returns().isEmpty()) {
        words.add("returns " + contract.returns());
      }
    }
    return words;
  }

  private static List<String> words(List<Fact> facts) {
    return FactWording.phrases(FactSelection.select(facts, MOST_FACTS));
  }
}
