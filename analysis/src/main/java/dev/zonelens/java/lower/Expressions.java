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
import com.github.javaparser.ast.expr.InstanceOfExpr;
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
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.ir.tree.TypeTest;
import dev.zonelens.java.symbols.Constants;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.Names;
import dev.zonelens.text.Span;
import java.util.List;
import java.util.Objects;

/** The expressions of JLS chapter 15. Names, operators and calls have classes of their own. */
final class Expressions {
  private Expressions() {}

  static Expression unwrap(Expression expression) {
    Expression inner = expression;
    while (inner instanceof EnclosedExpr enclosed) {
      inner = enclosed.getInner();
    }
    return inner;
  }

  static Expr expr(Expression expression, Cursor at) {
    return lower(expression, at).expr();
  }

  static Typed lower(Expression written, Cursor at) {
    Expression expression = unwrap(written);
    Span span = at.span(expression);
    if (expression instanceof NameExpr name) {
      return Variables.named(name.getNameAsString(), span, at);
    } else if (expression instanceof FieldAccessExpr access) {
      return Variables.access(access, at);
    } else if (expression instanceof ArrayAccessExpr access) {
      Typed array = lower(access.getName(), at);
      Expr index = expr(access.getIndex(), at);
      return new Typed(new Expr.ElementAccess(array.expr(), index, span), array.type().element());
    } else if (expression instanceof LiteralExpr literal) {
      return literal(literal, span, at);
    } else if (expression instanceof BinaryExpr binary) {
      return Operations.binary(binary, at);
    } else if (expression instanceof UnaryExpr unary) {
      return Operations.unary(unary, at);
    } else if (expression instanceof AssignExpr assignment) {
      return Operations.assignment(assignment, at);
    } else if (expression instanceof MethodCallExpr call) {
      return Calls.method(call, at);
    } else if (expression instanceof ObjectCreationExpr creation) {
      return Creations.object(creation, at);
    } else if (expression instanceof ArrayCreationExpr creation) {
      return Creations.array(creation, at);
    } else if (expression instanceof ThisExpr || expression instanceof SuperExpr) {
      return Variables.self(expression, at);
    }
    return compound(expression, span, at);
  }

  private static Typed compound(Expression expression, Span span, Cursor at) {
    if (expression instanceof CastExpr cast) {
      JavaType type = at.scope.resolve(cast.getType());
      return new Typed(new Expr.Cast(expr(cast.getExpression(), at), Types.of(type), span), type);
    } else if (expression instanceof InstanceOfExpr test) {
      Expr operand = expr(test.getExpression(), at);
      TypeTest pattern =
          test.getPattern()
              .map(written -> Patterns.lower(written, at))
              .orElseGet(
                  () -> new TypeTest(Types.of(at.scope.resolve(test.getType())), List.of(), false));
      return new Typed(new Expr.InstanceOf(operand, pattern, span), JavaType.Primitive.BOOLEAN);
    } else if (expression instanceof ConditionalExpr choice) {
      return conditional(choice, span, at);
    } else if (expression instanceof SwitchExpr choice) {
      return Switches.expression(choice, at);
    } else if (expression instanceof LambdaExpr lambda) {
      return new Typed(new Expr.Lambda(Bodies.lambda(lambda, at), span), JavaType.UNKNOWN);
    } else if (expression instanceof MethodReferenceExpr reference) {
      return new Typed(reference(reference, span, at), JavaType.UNKNOWN);
    } else if (expression instanceof ClassExpr) {
      return opaque(span);
    }
    throw new IllegalStateException("Unknown expression: " + expression.getClass().getSimpleName());
  }

  static Typed opaque(Span span) {
    return new Typed(new Expr.Opaque(Type.Special.UNKNOWN, span), JavaType.UNKNOWN);
  }

  /** The initial value of a variable, where an array needs no {@code new}. */
  static Expr initial(Expression expression, JavaType type, Cursor at) {
    return expression instanceof ArrayInitializerExpr elements
        ? Creations.elements(elements, type, at.span(elements), at)
        : expr(expression, at);
  }

  private static Expr reference(MethodReferenceExpr reference, Span span, Cursor at) {
    boolean isNew = reference.getIdentifier().equals("new");
    Expression before = reference.getScope();
    Expr receiver = null;
    if (!(before instanceof TypeExpr written)) {
      receiver = expr(before, at);
    } else if (!isNew && written.getType() instanceof ClassOrInterfaceType name) {
      // The parser takes a variable before "::" for a type.
      receiver = Variables.dotted(Names.of(name), at.span(before), at);
    }
    return new Expr.MethodReference(
        receiver, isNew ? MemberId.CONSTRUCTOR : reference.getIdentifier(), span);
  }

  private static Typed conditional(ConditionalExpr choice, Span span, Cursor at) {
    Alternatives results = new Alternatives();
    Expression condition = choice.getCondition();
    Expr test = expr(condition, at);
    Expression yes = choice.getThenExpr();
    Expression no = choice.getElseExpr();
    Expr then = Patterns.where(condition, true, yes, at, () -> results.add(yes, at));
    Expr otherwise = Patterns.where(condition, false, no, at, () -> results.add(no, at));
    JavaType type = results.type();
    return new Typed(new Expr.Conditional(test, then, otherwise, Types.of(type), span), type);
  }

  private static Typed literal(LiteralExpr literal, Span span, Cursor at) {
    if (literal instanceof NullLiteralExpr) {
      return new Typed(new Expr.Constant(null, true, Type.Special.NULL, span), JavaType.NULL);
    } else if (literal instanceof DoubleLiteralExpr number) {
      String digits = number.getValue().replace("_", "");
      boolean isFloat = digits.endsWith("f") || digits.endsWith("F");
      JavaType type = isFloat ? JavaType.Primitive.FLOAT : JavaType.Primitive.DOUBLE;
      try {
        Object value = isFloat ? (Object) Float.valueOf(digits) : (Object) Double.valueOf(digits);
        return new Typed(new Expr.Constant(value, true, Types.of(type), span), type);
      } catch (NumberFormatException e) {
        return opaque(span);
      }
    }
    Object constant = Constants.evaluate(literal, at.scope);
    return constant == null ? opaque(span) : constant(constant, true, span, at);
  }

  static Typed constant(Object value, boolean isLiteral, Span span, Cursor at) {
    JavaType type =
        value instanceof String
            ? at.jdkType(String.class)
            : Objects.requireNonNull(Constants.typeOf(value));
    return new Typed(new Expr.Constant(value, isLiteral, Types.of(type), span), type);
  }
}
