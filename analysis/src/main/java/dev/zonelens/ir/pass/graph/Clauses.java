package dev.zonelens.ir.pass.graph;

import dev.zonelens.contract.Clause;
import dev.zonelens.contract.Sum;
import dev.zonelens.contract.Term;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.text.Span;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Says a contract's clauses in the variables of a graph. */
public final class Clauses {
  private Clauses() {}

  /** What makes the engine assume a clause; nothing if a term has no value or a sum might wrap. */
  static List<Instruction> assumed(
      Clause clause, Function<Term, @Nullable Operand> values, Span span) {
    Instruction instruction = assumed(clause, values, Instruction.Reason.KNOWN, true, span);
    return instruction == null ? List.of() : List.of(instruction);
  }

  static @Nullable Instruction assumed(
      Clause clause,
      Function<Term, @Nullable Operand> values,
      Instruction.Reason reason,
      boolean outcome,
      Span span) {
    Condition condition = condition(clause, values);
    if (condition == null) {
      return null;
    }
    return clause.modulus() > 1
        ? new Instruction.Congruent(condition.left(), condition.right(), clause.modulus())
        : new Instruction.Assume(
            condition, clause.isReached() ? Instruction.Reason.RESULT : reason, span, outcome);
  }

  /** The clause's comparison, without its modulus; null if it cannot be said. */
  public static @Nullable Condition condition(
      Clause clause, Function<Term, @Nullable Operand> values) {
    Operand left = operand(clause.left(), values);
    Operand right = left == null ? null : operand(clause.right(), values);
    return left == null || right == null ? null : new Condition(left, clause.relation(), right);
  }

  /** Ints are added as longs, so that nothing wraps; a long can only stand alone. */
  static @Nullable Operand operand(Sum sum, Function<Term, @Nullable Operand> values) {
    if (sum.isConstant()) {
      return Operand.of(sum.constant());
    }
    boolean isAlone =
        sum.constant() == 0 && sum.terms().size() == 1 && sum.terms().containsValue(1L);
    Operand total = Operand.of(sum.constant(), IntType.LONG);
    for (Map.Entry<Term, Long> term : sum.terms().entrySet()) {
      Operand value = values.apply(term.getKey());
      if (value == null || isAlone) {
        return value;
      }
      boolean isInt =
          value.isConstant()
              ? value.constant() == (int) value.constant()
              : value.type() != IntType.LONG;
      total = isInt && value.isAtom() ? total.plus(term.getValue(), value) : null;
      if (total == null) {
        return null;
      }
    }
    return total;
  }
}
