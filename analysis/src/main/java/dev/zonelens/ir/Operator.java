package dev.zonelens.ir;

/** The operations that are not linear, with Java's meaning in the type of their target. */
public enum Operator {
  MULTIPLY,
  DIVIDE,
  REMAINDER,
  FLOOR_DIVIDE,
  FLOOR_MOD,
  AND,
  OR,
  XOR,
  SHIFT_LEFT,
  SHIFT_RIGHT,
  UNSIGNED_SHIFT_RIGHT,
  MIN,
  MAX,
  /** Of the left operand alone. */
  ABS;

  /** Whether the operation throws when its right operand is 0. */
  public boolean divides() {
    return this == DIVIDE || this == REMAINDER || this == FLOOR_DIVIDE || this == FLOOR_MOD;
  }

  /** The result on constants of an int or long type; a divisor is not 0. */
  public long apply(long left, long right, IntType type) {
    int count = (int) right & (type.bits() - 1);
    return type.wrap(
        switch (this) {
          case MULTIPLY -> left * right;
          case DIVIDE -> left / right;
          case REMAINDER -> left % right;
          case FLOOR_DIVIDE -> Math.floorDiv(left, right);
          case FLOOR_MOD -> Math.floorMod(left, right);
          case AND -> left & right;
          case OR -> left | right;
          case XOR -> left ^ right;
          case SHIFT_LEFT -> left << count;
          case SHIFT_RIGHT -> left >> count;
          case UNSIGNED_SHIFT_RIGHT -> type == IntType.LONG ? left >>> count : (int) left >>> count;
          case MIN -> Math.min(left, right);
          case MAX -> Math.max(left, right);
          case ABS -> left < 0 ? -left : left;
        });
  }
}
