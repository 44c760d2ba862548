package dev.zonelens.ir.pass;

import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Operator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the sign of a result tells of its operands, which no convex domain can keep: {@code x % 2 ==
 * 1} says that x is positive, and {@code (a | b) >= 0} that neither is negative.
 */
final class Signs {
  private static final int MAX_CONSEQUENCES = 8;

  /** The definitions that hold at the comparison. */
  private final List<Instruction.Definition> known;

  Signs(List<Instruction.Definition> known) {
    this.known = known;
  }

  /** What else holds if a comparison of a result with a constant does. */
  List<Condition> consequences(Condition condition) {
    List<Condition> found = new ArrayList<>(0);
    Condition.Relation relation = condition.relation();
    boolean isEqual = relation == Condition.Relation.EQUAL;
    long gap = relation == Condition.Relation.LESS ? 1 : 0;
    if (relation == Condition.Relation.UNEQUAL) {
      if (condition.right().isConstant() && condition.right().constant() == 0) {
        notZero(condition.left(), found);
      }
    } else {
      if (condition.left().isConstant()) {
        bound(condition.right(), condition.left().constant(), gap, isEqual, 1, found);
      } else if (condition.right().isConstant()) {
        bound(condition.left(), condition.right().constant(), gap, isEqual, -1, found);
      }
    }
    return found;
  }

  /** Takes a limit from below if {@code side} is 1, and from above if it is −1. */
  private void bound(
      Operand result, long limit, long gap, boolean isEqual, int side, List<Condition> found) {
    long sign = Long.signum(limit) == 0 ? side * gap : Long.signum(limit);
    if (sign >= 0 && (isEqual || side > 0)) {
      notNegative(result, sign > 0, found);
    } else if (sign < 0 && (isEqual || side < 0)) {
      Instruction.Compute source = sourceOf(result);
      if (source != null && source.operator() == Operator.REMAINDER) {
        found.add(Condition.less(source.left(), Operand.ZERO));
      }
    }
  }

  private void notNegative(Operand result, boolean isPositive, List<Condition> found) {
    Instruction.Compute source = sourceOf(result);
    if (source == null || found.size() >= MAX_CONSEQUENCES) {
      return;
    }
    if (isPositive) {
      notZero(result, found);
    }
    if (source.operator() == Operator.REMAINDER && isPositive) {
      found.add(Condition.less(Operand.ZERO, source.left()));
    } else if (source.operator() == Operator.OR) {
      for (Operand operand : source.operands()) {
        found.add(Condition.atMost(Operand.ZERO, operand));
        notNegative(operand, false, found);
      }
    }
  }

  /** A product or an absolute value is 0 if an operand is. */
  private void notZero(Operand result, List<Condition> found) {
    Instruction.Compute source = sourceOf(result);
    if (source != null
        && (source.operator() == Operator.MULTIPLY || source.operator() == Operator.ABS)) {
      source.operands().forEach(operand -> found.add(Condition.unequal(operand, Operand.ZERO)));
    }
  }

  private Instruction.@Nullable Compute sourceOf(Operand result) {
    for (Instruction.Definition definition : known) {
      if (definition instanceof Instruction.Compute source
          && result.isVariable()
          && source.target().id() == result.form().variable(0)) {
        return source;
      }
    }
    return null;
  }
}
