package dev.zonelens.java.lower;

import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ClassExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.DoubleLiteralExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.LiteralExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.NullLiteralExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SuperExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import dev.zonelens.ir.GraphBuilder.Label;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.java.symbols.Constants;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.report.Observation;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** The expressions of JLS chapter 15, evaluated from left to right. */
final class Expressions {
  private final Lowering cx;
  private final RandomIndexes randomIndexes;

  Expressions(Lowering cx) {
    this.cx = cx;
    this.randomIndexes = new RandomIndexes(cx);
  }

  static Expression unwrap(Expression expression) {
    Expression inner = expression;
    while (inner instanceof EnclosedExpr enclosed) {
      inner = enclosed.getInner();
    }
    return inner;
  }

  Value value(Expression expression) {
    Value value = container(expression);
    cx.arrays.escape(value);
    return value;
  }

  /** The value of an expression that, if it is an array, is only looked into. */
  Value container(Expression expression) {
    Expression inner = unwrap(expression);
    cx.out.mayThrow();
    int start = cx.out.now();
    Value value = evaluate(inner, cx.span(inner));
    if (!(inner instanceof LiteralExpr) && !cx.out.wroteLocalSince(start)) {
      cx.probes.value(Observation.Kind.VALUE, value);
    }
    return value;
  }

  /** Evaluates in order, and gives each value as it was when its turn came. */
  List<Value> values(List<Expression> expressions) {
    List<Supplier<Value>> held = new ArrayList<>(expressions.size());
    for (Expression expression : expressions) {
      held.add(cx.out.hold(value(expression)));
    }
    List<Value> values = new ArrayList<>(held.size());
    held.forEach(value -> values.add(value.get()));
    return values;
  }

  /** The initial value of a variable, where an array needs no {@code new}. */
  Value initializer(Expression expression, JavaType type) {
    return expression instanceof ArrayInitializerExpr elements
        ? cx.arrays.initializer(elements, type)
        : value(expression);
  }

  /** Evaluates for the effects alone. */
  void discard(Expression expression) {
    cx.out.mayThrow();
    if (expression instanceof VariableDeclarationExpr declaration) {
      cx.locals.declare(declaration);
    } else if (expression instanceof AssignExpr assignment) {
      cx.assignments.assign(assignment, false);
    } else if (expression instanceof UnaryExpr unary && Assignments.isStep(unary)) {
      cx.assignments.step(unary, false);
    } else {
      value(expression);
    }
  }

  private Value evaluate(Expression expression, Span span) {
    if (expression instanceof NameExpr
        || expression instanceof FieldAccessExpr
        || expression instanceof ArrayAccessExpr) {
      return cx.assignments.locate(expression).reader().get();
    } else if (expression instanceof LiteralExpr literal) {
      return literal(literal, span);
    } else if (Conditions.isCondition(expression)) {
      return cx.conditions.flag(expression, span);
    } else if (expression instanceof BinaryExpr binary) {
      int start = cx.out.now();
      List<Value> sides = values(List.of(binary.getLeft(), binary.getRight()));
      return cx.numbers.binary(binary.getOperator(), sides.get(0), sides.get(1), start, span);
    } else if (expression instanceof MethodCallExpr call) {
      return cx.calls.call(call, false).toValue(cx.conditions);
    } else if (expression instanceof AssignExpr assignment) {
      return cx.assignments.assign(assignment, true);
    } else if (expression instanceof UnaryExpr unary) {
      return Assignments.isStep(unary)
          ? cx.assignments.step(unary, true)
          : cx.numbers.unary(unary.getOperator(), value(unary.getExpression()), span);
    } else if (expression instanceof CastExpr cast) {
      return cast(cast, span);
    } else if (expression instanceof ConditionalExpr choice) {
      return conditional(choice, span);
    } else if (expression instanceof SwitchExpr choice) {
      return cx.switches.expression(choice);
    } else if (expression instanceof ArrayCreationExpr creation) {
      return cx.arrays.creation(creation);
    } else if (expression instanceof ObjectCreationExpr creation) {
      return cx.creations.lower(creation);
    } else if (expression instanceof ThisExpr || expression instanceof SuperExpr) {
      return cx.fields.self(expression, span);
    }
    return expression instanceof ClassExpr || expression instanceof TypeExpr
        ? Value.opaque(JavaType.UNKNOWN, span).with(Value.Plain.NOT_NULL)
        : function(expression, span);
  }

  /** A lambda or a method reference, of whose value nothing is followed. */
  private Value function(Expression expression, Span span) {
    if (expression instanceof LambdaExpr lambda) {
      cx.bodies.lambda(lambda, null);
    } else if (expression instanceof MethodReferenceExpr reference) {
      value(reference.getScope());
    } else {
      throw new IllegalStateException(
          "Unknown expression: " + expression.getClass().getSimpleName());
    }
    // Its interface may be initialised now, and a name before "::" may be a volatile field.
    cx.out.call(span);
    return Value.opaque(JavaType.UNKNOWN, span).with(Value.Plain.NOT_NULL);
  }

  private Value literal(LiteralExpr literal, Span span) {
    if (literal instanceof NullLiteralExpr) {
      return Value.opaque(JavaType.NULL, span);
    } else if (literal instanceof DoubleLiteralExpr number) {
      boolean isFloat = number.getValue().endsWith("f") || number.getValue().endsWith("F");
      return Value.opaque(isFloat ? JavaType.Primitive.FLOAT : JavaType.Primitive.DOUBLE, span);
    }
    Object constant = Constants.evaluate(literal, cx.scope);
    return constant == null ? Value.opaque(JavaType.UNKNOWN, span) : constant(constant, span);
  }

  Value constant(Object constant, Span span) {
    if (constant instanceof String text) {
      return Value.of(cx.stringType(), Operand.of(text.length()), span).with(Value.Plain.NOT_NULL);
    }
    long number = Objects.requireNonNull(Constants.numberOf(constant));
    return Value.of(
        Objects.requireNonNull(Constants.typeOf(constant)),
        Operand.of(number, constant instanceof Long ? IntType.LONG : IntType.INT),
        span);
  }

  private Value cast(CastExpr cast, Span span) {
    JavaType type = cx.scope.resolve(cast.getType());
    Expression operand = cast.getExpression();
    Value value = type == JavaType.Primitive.INT ? truncated(operand, span) : value(operand);
    return cx.numbers.convert(value, type, span);
  }

  /** The operand of a cast to {@code int}, where a few floating values are understood. */
  private Value truncated(Expression operand, Span cast) {
    if (unwrap(operand) instanceof MethodCallExpr call) {
      return cx.calls.call(call, true).toValue(cx.conditions);
    }
    return unwrap(operand) instanceof BinaryExpr product && randomIndexes.isDraw(product)
        ? randomIndexes.truncate(product, cast)
        : value(operand);
  }

  private Value conditional(ConditionalExpr choice, Span span) {
    Label yes = new Label();
    Label no = new Label();
    Label end = new Label();
    Alternatives results = new Alternatives(cx);
    cx.conditions.branch(choice.getCondition(), yes, no, Instruction.Reason.BRANCH);
    cx.out.place(yes);
    cx.patterns.where(choice.getCondition(), true, () -> results.add(choice.getThenExpr()));
    cx.out.graph.jump(end);
    cx.out.place(no);
    cx.patterns.where(choice.getCondition(), false, () -> results.add(choice.getElseExpr()));
    cx.out.place(end);
    return results.merge(span);
  }
}
