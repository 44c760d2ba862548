package dev.zonelens.ir.pass.graph;

import dev.zonelens.ir.Instruction;
import java.util.List;

/**
 * A call's value, and for a boolean the ways in which each answer comes about.
 *
 * @param whenTrue any one of these lists of instructions runs if the answer is true
 */
record Outcome(Value value, List<List<Instruction>> whenTrue, List<List<Instruction>> whenFalse) {
  private static final List<List<Instruction>> SILENT = List.of(List.of());

  static Outcome of(Value value) {
    return new Outcome(value, SILENT, SILENT);
  }

  boolean tellsNothing() {
    return whenTrue.equals(SILENT) && whenFalse.equals(SILENT);
  }
}
