package dev.zonelens.java.symbols;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.CharLiteralExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.LiteralExpr;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import com.github.javaparser.ast.expr.LongLiteralExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operator;
import dev.zonelens.java.symbols.JavaType.Primitive;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates constant expressions (JLS 15.29) of integral, boolean and string type. A value is a
 * {@code Byte}, {@code Short}, {@code Character}, {@code Integer}, {@code Long}, {@code Boolean} or
 * {@code String}; null means not a constant, or not one that is worked out here.
 */
public final class Constants {
  /** The longest string that a class file can hold. */
  private static final int MAX_STRING = 65_535;

  private Constants() {}

  /** The value of a final variable with this initialiser, if that makes it a constant. */
  public static @Nullable Object ofVariable(JavaType type, Expression initializer, Scope scope) {
    return type instanceof Primitive || type.isString()
        ? cast(evaluate(initializer, scope), type)
        : null;
  }

  public static @Nullable Object evaluate(Expression expression, Scope scope) {
    if (expression instanceof LiteralExpr literal) {
      return literal(literal);
    } else if (expression instanceof EnclosedExpr enclosed) {
      return evaluate(enclosed.getInner(), scope);
    } else if (expression instanceof NameExpr name) {
      VariableSymbol variable = scope.variable(name.getNameAsString());
      return variable == null ? null : variable.constant();
    } else if (expression instanceof FieldAccessExpr access) {
      ClassSymbol owner = scope.classNamedBy(access.getScope());
      VariableSymbol field = owner == null ? null : owner.field(access.getNameAsString());
      return field == null ? null : field.constant();
    } else if (expression instanceof CastExpr cast) {
      return cast(evaluate(cast.getExpression(), scope), scope.resolve(cast.getType()));
    } else if (expression instanceof UnaryExpr unary) {
      return unary(unary.getOperator(), evaluate(unary.getExpression(), scope));
    } else if (expression instanceof BinaryExpr binary) {
      Object left = evaluate(binary.getLeft(), scope);
      Object right = left == null ? null : evaluate(binary.getRight(), scope);
      return left == null || right == null ? null : binary(binary.getOperator(), left, right);
    } else if (expression instanceof ConditionalExpr choice
        && evaluate(choice.getCondition(), scope) instanceof Boolean condition) {
      Object yes = evaluate(choice.getThenExpr(), scope);
      Object no = evaluate(choice.getElseExpr(), scope);
      return yes != null && no != null && yes.getClass() == no.getClass()
          ? (condition ? yes : no)
          : null;
    }
    return null;
  }

  /** The value of an integral or boolean constant, with 1 for true. */
  public static @Nullable Long numberOf(@Nullable Object constant) {
    if (constant instanceof Character character) {
      return (long) character.charValue();
    } else if (constant instanceof Boolean truth) {
      return truth ? 1L : 0L;
    }
    return constant instanceof Number number && typeOf(constant) != null
        ? Long.valueOf(number.longValue())
        : null;
  }

  /** The type of a constant that is not a string. */
  public static @Nullable Primitive typeOf(Object constant) {
    if (constant instanceof Integer) {
      return Primitive.INT;
    } else if (constant instanceof Long) {
      return Primitive.LONG;
    } else if (constant instanceof Character) {
      return Primitive.CHAR;
    } else if (constant instanceof Boolean) {
      return Primitive.BOOLEAN;
    } else if (constant instanceof Short) {
      return Primitive.SHORT;
    }
    return constant instanceof Byte ? Primitive.BYTE : null;
  }

  static @Nullable Object cast(@Nullable Object constant, JavaType type) {
    Long number = numberOf(constant);
    if (number == null || !(type instanceof Primitive primitive)) {
      return constant instanceof String && type.isString() ? constant : null;
    }
    long value = number;
    return switch (primitive) {
      case BYTE -> (Object) (byte) value;
      case SHORT -> (Object) (short) value;
      case CHAR -> (Object) (char) value;
      case INT -> (Object) (int) value;
      case LONG -> number;
      case BOOLEAN -> (Object) (value != 0);
      case FLOAT, DOUBLE, VOID -> null;
    };
  }

  private static @Nullable Object literal(LiteralExpr literal) {
    if (literal instanceof BooleanLiteralExpr truth) {
      return truth.getValue();
    } else if (!(literal instanceof LiteralStringValueExpr written)) {
      return null;
    } else {
      try {
        return parse(written, written.getValue());
      } catch (IllegalArgumentException e) {
        return null; // A number too large or a bad escape: the compiler rejects it.
      }
    }
  }

  /** JavaParser's own conversions mishandle the largest literals. */
  private static @Nullable Object parse(LiteralExpr literal, String text) {
    if (literal instanceof IntegerLiteralExpr) {
      return (int) digits(text);
    } else if (literal instanceof LongLiteralExpr) {
      return digits(text.substring(0, text.length() - 1));
    } else if (literal instanceof CharLiteralExpr character) {
      return character.asChar();
    }
    return literal instanceof StringLiteralExpr string ? string.asString() : null;
  }

  private static long digits(String literal) {
    String text = literal.replace("_", "");
    if (text.length() < 2 || text.charAt(0) != '0') {
      return Long.parseUnsignedLong(text);
    }
    return switch (text.charAt(1)) {
      case 'x', 'X' -> Long.parseUnsignedLong(text.substring(2), 16);
      case 'b', 'B' -> Long.parseUnsignedLong(text.substring(2), 2);
      default -> Long.parseUnsignedLong(text, 8);
    };
  }

  private static @Nullable Object unary(UnaryExpr.Operator operator, @Nullable Object operand) {
    if (operand == null) {
      return null;
    }
    return switch (operator) {
      case PLUS -> binary(BinaryExpr.Operator.PLUS, 0, operand);
      case MINUS -> binary(BinaryExpr.Operator.MINUS, 0, operand);
      case BITWISE_COMPLEMENT -> binary(BinaryExpr.Operator.XOR, -1, operand);
      case LOGICAL_COMPLEMENT -> binary(BinaryExpr.Operator.XOR, true, operand);
      default -> null;
    };
  }

  private static @Nullable Object binary(BinaryExpr.Operator operator, Object left, Object right) {
    Long a = numberOf(left);
    Long b = numberOf(right);
    if (a == null || b == null) {
      String joined = operator == BinaryExpr.Operator.PLUS ? left.toString() + right : null;
      return joined != null && joined.length() <= MAX_STRING ? joined : null;
    }
    Operator nonLinear = Operators.of(operator);
    boolean wide = left instanceof Long || (right instanceof Long && !Operators.isShift(operator));
    JavaType type =
        left instanceof Boolean ? Primitive.BOOLEAN : wide ? Primitive.LONG : Primitive.INT;
    if (nonLinear != null) {
      return nonLinear.divides() && b == 0
          ? null
          : cast(nonLinear.apply(a, b, wide ? IntType.LONG : IntType.INT), type);
    }
    int order = a.compareTo(b);
    return switch (operator) {
      case PLUS -> cast(a + b, type);
      case MINUS -> cast(a - b, type);
      case AND -> (Object) ((a & b) != 0);
      case OR -> (Object) ((a | b) != 0);
      case EQUALS -> (Object) (order == 0);
      case NOT_EQUALS -> (Object) (order != 0);
      case LESS -> (Object) (order < 0);
      case LESS_EQUALS -> (Object) (order <= 0);
      case GREATER -> (Object) (order > 0);
      case GREATER_EQUALS -> (Object) (order >= 0);
      default -> null;
    };
  }
}
