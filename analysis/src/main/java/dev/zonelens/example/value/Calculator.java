package dev.zonelens.example.value;

import dev.zonelens.ir.tree.BinaryOperator;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Type.Primitive;

/**
 * Java's operators on primitives. Operands are promoted by what they are, since the static type of
 * a generic value is not known.
 */
public final class Calculator {
  private Calculator() {}

  public static Object unary(Expr.UnaryOperator operator, Object operand) {
    if (operand == Special.OPAQUE) {
      return operand;
    }
    return switch (operator) {
      case NOT -> !Primitives.isTrue(operand);
      case PLUS -> Primitives.cast(operand, promoted(operand, 0));
      case COMPLEMENT -> binary(BinaryOperator.XOR, operand, -1);
      case NEGATE -> binary(BinaryOperator.MULTIPLY, operand, -1);
    };
  }

  /** Whether a division throws, which is for the caller to do. */
  public static boolean dividesByZero(Object dividend, Object divisor) {
    if (divisor == Special.OPAQUE || (dividend == Special.OPAQUE && isZero(divisor))) {
      throw new Unknown("an opaque division");
    }
    return isZero(divisor) && promoted(dividend, divisor).isIntegral();
  }

  private static boolean isZero(Object value) {
    return Primitives.number(value).doubleValue() == 0;
  }

  public static Object binary(BinaryOperator operator, Object left, Object right) {
    if (left instanceof Integer a && right instanceof Integer b) {
      return ints(operator, a, b);
    } else if (left == Special.OPAQUE || right == Special.OPAQUE) {
      return Special.OPAQUE;
    } else if (left instanceof Boolean a) {
      return booleans(operator, a, Primitives.isTrue(right));
    }
    Number a = Primitives.number(left);
    Number b = Primitives.number(right);
    return switch (promoted(left, operator.isShift() ? 0 : right)) {
      case DOUBLE -> doubles(operator, a.doubleValue(), b.doubleValue());
      case FLOAT -> {
        // A double has over twice the digits of a float, so rounding twice does no harm.
        Object result = doubles(operator, a.floatValue(), b.floatValue());
        yield operator.isCondition() ? result : Primitives.cast(result, Primitive.FLOAT);
      }
      case LONG -> longs(operator, a.longValue(), b.longValue());
      default -> ints(operator, a.intValue(), b.intValue());
    };
  }

  private static Primitive promoted(Object left, Object right) {
    if (left instanceof Double || right instanceof Double) {
      return Primitive.DOUBLE;
    } else if (left instanceof Float || right instanceof Float) {
      return Primitive.FLOAT;
    }
    return left instanceof Long || right instanceof Long ? Primitive.LONG : Primitive.INT;
  }

  private static boolean booleans(BinaryOperator operator, boolean a, boolean b) {
    return switch (operator) {
      case AND -> a && b;
      case OR -> a || b;
      case XOR, UNEQUAL -> a != b;
      case EQUAL -> a == b;
      default -> throw new Unknown("arithmetic on a boolean");
    };
  }

  private static Object ints(BinaryOperator operator, int a, int b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case SHIFT_LEFT -> a << b;
      case SHIFT_RIGHT -> a >> b;
      case UNSIGNED_SHIFT_RIGHT -> a >>> b;
      default -> compares(operator, a < b, a == b, a > b);
    };
  }

  private static Object longs(BinaryOperator operator, long a, long b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case SHIFT_LEFT -> a << b;
      case SHIFT_RIGHT -> a >> b;
      case UNSIGNED_SHIFT_RIGHT -> a >>> b;
      default -> compares(operator, a < b, a == b, a > b);
    };
  }

  private static Object doubles(BinaryOperator operator, double a, double b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      default -> compares(operator, a < b, a == b, a > b);
    };
  }

  /** With a NaN, none of the three holds. */
  private static boolean compares(
      BinaryOperator operator, boolean isLess, boolean isEqual, boolean isGreater) {
    return switch (operator) {
      case LESS -> isLess;
      case AT_MOST -> isLess || isEqual;
      case GREATER -> isGreater;
      case AT_LEAST -> isGreater || isEqual;
      case EQUAL -> isEqual;
      case UNEQUAL -> !isEqual;
      default -> throw new Unknown("an operator that does not fit its operands");
    };
  }
}
