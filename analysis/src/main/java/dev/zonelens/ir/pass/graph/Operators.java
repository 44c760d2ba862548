package dev.zonelens.ir.pass.graph;

import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Operator;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Site;
import dev.zonelens.ir.tree.BinaryOperator;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.text.Span;
import java.util.List;
import java.util.function.Supplier;

/** The binary operators that do not branch. */
final class Operators {
  private final Translation cx;

  Operators(Translation cx) {
    this.cx = cx;
  }

  /**
   * Applies an operator that does not branch.
   *
   * @param start the moment before the operands were evaluated
   */
  Value apply(BinaryOperator operator, Value left, Value right, Type type, int start, Span span) {
    if (!(left.type() instanceof Type.Primitive) || !(right.type() instanceof Type.Primitive)) {
      cx.invariants.mayBeSeen();
    }
    IntType width = type instanceof Type.Primitive ? type.measure() : null;
    if (width == null) {
      return operator == BinaryOperator.ADD && !type.isFloating()
          ? concatenation(left, right, type, start, span)
          : ofUnknownType(operator, left, right, type, span);
    }
    Operand a = cx.numbers.cast(left, width);
    Operand b = cx.numbers.cast(right, operator.isShift() ? IntType.INT : width);
    Operator nonLinear = operator.nonLinear();
    if (nonLinear == null) {
      return Value.of(
          type, cx.numbers.sum(a, operator == BinaryOperator.ADD ? 1 : -1, b, span), span);
    } else if (nonLinear.divides()) {
      cx.checks.division(b, right.span(), Site.Certainty.EXACT, span);
    }
    return Value.of(type, cx.numbers.compute(nonLinear, a, b, width, span), span);
  }

  private Value ofUnknownType(
      BinaryOperator operator, Value left, Value right, Type type, Span span) {
    if (left.type().isFloating() || right.type().isFloating()) {
      return Value.opaque(type, span);
    } else if (operator.divides()) {
      cx.checks.division(
          cx.numbers.measure(right, IntType.LONG), right.span(), Site.Certainty.SUFFICIENT, span);
    } else if (operator == BinaryOperator.AND) {
      // Whether the other side is an int or a long, a mask gives the same small number.
      for (Value side : List.of(left, right)) {
        Operand mask = side.type() == Type.Primitive.INT ? side.measure() : null;
        if (mask != null && mask.isConstant() && mask.constant() >= 0) {
          Operand any = Operand.of(cx.out.havoc(IntType.INT, Origin.UNKNOWN, span));
          return Value.of(
              type, cx.numbers.compute(Operator.AND, any, mask, IntType.INT, span), span);
        }
      }
    }
    return Value.opaque(type, span);
  }

  /** A sum of strings, or one that might be. */
  private Value concatenation(Value left, Value right, Type type, int start, Span span) {
    // A compiler may put off the conversions in a chain of sums until its last operand is known.
    if (!left.type().isPlain() || !right.type().isPlain() || cx.out.calledSince(start)) {
      Supplier<Value> first = cx.out.hold(left);
      Supplier<Value> second = cx.out.hold(right);
      cx.unknownCode(span);
      return cx.numbers.joined(first.get(), second.get(), type, span);
    }
    return cx.numbers.joined(left, right, type, span);
  }
}
