package dev.zonelens.java.lower;

import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.zonelens.ir.tree.BinaryOperator;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.text.Span;

/** Operators, and the types of their results (JLS 5.6, 15.14 to 15.26). */
final class Operations {
  private Operations() {}

  static Typed binary(BinaryExpr binary, Cursor at) {
    BinaryOperator operator = operatorOf(binary.getOperator());
    Typed left = Expressions.lower(binary.getLeft(), at);
    Expression second = binary.getRight();
    Typed right =
        operator == BinaryOperator.AND_THEN || operator == BinaryOperator.OR_ELSE
            ? Patterns.where(
                binary.getLeft(),
                operator == BinaryOperator.AND_THEN,
                second,
                at,
                () -> Expressions.lower(second, at))
            : Expressions.lower(second, at);
    JavaType type = typeOf(operator, left.type(), right.type(), at);
    return new Typed(
        new Expr.Binary(operator, left.expr(), right.expr(), Types.of(type), at.span(binary)),
        type);
  }

  static Typed assignment(AssignExpr assignment, Cursor at) {
    Typed target = uncast(Expressions.lower(assignment.getTarget(), at));
    Typed value = Expressions.lower(assignment.getValue(), at);
    BinaryOperator operator =
        assignment.getOperator().toBinaryOperator().map(Operations::operatorOf).orElse(null);
    JavaType type =
        operator == null ? target.type() : typeOf(operator, target.type(), value.type(), at);
    return new Typed(
        new Expr.Assign(
            variable(target.expr()), operator, Types.of(type), value.expr(), at.span(assignment)),
        target.type());
  }

  static Typed unary(UnaryExpr unary, Cursor at) {
    Typed operand = Expressions.lower(unary.getExpression(), at);
    Span span = at.span(unary);
    return switch (unary.getOperator()) {
      case PREFIX_INCREMENT, POSTFIX_INCREMENT ->
          step(uncast(operand), true, unary.isPostfix(), span);
      case PREFIX_DECREMENT, POSTFIX_DECREMENT ->
          step(uncast(operand), false, unary.isPostfix(), span);
      case PLUS -> arithmetic(Expr.UnaryOperator.PLUS, operand, span);
      case MINUS -> arithmetic(Expr.UnaryOperator.NEGATE, operand, span);
      case BITWISE_COMPLEMENT -> arithmetic(Expr.UnaryOperator.COMPLEMENT, operand, span);
      case LOGICAL_COMPLEMENT ->
          new Typed(
              new Expr.Unary(Expr.UnaryOperator.NOT, operand.expr(), Type.Primitive.BOOLEAN, span),
              JavaType.Primitive.BOOLEAN);
    };
  }

  private static Typed step(Typed target, boolean isUp, boolean isPostfix, Span span) {
    return new Typed(new Expr.Step(variable(target.expr()), isUp, isPostfix, span), target.type());
  }

  private static Typed arithmetic(Expr.UnaryOperator operator, Typed operand, Span span) {
    JavaType.Primitive primitive = operand.type().unboxed();
    JavaType type =
        primitive == null || !primitive.isNumeric()
            ? JavaType.UNKNOWN
            : primitive.promote(JavaType.Primitive.INT);
    return new Typed(new Expr.Unary(operator, operand.expr(), Types.of(type), span), type);
  }

  /** A field whose type is a variable is cast only where it is read. */
  private static Typed uncast(Typed target) {
    return target.expr() instanceof Expr.Cast cast
        ? new Typed(cast.operand(), JavaType.UNKNOWN)
        : target;
  }

  /** Half-typed code may assign to anything. */
  private static Expr.Variable variable(Expr target) {
    return target instanceof Expr.Variable variable
        ? variable
        : new Expr.Unresolved(target, "", target.span());
  }

  private static JavaType typeOf(
      BinaryOperator operator, JavaType left, JavaType right, Cursor at) {
    JavaType.Primitive a = left.unboxed();
    JavaType.Primitive b = operator.isShift() ? JavaType.Primitive.INT : right.unboxed();
    if (operator.isCondition()
        || (left.isBoolean() && right.isBoolean() && operator.nonLinear() != null)) {
      return JavaType.Primitive.BOOLEAN;
    } else if (a != null && b != null && a.isNumeric() && b.isNumeric()) {
      return a.promote(b);
    } else if (operator == BinaryOperator.ADD) {
      return left.isString() || right.isString() ? at.jdkType(String.class) : JavaType.UNKNOWN;
    }
    return a == JavaType.Primitive.DOUBLE || b == JavaType.Primitive.DOUBLE
        ? JavaType.Primitive.DOUBLE
        : JavaType.UNKNOWN;
  }

  private static BinaryOperator operatorOf(BinaryExpr.Operator operator) {
    return switch (operator) {
      case PLUS -> BinaryOperator.ADD;
      case MINUS -> BinaryOperator.SUBTRACT;
      case MULTIPLY -> BinaryOperator.MULTIPLY;
      case DIVIDE -> BinaryOperator.DIVIDE;
      case REMAINDER -> BinaryOperator.REMAINDER;
      case BINARY_AND -> BinaryOperator.AND;
      case BINARY_OR -> BinaryOperator.OR;
      case XOR -> BinaryOperator.XOR;
      case LEFT_SHIFT -> BinaryOperator.SHIFT_LEFT;
      case SIGNED_RIGHT_SHIFT -> BinaryOperator.SHIFT_RIGHT;
      case UNSIGNED_RIGHT_SHIFT -> BinaryOperator.UNSIGNED_SHIFT_RIGHT;
      case LESS -> BinaryOperator.LESS;
      case LESS_EQUALS -> BinaryOperator.AT_MOST;
      case GREATER -> BinaryOperator.GREATER;
      case GREATER_EQUALS -> BinaryOperator.AT_LEAST;
      case EQUALS -> BinaryOperator.EQUAL;
      case NOT_EQUALS -> BinaryOperator.UNEQUAL;
      case AND -> BinaryOperator.AND_THEN;
      case OR -> BinaryOperator.OR_ELSE;
    };
  }
}
