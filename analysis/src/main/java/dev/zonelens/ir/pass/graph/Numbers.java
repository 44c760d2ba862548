package dev.zonelens.ir.pass.graph;

import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Operator;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Variable;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.text.Span;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Conversions (JLS chapter 5) and arithmetic. */
final class Numbers {
  /** A longer sum is given a variable, so that forms stay small. */
  private static final int MAX_TERMS = 6;

  private final Emitter out;

  private Instruction.@Nullable Compute latest;
  private int latestMoment;

  Numbers(Emitter out) {
    this.out = out;
  }

  /** An operand whose cast to a type is the measure of a value converted to that type. */
  Operand measure(Value value, IntType type) {
    Operand measure = value.measure();
    boolean isLength = value.type().measure() == IntType.LENGTH || value.type().isSized();
    if (measure != null && isLength == (type == IntType.LENGTH)) {
      return measure;
    }
    Origin origin = Origin.COMPUTED;
    if (value.detail() == Value.Plain.RETURNED) {
      origin = Origin.CALL;
    } else if (value.type() == Type.Special.UNKNOWN) {
      origin = Origin.UNKNOWN;
    }
    return Operand.of(out.havoc(type, origin, value.span()));
  }

  /** The measure of a value converted to a type. */
  Operand cast(Value value, IntType type) {
    Operand operand = measure(value, type);
    if (operand.isConstant()) {
      return Operand.of(type.wrap(operand.constant()), type.promoted());
    }
    IntType from = operand.isVariable() ? variableOf(operand).type() : operand.type();
    boolean fits = type == IntType.LENGTH || (type.min() <= from.min() && from.max() <= type.max());
    if (fits && (operand.isVariable() || operand.type() == type.promoted())) {
      return new Operand(operand.form(), operand.constant(), type.promoted());
    }
    return out.temporary(type, operand, value.span());
  }

  Variable variableOf(Operand variable) {
    return out.places.variables().get(variable.form().variable(0));
  }

  /**
   * A value as one of another type. An object keeps its place, and a string as a text its length.
   */
  Value convert(Value value, Type type, Span span) {
    IntType measure =
        type.family() == Type.Family.TEXT && value.type().isString()
            ? IntType.LENGTH
            : type.measure();
    boolean isBlank =
        measure == null || (type.family() == Type.Family.OBJECT && value.measure() == null);
    Operand operand = measure == null || isBlank ? null : cast(value.at(span), measure);
    if (type.unboxed() == null && value.type().unboxed() == null) {
      return new Value(
          type,
          operand,
          value.place(),
          value.detail() instanceof Value.Indexes ? Value.Plain.NONE : value.detail(),
          span);
    }
    return Value.of(type, operand, span)
        .with(value.isNotNull() ? Value.Plain.NOT_NULL : Value.Plain.NONE);
  }

  Value unary(Expr.UnaryOperator operator, Value operand, Type type, Span span) {
    IntType width = type.measure();
    if (width == null) {
      return Value.opaque(type, span);
    }
    Operand value = cast(operand, width);
    Operand negated = sum(Operand.of(0, width), -1, value, span);
    return Value.of(
        type,
        switch (operator) {
          case NEGATE -> negated;
          case COMPLEMENT -> negated.plus(-1);
          case NOT -> negated.plus(1);
          case PLUS -> value;
        },
        span);
  }

  Operand sum(Operand left, int sign, Operand right, Span span) {
    Operand sum = left.plus(sign, right);
    if (sum == null || sum.form().size() > MAX_TERMS) {
      sum = atom(left, span).plus(sign, atom(right, span));
    }
    return Objects.requireNonNull(sum);
  }

  /** The same value as a constant or a variable. */
  Operand atom(Operand operand, Span span) {
    return operand.isAtom() ? operand : out.temporary(operand.type(), operand, span);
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
    Variable result = out.places.temporary(type, Origin.COMPUTED, span);
    latest = new Instruction.Compute(result, operator, left, right, span);
    latestMoment = out.heap.now();
    out.add(latest);
    return Operand.of(result);
  }

  /** For a minimum or maximum that has just been taken, the two values that it may equal. */
  List<Condition> choicesOf(Value value) {
    Instruction.Compute last = latest;
    if (last == null
        || latestMoment != out.heap.now()
        || !Operand.of(last.target()).equals(value.measure())
        || (last.operator() != Operator.MIN && last.operator() != Operator.MAX)) {
      return List.of();
    }
    return last.operands().stream()
        .map(operand -> Condition.equal(Operand.of(last.target()), operand))
        .toList();
  }

  /** The concatenation of two values, whose conversions to strings have been seen to. */
  Value joined(Value left, Value right, Type type, Span span) {
    if (!type.isString()) {
      return Value.opaque(type, span);
    }
    Operand least = Operand.of(0, IntType.LONG);
    boolean isExact = true;
    for (Value part : List.of(left, right)) {
      boolean isText = part.type().isString() && part.isNotNull();
      isExact &= isText || part.type() == Type.Primitive.CHAR;
      if (isText) {
        least = sum(least, 1, atom(measure(part, IntType.LENGTH), part.span()), span);
      } else if (part.type().unboxed() != null) {
        least = least.plus(1);
      }
    }
    Variable length = out.havoc(IntType.LENGTH, Origin.COMPUTED, span);
    Operand result = Operand.of(length);
    out.refine(
        length, isExact ? Condition.equal(least, result) : Condition.atMost(least, result), span);
    return Value.of(type, result, span).with(Value.Plain.NOT_NULL);
  }
}
