package dev.zonelens.ir.pass.graph;

import dev.zonelens.ir.Condition;
import dev.zonelens.ir.GraphBuilder.Label;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Variable;
import dev.zonelens.ir.pass.Shapes;
import dev.zonelens.ir.pass.heap.Place;
import dev.zonelens.ir.tree.BinaryOperator;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.ir.tree.TypeTest;
import dev.zonelens.text.Span;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Boolean expressions, as branches that each assume what the outcome tells. */
final class Conditions {
  private final Translation cx;
  private int depth;

  Conditions(Translation cx) {
    this.cx = cx;
  }

  /** Whether an expression is boolean by its operator alone. */
  static boolean isCondition(Expr expression) {
    return expression instanceof Expr.InstanceOf
        || (expression instanceof Expr.Binary binary && binary.operator().isCondition())
        || (expression instanceof Expr.Unary unary && unary.operator() == Expr.UnaryOperator.NOT);
  }

  /** Whether the code being translated is part of a test. */
  boolean isTesting() {
    return depth > 0;
  }

  /** Evaluates a condition and leaves by one of two labels. */
  void branch(Expr condition, Label yes, Label no, Instruction.Reason reason) {
    cx.out.mayThrow();
    depth++;
    if (condition instanceof Expr.Constant constant && constant.value() instanceof Boolean truth) {
      cx.out.graph.jump(truth ? yes : no);
    } else if (condition instanceof Expr.Unary not && isCondition(not)) {
      branch(not.operand(), no, yes, reason);
    } else if (condition instanceof Expr.Binary binary && isCondition(binary)) {
      binary(binary, yes, no, reason);
    } else if (condition instanceof Expr.InstanceOf test) {
      cx.expressions.value(test.operand());
      match(test.pattern(), test.span());
      split(null, test.span(), yes, no, reason);
    } else {
      Outcome outcome =
          condition instanceof Expr.Call call
              ? cx.calls.call(call, false)
              : Outcome.of(cx.expressions.value(condition));
      if (!(condition.type() instanceof Type.Primitive)) {
        cx.invariants.mayBeSeen();
      }
      Operand flag = outcome.value().type().isBoolean() ? outcome.value().measure() : null;
      if (outcome.tellsNothing()) {
        split(
            flag == null ? null : Condition.unequal(flag, Operand.ZERO),
            condition.span(),
            yes,
            no,
            reason);
      } else {
        split(outcome, yes, no);
      }
    }
    depth--;
  }

  /** Tries a pattern: a record's accessors run, and each binding gets some value. */
  void match(TypeTest pattern, Span span) {
    if (pattern.isRecord()) {
      cx.unknownCode(span);
    }
    cx.storage.receive(pattern.bindings(), Origin.CALL);
  }

  /**
   * The 1 or 0 of a condition.
   *
   * @param isValidated whether it is passed to unknown code, which may well refuse a false one
   */
  Value flag(Expr condition, boolean isValidated) {
    return flag(
        (yes, no) -> branch(condition, yes, no, Instruction.Reason.BRANCH),
        isValidated,
        condition.span());
  }

  Value valueOf(Outcome outcome) {
    return outcome.tellsNothing()
        ? outcome.value()
        : flag((yes, no) -> split(outcome, yes, no), false, outcome.value().span());
  }

  private Value flag(BiConsumer<Label, Label> test, boolean isValidated, Span span) {
    Label yes = new Label();
    Label no = new Label();
    Label end = new Label();
    Variable flag = cx.out.places.temporary(IntType.BOOLEAN, Origin.COMPUTED, span);
    test.accept(yes, no);
    cx.out.place(yes);
    cx.out.add(new Instruction.Assign(flag, Operand.of(1), span));
    cx.out.graph.jump(end);
    cx.out.place(no);
    if (isValidated) {
      cx.out.add(new Instruction.SkipAssertion());
    }
    cx.out.add(new Instruction.Assign(flag, Operand.ZERO, span));
    cx.out.place(end);
    return Value.of(Type.Primitive.BOOLEAN, Operand.of(flag), span);
  }

  private void binary(Expr.Binary binary, Label yes, Label no, Instruction.Reason reason) {
    BinaryOperator operator = binary.operator();
    if (operator == BinaryOperator.AND_THEN || operator == BinaryOperator.OR_ELSE) {
      boolean isAnd = operator == BinaryOperator.AND_THEN;
      Label second = new Label();
      branch(binary.left(), isAnd ? second : yes, isAnd ? no : second, reason);
      cx.out.place(second);
      branch(binary.right(), yes, no, reason);
      return;
    }
    List<Value> sides = sidesOf(binary);
    Condition condition = compare(operator, sides.get(0), sides.get(1));
    if (condition == null) {
      cx.calls.inspect(sides);
    }
    List<List<Instruction>> same =
        condition == null ? sameLength(sides.get(0), sides.get(1), binary.span()) : null;
    if (same == null) {
      split(condition, binary.span(), yes, no, reason);
    } else {
      boolean isEqual = operator == BinaryOperator.EQUAL;
      split(
          new Outcome(sides.get(0), same, List.of(List.of())),
          isEqual ? yes : no,
          isEqual ? no : yes);
    }
  }

  /** The values that a comparison orders: {@code Integer.compare(a, b) < 0} says {@code a < b}. */
  private List<Value> sidesOf(Expr.Binary comparison) {
    if (comparison.left() instanceof Expr.Call call
        && call.receiver() == null
        && call.callee().isOn("java.lang.Integer")
        && Long.valueOf(0).equals(Shapes.numberOf(comparison.right()))
        && (call.callee().name().equals("compare")
            || call.callee().name().equals("compareUnsigned"))
        && call.arguments().size() == 2
        && call.arguments().stream().allMatch(argument -> argument.type() == Type.Primitive.INT)) {
      long shift = call.callee().name().equals("compare") ? 0 : Integer.MIN_VALUE;
      return cx.expressions.values(call.arguments()).stream()
          .map(
              side ->
                  Value.of(
                      side.type(), cx.numbers.cast(side, IntType.INT).plus(shift), side.span()))
          .toList();
    }
    return cx.expressions.values(List.of(comparison.left(), comparison.right()));
  }

  /** What holds if two arrays or strings are one and the same; null for other values. */
  private @Nullable List<List<Instruction>> sameLength(Value left, Value right, Span span) {
    Operand a = left.measure();
    Operand b = right.measure();
    if (a == null
        || b == null
        || left.type().measure() != IntType.LENGTH
        || right.type().measure() != IntType.LENGTH) {
      return null;
    }
    // Two nulls may have been given different lengths, which would end the path.
    boolean isSure = left.isNotNull() || right.isNotNull() || (isFree(left) && isFree(right));
    return isSure
        ? List.of(
            List.of(
                new Instruction.Assume(
                    Condition.equal(a, b), Instruction.Reason.KNOWN, span, true)))
        : null;
  }

  /** Whether nothing has been said of a value's length unless it is not null. */
  private boolean isFree(Value value) {
    return (cx.watch.kind() == Watch.Kind.CHECKS || cx.watch.kind() == Watch.Kind.ENTRY)
        && value.place() != null
        && value.place().step instanceof Place.Named named
        && !cx.usage.isAssigned(named.local())
        && !cx.routine.has(Routine.Trait.PRIVATE)
        && cx.routine.body().parameters().contains(named.local());
  }

  private @Nullable Condition compare(BinaryOperator operator, Value left, Value right) {
    boolean isEquality = operator == BinaryOperator.EQUAL || operator == BinaryOperator.UNEQUAL;
    Operand a = numberIn(left);
    Operand b = numberIn(right);
    if (left.type() == Type.Special.NULL || right.type() == Type.Special.NULL) {
      Place place = (left.type() == Type.Special.NULL ? right : left).place();
      Place flag = place == null ? null : place.child(Place.Aspect.IS_NULL);
      a = flag == null ? null : flag.measure();
      b = Operand.of(1);
    } else if (isEquality
        && !(left.type() instanceof Type.Primitive || right.type() instanceof Type.Primitive)) {
      return null; // Two boxes are compared by identity.
    }
    if (a == null || b == null) {
      return null;
    }
    return switch (operator) {
      case LESS -> Condition.less(a, b);
      case AT_MOST -> Condition.atMost(a, b);
      case GREATER -> Condition.less(b, a);
      case AT_LEAST -> Condition.atMost(b, a);
      case EQUAL -> Condition.equal(a, b);
      default -> Condition.unequal(a, b);
    };
  }

  private static @Nullable Operand numberIn(Value value) {
    return value.type().measure() == IntType.LENGTH || value.type().isSized()
        ? null
        : value.measure();
  }

  /** Leaves by the label that a condition chooses, or by either if there is none. */
  void split(
      @Nullable Condition condition, Span span, Label yes, Label no, Instruction.Reason reason) {
    Label other = new Label();
    cx.out.graph.fork(other);
    if (condition != null) {
      cx.out.add(new Instruction.Assume(condition, reason, span, true));
    }
    cx.out.graph.jump(yes);
    cx.out.place(other);
    if (condition != null) {
      cx.out.add(new Instruction.Assume(condition.negate(), reason, span, false));
    }
    cx.out.graph.jump(no);
  }

  private void split(Outcome outcome, Label yes, Label no) {
    Label other = new Label();
    cx.out.graph.fork(other);
    cx.out.either(outcome.whenTrue(), yes);
    cx.out.place(other);
    cx.out.either(outcome.whenFalse(), no);
  }
}
