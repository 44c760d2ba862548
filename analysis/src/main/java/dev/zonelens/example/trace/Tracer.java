package dev.zonelens.example.trace;

import dev.zonelens.example.run.Fault;
import dev.zonelens.example.run.Frame;
import dev.zonelens.example.run.Observer;
import dev.zonelens.example.trace.Origin.Kind;
import dev.zonelens.example.value.Calculator;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.ir.tree.BinaryOperator;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Local;
import dev.zonelens.ir.tree.Stmt;
import dev.zonelens.text.Span;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows one run, and gives each value its origin. */
public final class Tracer implements Observer {
  private final Shadows shadows = new Shadows();
  private final VariableOrigins variables = new VariableOrigins(shadows);
  private final CallOrigins calls = new CallOrigins(shadows, variables);
  private final IdentityHashMap<Fault, Failure> failures = new IdentityHashMap<>();

  /** What an exception of this run was about; null if it was no number or size. */
  public @Nullable Failure failure(Fault fault) {
    return failures.get(fault);
  }

  @Override
  public void failed(Fault fault) {
    Failure failure =
        new Failures(fault, operand -> shadows.origin(fault.frame(), operand), shadows.tests())
            .explain();
    if (failure != null) {
      failures.put(fault, failure);
    }
  }

  @Override
  public void entered(Frame frame) {
    Frame caller = frame.caller();
    Expr.Invocation call = frame.call();
    List<Local> parameters = frame.body().parameters();
    for (int i = 0; caller != null && call != null && i < parameters.size(); i++) {
      Local parameter = parameters.get(i);
      boolean isDirect =
          call.callee().name().equals(frame.routine().id().name())
              && call.arguments().size() == parameters.size()
              && frame.body().kind() != Body.Kind.LAMBDA;
      Expr argument = isDirect ? call.arguments().get(i) : null;
      // What the JDK passes to a lambda comes from the operands of the call that it is making.
      Origin origin =
          argument == null
              ? new Origin(
                  Kind.PART,
                  frame,
                  parameter.span(),
                  null,
                  frame.get(parameter),
                  calls.operands(caller, call))
              : new Origin(
                  Kind.PASSED,
                  frame,
                  parameter.span(),
                  argument,
                  frame.get(parameter),
                  List.of(shadows.origin(caller, argument)));
      shadows.of(frame).locals.put(parameter.id(), origin);
    }
  }

  @Override
  public void bound(Frame frame, Local local, Expr from, Span span) {
    shadows
        .of(frame)
        .locals
        .put(
            local.id(),
            new Origin(
                Kind.STORED,
                frame,
                span,
                from,
                frame.get(local),
                List.of(shadows.origin(frame, from))));
  }

  @Override
  public void iterated(Frame frame, Stmt.ForEach loop, Object element) {
    shadows
        .of(frame)
        .locals
        .put(
            loop.variable().id(),
            variables.part(
                frame, loop.source(), element, shadows.origin(frame, loop.source()), List.of()));
  }

  @Override
  public void returned(Frame frame, Expr result) {
    Origin given = shadows.origin(frame, result);
    shadows.of(frame).handedBack = given;
    Frame caller = frame.caller();
    if (caller != null) {
      shadows.of(caller).handedBack =
          new Origin(Kind.RETURNED, frame, result.span(), result, given.value(), List.of(given));
    }
  }

  @Override
  public void evaluated(Frame frame, Expr expression, Object value) {
    Shadows.Scope scope = shadows.of(frame);
    scope.evaluated.put(expression, originOf(frame, expression, value));
    scope.handedBack = null;
  }

  private Origin originOf(Frame frame, Expr expression, Object value) {
    if (expression instanceof Expr.Variable variable) {
      return variables.load(frame, variable, value);
    } else if (expression instanceof Expr.Assign assign) {
      Origin given = shadows.origin(frame, assign.value());
      return variables.store(
          frame,
          assign,
          assign.target(),
          value,
          assign.operator() == null
              ? given
              : Origin.of(
                  Kind.COMPUTED,
                  frame,
                  assign,
                  value,
                  List.of(variables.load(frame, assign.target(), null), given)));
    } else if (expression instanceof Expr.Step step) {
      Origin old = variables.load(frame, step.target(), null);
      Object next =
          step.isPostfix()
              ? Calculator.binary(BinaryOperator.ADD, value, step.isUp() ? 1 : -1)
              : value;
      Origin stored =
          variables.store(
              frame,
              step,
              step.target(),
              next,
              Origin.of(Kind.COMPUTED, frame, step, next, List.of(old)));
      return step.isPostfix() ? Origin.of(Kind.COMPUTED, frame, step, value, List.of(old)) : stored;
    } else if (expression instanceof Expr.Binary binary) {
      return binary(frame, binary, value);
    } else if (expression instanceof Expr.Invocation call) {
      return calls.call(frame, call, value);
    } else if (expression instanceof Expr.Conditional choice) {
      return shadows.origin(
          frame,
          Boolean.TRUE.equals(shadows.origin(frame, choice.test()).value())
              ? choice.then()
              : choice.otherwise());
    } else if (expression instanceof Expr.Length length) {
      return Origin.of(
          Kind.MEASURED, frame, length, value, List.of(shadows.origin(frame, length.array())));
    } else if (expression instanceof Expr.NewArray creation) {
      return Origin.of(
          Kind.MADE,
          frame,
          creation,
          value,
          creation.sizes().stream().map(size -> shadows.origin(frame, size)).toList());
    } else if (expression instanceof Expr.ArrayOf table) {
      for (int i = 0;
          i < table.elements().size()
              && frame.body().kind() != Body.Kind.INITIALISER
              && frame.caller() != null;
          i++) {
        shadows.store(value, i, shadows.origin(frame, table.elements().get(i)));
      }
      return Origin.of(Kind.MADE, frame, table, value, List.of());
    }
    Expr operand =
        expression instanceof Expr.Unary unary
            ? unary.operand()
            : expression instanceof Expr.Cast cast ? cast.operand() : null;
    if (operand != null) {
      Origin inner = shadows.origin(frame, operand);
      return Primitives.of(value) == null
          ? inner
          : Origin.of(
              inner.kind() == Kind.FIXED ? Kind.FIXED : Kind.COMPUTED,
              frame,
              expression,
              value,
              List.of(inner));
    }
    Origin yielded = expression instanceof Expr.SwitchValue ? shadows.of(frame).handedBack : null;
    return yielded == null ? Origin.of(Kind.FIXED, frame, expression, value, List.of()) : yielded;
  }

  private Origin binary(Frame frame, Expr.Binary binary, Object value) {
    BinaryOperator operator = binary.operator();
    if (operator == BinaryOperator.AND_THEN || operator == BinaryOperator.OR_ELSE) {
      return Origin.of(Kind.FIXED, frame, binary, value, List.of());
    }
    Origin left = shadows.origin(frame, binary.left());
    Origin right = shadows.origin(frame, binary.right());
    if (operator.isCondition()
        && value instanceof Boolean outcome
        && Primitives.of(left.value()) != null) {
      boolean isOrder = operator != BinaryOperator.EQUAL && operator != BinaryOperator.UNEQUAL;
      boolean isLeftLow =
          outcome == (operator == BinaryOperator.LESS || operator == BinaryOperator.AT_MOST);
      Test test =
          shadows.note(
              new Test(
                  frame,
                  binary,
                  outcome,
                  isLeftLow ? left : right,
                  isLeftLow ? right : left,
                  isOrder));
      for (Origin side : List.of(left, right)) {
        side.tests.add(test);
        if (side.kind() == Kind.COMPUTED) {
          side.sources().forEach(source -> source.tests.add(test));
        }
      }
    }
    return Origin.of(
        value instanceof String ? Kind.RESULT : Kind.COMPUTED,
        frame,
        binary,
        value,
        List.of(left, right));
  }
}
