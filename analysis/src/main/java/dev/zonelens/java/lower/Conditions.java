package dev.zonelens.java.lower;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.InstanceOfExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.GraphBuilder.Label;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Instruction.Reason;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Variable;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.Operators;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Boolean expressions, as branches that each assume what the outcome tells. */
final class Conditions {
  private final Lowering cx;
  private int depth;

  Conditions(Lowering cx) {
    this.cx = cx;
  }

  /** Whether an expression is boolean by its operator alone. */
  static boolean isCondition(Expression expression) {
    return expression instanceof InstanceOfExpr
        || (expression instanceof BinaryExpr binary && Operators.isCondition(binary.getOperator()))
        || (expression instanceof UnaryExpr unary
            && unary.getOperator() == UnaryExpr.Operator.LOGICAL_COMPLEMENT);
  }

  /** Whether the code being lowered is part of a test. */
  boolean isTesting() {
    return depth > 0;
  }

  /** Evaluates a condition and leaves by one of two labels. */
  void branch(Expression expression, Label yes, Label no, Reason reason) {
    Expression condition = Expressions.unwrap(expression);
    Span span = cx.span(condition);
    cx.out.mayThrow();
    depth++;
    if (condition instanceof BooleanLiteralExpr literal) {
      cx.out.graph.jump(literal.getValue() ? yes : no);
    } else if (condition instanceof UnaryExpr not && isCondition(not)) {
      branch(not.getExpression(), no, yes, reason);
    } else if (condition instanceof BinaryExpr binary && isCondition(binary)) {
      binary(binary, yes, no, reason);
    } else if (condition instanceof InstanceOfExpr test) {
      cx.expressions.value(test.getExpression());
      test.getPattern().ifPresent(pattern -> cx.patterns.match(pattern, span));
      split(List.of(), List.of(), yes, no);
    } else if (condition instanceof MethodCallExpr call) {
      Calls.Outcome outcome = cx.calls.call(call, false);
      split(outcome.whenTrue(), outcome.whenFalse(), yes, no);
    } else {
      Operand flag = cx.expressions.value(condition).measure();
      split(flag == null ? null : Condition.unequal(flag, Operand.ZERO), span, yes, no, reason);
    }
    depth--;
  }

  /** The 1 or 0 of a condition. One that is passed to a method is taken to be validated there. */
  Value flag(Expression condition, Span span) {
    return flag(
        (yes, no) -> branch(condition, yes, no, Reason.BRANCH),
        condition.getParentNode().orElse(null) instanceof MethodCallExpr,
        span);
  }

  /** The 1 or 0 of a test that leaves by one of two labels. */
  Value flag(BiConsumer<Label, Label> test, boolean isValidated, Span span) {
    Label yes = new Label();
    Label no = new Label();
    Label end = new Label();
    Variable flag = cx.out.variables.temporary(IntType.BOOLEAN, Origin.COMPUTED, span);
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
    return Value.of(JavaType.Primitive.BOOLEAN, Operand.of(flag), span);
  }

  private void binary(BinaryExpr binary, Label yes, Label no, Reason reason) {
    BinaryExpr.Operator operator = binary.getOperator();
    if (operator == BinaryExpr.Operator.AND || operator == BinaryExpr.Operator.OR) {
      boolean isAnd = operator == BinaryExpr.Operator.AND;
      Label second = new Label();
      branch(binary.getLeft(), isAnd ? second : yes, isAnd ? no : second, reason);
      cx.out.place(second);
      cx.patterns.where(binary.getLeft(), isAnd, () -> branch(binary.getRight(), yes, no, reason));
    } else {
      List<Value> sides = cx.expressions.values(List.of(binary.getLeft(), binary.getRight()));
      Condition condition =
          compare(
              operator, cx.repeatedSums.share(sides.get(0)), cx.repeatedSums.share(sides.get(1)));
      if (condition == null) {
        cx.calls.inspect(sides);
      }
      split(condition, cx.span(binary), yes, no, reason);
    }
  }

  private static @Nullable Condition compare(
      BinaryExpr.Operator operator, Value left, Value right) {
    boolean isEquality =
        operator == BinaryExpr.Operator.EQUALS || operator == BinaryExpr.Operator.NOT_EQUALS;
    Operand a = numberIn(left);
    Operand b = numberIn(right);
    if (left.type() == JavaType.NULL || right.type() == JavaType.NULL) {
      a = nullFlagOf(left.type() == JavaType.NULL ? right : left);
      b = Operand.of(1);
    } else if (isEquality
        && !(left.type() instanceof JavaType.Primitive
            || right.type() instanceof JavaType.Primitive)) {
      return null; // Two boxes are compared by identity.
    }
    if (a == null || b == null) {
      return null;
    }
    return switch (operator) {
      case LESS -> Condition.less(a, b);
      case LESS_EQUALS -> Condition.atMost(a, b);
      case GREATER -> Condition.less(b, a);
      case GREATER_EQUALS -> Condition.atMost(b, a);
      case EQUALS -> Condition.equal(a, b);
      default -> Condition.unequal(a, b);
    };
  }

  private static @Nullable Operand numberIn(Value value) {
    return Value.measureOf(value.type()) == IntType.LENGTH ? null : value.measure();
  }

  private static @Nullable Operand nullFlagOf(Value value) {
    return value.place() != null
            && value.place().step instanceof Place.Named named
            && named.local().nullFlag != null
        ? Operand.of(named.local().nullFlag)
        : null;
  }

  /** Leaves by the label that a condition chooses, or by either if there is none. */
  void split(@Nullable Condition condition, Span span, Label yes, Label no, Reason reason) {
    if (condition == null) {
      split(List.of(), List.of(), yes, no);
    } else {
      split(
          assumptions(condition, span, reason, true),
          assumptions(condition.negate(), span, reason, false),
          yes,
          no);
    }
  }

  private List<Instruction> assumptions(
      Condition condition, Span span, Reason reason, boolean outcome) {
    List<Instruction> assumptions = new ArrayList<>();
    assumptions.add(new Instruction.Assume(condition, reason, span, outcome));
    for (Condition consequence : cx.numbers.signs.consequences(condition)) {
      assumptions.add(new Instruction.Assume(consequence, Reason.KNOWN, span, outcome));
    }
    return assumptions;
  }

  void split(List<Instruction> whenTrue, List<Instruction> whenFalse, Label yes, Label no) {
    Label other = new Label();
    cx.out.graph.fork(other);
    whenTrue.forEach(cx.out::add);
    cx.out.graph.jump(yes);
    cx.out.place(other);
    whenFalse.forEach(cx.out::add);
    cx.out.graph.jump(no);
  }
}
