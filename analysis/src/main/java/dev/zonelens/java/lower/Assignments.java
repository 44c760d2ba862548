package dev.zonelens.java.lower;

import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Variable;
import dev.zonelens.report.Observation;
import dev.zonelens.text.Span;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Assignments, increments and decrements (JLS 15.14, 15.15, 15.26). */
final class Assignments {
  private final Lowering cx;

  Assignments(Lowering cx) {
    this.cx = cx;
  }

  static boolean isStep(UnaryExpr unary) {
    return switch (unary.getOperator()) {
      case PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT -> true;
      default -> false;
    };
  }

  /** Evaluates the operands of a variable, without yet reading or writing it. */
  Location locate(Expression expression) {
    Expression variable = Expressions.unwrap(expression);
    if (variable instanceof NameExpr name) {
      return cx.fields.name(name);
    } else if (variable instanceof FieldAccessExpr access) {
      return cx.fields.access(access);
    } else if (variable instanceof ArrayAccessExpr access) {
      return cx.arrays.element(access);
    }
    return cx.fields.unknown("", cx.expressions.value(variable).span());
  }

  /** Lowers an assignment, whose result is worked out only if it is used. */
  Value assign(AssignExpr assignment, boolean isUsed) {
    Span span = cx.span(assignment);
    int start = cx.out.now();
    Location target = locate(assignment.getTarget());
    BinaryExpr.Operator operator = assignment.getOperator().toBinaryOperator().orElse(null);
    if (operator == null) {
      return store(target, cx.expressions.value(assignment.getValue()), isUsed, span);
    }
    Supplier<Value> old = cx.out.hold(read(target));
    Value operand = cx.expressions.value(assignment.getValue());
    return store(
        target, cx.numbers.binary(operator, old.get(), operand, start, span), isUsed, span);
  }

  Value step(UnaryExpr step, boolean isUsed) {
    Span span = cx.span(step);
    Location target = locate(step.getExpression());
    Value old = read(target);
    Supplier<Value> before = cx.out.hold(old);
    boolean isUp =
        step.getOperator() == UnaryExpr.Operator.PREFIX_INCREMENT
            || step.getOperator() == UnaryExpr.Operator.POSTFIX_INCREMENT;
    Value next =
        old.type().isIntegral()
            ? cx.numbers.binary(
                isUp ? BinaryExpr.Operator.PLUS : BinaryExpr.Operator.MINUS,
                old,
                cx.expressions.constant(1, span),
                cx.out.now(),
                span)
            : Value.opaque(old.type(), span);
    Value stored = store(target, next, isUsed, span);
    return isUsed && step.isPostfix() ? before.get().at(span) : stored;
  }

  private Value read(Location target) {
    Value old = target.reader().get();
    cx.probes.value(Observation.Kind.BEFORE_WRITE, old);
    return old;
  }

  void store(Location target, Value value) {
    store(target, value, false, target.span());
  }

  private Value store(Location target, Value value, boolean isUsed, Span span) {
    // A new array that is also the result has a second name, so its elements are not followed.
    Value stored =
        isUsed && value.detail() instanceof Value.Fresh ? value.with(Value.Plain.NOT_NULL) : value;
    Supplier<Value> held = cx.out.hold(stored);
    Place place = target.writer().write(stored, span);
    if (place != null) {
      cx.probes.value(Observation.Kind.AFTER_WRITE, place.read(target.span()));
    }
    if (!isUsed) {
      return Value.opaque(target.type(), span);
    }
    cx.out.mayThrow();
    return place != null ? place.read(span) : cx.numbers.convert(held.get(), target.type(), span);
  }

  /** Stores into the heap: the place, if any, takes the value, and its aliases are forgotten. */
  @Nullable Place storeInHeap(@Nullable Place place, Value value, Effect effect, Span span) {
    // The store might even change what the place's own path means.
    if (place == null || (place.parent != null && effect.changes(place.parent))) {
      cx.out.effect(effect, span);
      return null;
    }
    Variable variable = place.variable;
    if (variable != null) {
      cx.out.add(
          new Instruction.Assign(variable, cx.numbers.measure(value, variable.type()), span));
    }
    cx.out.effect(effect, variable, span);
    cx.out.graph.mark(place.id);
    cx.arrays.boundElements(place, value);
    return place;
  }
}
