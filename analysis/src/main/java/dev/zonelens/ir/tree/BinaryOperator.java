package dev.zonelens.ir.tree;

import dev.zonelens.ir.Operator;
import org.jspecify.annotations.Nullable;

/** Java's operators with two operands. */
public enum BinaryOperator {
  /** A sum, or a concatenation. */
  ADD(null),
  SUBTRACT(null),
  MULTIPLY(Operator.MULTIPLY),
  DIVIDE(Operator.DIVIDE),
  REMAINDER(Operator.REMAINDER),
  AND(Operator.AND),
  OR(Operator.OR),
  XOR(Operator.XOR),
  SHIFT_LEFT(Operator.SHIFT_LEFT),
  SHIFT_RIGHT(Operator.SHIFT_RIGHT),
  UNSIGNED_SHIFT_RIGHT(Operator.UNSIGNED_SHIFT_RIGHT),
  LESS(null),
  AT_MOST(null),
  GREATER(null),
  AT_LEAST(null),
  EQUAL(null),
  UNEQUAL(null),
  /** {@code &&}. */
  AND_THEN(null),
  /** {@code ||}. */
  OR_ELSE(null);

  private final @Nullable Operator nonLinear;

  BinaryOperator(@Nullable Operator nonLinear) {
    this.nonLinear = nonLinear;
  }

  /** The operation on integers, unless this is a sum, a difference or a condition. */
  public @Nullable Operator nonLinear() {
    return nonLinear;
  }

  public boolean divides() {
    return this == DIVIDE || this == REMAINDER;
  }

  /** A shift has the type of its left operand alone. */
  public boolean isShift() {
    return this == SHIFT_LEFT || this == SHIFT_RIGHT || this == UNSIGNED_SHIFT_RIGHT;
  }

  /** Whether the result is a boolean whatever the operands are. */
  public boolean isCondition() {
    return compareTo(LESS) >= 0;
  }
}
