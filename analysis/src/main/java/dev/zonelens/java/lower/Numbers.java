package dev.zonelens.java.lower;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Operator;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Site;
import dev.zonelens.ir.Variable;
import dev.zonelens.java.jdk.Purity;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.JavaType.Primitive;
import dev.zonelens.java.symbols.Operators;
import dev.zonelens.text.Span;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** Conversions (JLS chapter 5), and the operators that do not branch. */
final class Numbers {
  /** A longer sum is given a variable, so that forms stay small. */
  private static final int MAX_TERMS = 6;

  final Signs signs;
  private final Lowering cx;

  Numbers(Lowering cx) {
    this.cx = cx;
    this.signs = new Signs(cx.out);
  }

  /** An operand whose cast to a type is the measure of a value converted to that type. */
  Operand measure(Value value, IntType type) {
    Operand measure = value.measure();
    boolean isLength = Value.measureOf(value.type()) == IntType.LENGTH;
    if (measure != null && isLength == (type == IntType.LENGTH)) {
      return measure;
    }
    Origin origin = Origin.COMPUTED;
    if (value.detail() == Value.Plain.RETURNED) {
      origin = Origin.CALL;
    } else if (value.type() == JavaType.UNKNOWN) {
      origin = Origin.UNKNOWN;
    }
    return Operand.of(cx.out.havoc(type, origin, value.span()));
  }

  /** The measure of a value converted to a type. */
  Operand cast(Value value, IntType type) {
    Operand operand = measure(value, type);
    if (operand.isConstant()) {
      return Operand.of(type.wrap(operand.constant()), type.promoted());
    }
    IntType from = operand.type();
    if (operand.isVariable()) {
      from = cx.out.variables.get(operand.form().variable(0)).type();
    }
    boolean fits = type == IntType.LENGTH || (type.min() <= from.min() && from.max() <= type.max());
    if (fits && (operand.isVariable() || operand.type() == type.promoted())) {
      return new Operand(operand.form(), operand.constant(), type.promoted());
    }
    return cx.out.temporary(type, operand, value.span());
  }

  Value convert(Value value, JavaType type, Span span) {
    IntType measure = Value.measureOf(type);
    Value converted = Value.of(type, measure == null ? null : cast(value.at(span), measure), span);
    return value.isNotNull() ? converted.with(Value.Plain.NOT_NULL) : converted;
  }

  Value unary(UnaryExpr.Operator operator, Value operand, Span span) {
    Primitive primitive = operand.type().unboxed();
    if (primitive == null || !primitive.isNumeric()) {
      return Value.opaque(JavaType.UNKNOWN, span);
    }
    Primitive type = primitive.promote(Primitive.INT);
    IntType width = Value.measureOf(type);
    if (width == null) {
      return Value.opaque(type, span);
    }
    Operand value = cast(operand, width);
    Operand negated = sum(Operand.of(0, width), -1, value, span);
    return Value.of(
        type,
        switch (operator) {
          case MINUS -> negated;
          case BITWISE_COMPLEMENT -> negated.plus(-1);
          default -> value;
        },
        span);
  }

  /**
   * Applies an operator.
   *
   * @param start the moment before the operands were evaluated
   */
  Value binary(BinaryExpr.Operator operator, Value left, Value right, int start, Span span) {
    Primitive a = left.type().unboxed();
    Primitive b = Operators.isShift(operator) ? Primitive.INT : right.type().unboxed();
    if (a == Primitive.BOOLEAN && b == Primitive.BOOLEAN && Operators.of(operator) != null) {
      return integer(operator, left, right, Primitive.BOOLEAN, span);
    } else if (a != null && b != null && a.isNumeric() && b.isNumeric()) {
      Primitive type = a.promote(b);
      return type.isIntegral()
          ? integer(operator, left, right, type, span)
          : Value.opaque(type, span);
    } else if (operator == BinaryExpr.Operator.PLUS) {
      return concatenation(left, right, start, span);
    }
    return ofUnknownType(operator, left, right, span);
  }

  private Value integer(
      BinaryExpr.Operator operator, Value left, Value right, Primitive type, Span span) {
    IntType width = Objects.requireNonNull(Value.measureOf(type));
    // As in "(off | len | (off + len) | (size - (off + len))) < 0".
    boolean isOr = operator == BinaryExpr.Operator.BINARY_OR;
    boolean isMinus = operator == BinaryExpr.Operator.MINUS;
    Operand a = cast(isOr ? cx.repeatedSums.share(left) : left, width);
    Operand b =
        cast(
            isOr || isMinus ? cx.repeatedSums.share(right) : right,
            Operators.isShift(operator) ? IntType.INT : width);
    Operator nonLinear = Operators.of(operator);
    if (nonLinear == null) {
      return Value.of(type, sum(a, operator == BinaryExpr.Operator.PLUS ? 1 : -1, b, span), span);
    }
    if (nonLinear.divides()) {
      cx.checks.division(b, right.span(), Site.Certainty.EXACT, span);
    }
    return Value.of(type, compute(nonLinear, a, b, width, span), span);
  }

  private Operand sum(Operand left, int sign, Operand right, Span span) {
    Operand sum = left.plus(sign, right);
    if (sum == null || sum.form().size() > MAX_TERMS) {
      sum = atom(left, span).plus(sign, atom(right, span));
    }
    return Objects.requireNonNull(sum);
  }

  /** The same value as a constant or a variable. */
  Operand atom(Operand operand, Span span) {
    return operand.isAtom() ? operand : cx.out.temporary(operand.type(), operand, span);
  }

  /** An operation on operands of its own type, whose divisor has passed its check. */
  Operand compute(Operator operator, Operand left, Operand right, IntType type, Span span) {
    if (left.isConstant() && right.isConstant() && !(operator.divides() && right.constant() == 0)) {
      IntType promoted = type.promoted();
      return Operand.of(operator.apply(left.constant(), right.constant(), promoted), promoted);
    }
    Operand zero = Operand.of(0, type);
    Operand linear = null;
    if (operator == Operator.MULTIPLY && left.isConstant()) {
      linear = zero.plus(left.constant(), right);
    } else if (operator == Operator.MULTIPLY && right.isConstant()) {
      linear = zero.plus(right.constant(), left);
    } else if (operator == Operator.SHIFT_LEFT && right.isConstant()) {
      linear = zero.plus(operator.apply(1, right.constant(), type), left);
    }
    if (linear != null) {
      return linear;
    }
    Variable result = cx.out.variables.temporary(type, Origin.COMPUTED, span);
    Instruction.Compute instruction = new Instruction.Compute(result, operator, left, right, span);
    cx.out.add(instruction);
    signs.remember(instruction);
    return Operand.of(result);
  }

  private Value ofUnknownType(BinaryExpr.Operator operator, Value left, Value right, Span span) {
    Operator nonLinear = Operators.of(operator);
    if (left.type().isFloating() || right.type().isFloating()) {
      boolean isDouble =
          left.type().unboxed() == Primitive.DOUBLE || right.type().unboxed() == Primitive.DOUBLE;
      return Value.opaque(isDouble ? Primitive.DOUBLE : JavaType.UNKNOWN, span);
    } else if (nonLinear != null && nonLinear.divides()) {
      cx.checks.division(
          measure(right, IntType.LONG), right.span(), Site.Certainty.SUFFICIENT, span);
    } else if (nonLinear == Operator.AND) {
      // Whether the other side is an int or a long, a mask gives the same small number.
      for (Value side : List.of(left, right)) {
        Operand mask = side.type() == Primitive.INT ? side.measure() : null;
        if (mask != null && mask.isConstant() && mask.constant() >= 0) {
          Operand any = Operand.of(cx.out.havoc(IntType.INT, Origin.UNKNOWN, span));
          return Value.of(JavaType.UNKNOWN, compute(nonLinear, any, mask, IntType.INT, span), span);
        }
      }
    }
    return Value.opaque(JavaType.UNKNOWN, span);
  }

  /** A sum of strings, or one that might be. */
  private Value concatenation(Value left, Value right, int start, Span span) {
    // A compiler may put off the conversions in a chain of sums until its last operand is known.
    if (!Purity.isPlain(left.type())
        || !Purity.isPlain(right.type())
        || cx.out.calledSince(start)) {
      Supplier<Value> first = cx.out.hold(left);
      Supplier<Value> second = cx.out.hold(right);
      cx.out.call(span);
      return joined(first.get(), second.get(), span);
    }
    return joined(left, right, span);
  }

  private Value joined(Value left, Value right, Span span) {
    if (!left.type().isString() && !right.type().isString()) {
      return Value.opaque(JavaType.UNKNOWN, span);
    }
    Operand least = Operand.of(0, IntType.LONG);
    boolean isExact = true;
    for (Value part : List.of(left, right)) {
      boolean isText = part.type().isString() && part.isNotNull();
      isExact &= isText || part.type() == Primitive.CHAR;
      if (isText) {
        least = sum(least, 1, atom(measure(part, IntType.LENGTH), part.span()), span);
      } else if (part.type().unboxed() != null) {
        least = least.plus(1);
      }
    }
    Variable length = cx.out.havoc(IntType.LENGTH, Origin.COMPUTED, span);
    Operand result = Operand.of(length);
    cx.out.refine(
        length, isExact ? Condition.equal(least, result) : Condition.atMost(least, result), span);
    return Value.of(cx.stringType(), result, span).with(Value.Plain.NOT_NULL);
  }
}
