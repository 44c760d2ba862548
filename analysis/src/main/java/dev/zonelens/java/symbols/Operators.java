package dev.zonelens.java.symbols;

import com.github.javaparser.ast.expr.BinaryExpr;
import dev.zonelens.ir.Operator;
import org.jspecify.annotations.Nullable;

/** Java's binary operators in the IR's terms. */
public final class Operators {
  private Operators() {}

  /** The IR's operator, or null for a sum, a comparison or a short-circuit operator. */
  public static @Nullable Operator of(BinaryExpr.Operator operator) {
    return switch (operator) {
      case MULTIPLY -> Operator.MULTIPLY;
      case DIVIDE -> Operator.DIVIDE;
      case REMAINDER -> Operator.REMAINDER;
      case BINARY_AND -> Operator.AND;
      case BINARY_OR -> Operator.OR;
      case XOR -> Operator.XOR;
      case LEFT_SHIFT -> Operator.SHIFT_LEFT;
      case SIGNED_RIGHT_SHIFT -> Operator.SHIFT_RIGHT;
      case UNSIGNED_RIGHT_SHIFT -> Operator.UNSIGNED_SHIFT_RIGHT;
      default -> null;
    };
  }

  /** A shift has the type of its left operand alone. */
  public static boolean isShift(BinaryExpr.Operator operator) {
    return switch (operator) {
      case LEFT_SHIFT, SIGNED_RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT -> true;
      default -> false;
    };
  }

  /** Whether the result is a boolean whatever the operands are. */
  public static boolean isCondition(BinaryExpr.Operator operator) {
    return switch (operator) {
      case AND, OR, EQUALS, NOT_EQUALS, LESS, LESS_EQUALS, GREATER, GREATER_EQUALS -> true;
      default -> false;
    };
  }
}
