package dev.zonelens.java.lower;

import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.SimpleName;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.MethodSymbol;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arguments of a call or a creation. */
record Arguments(List<Expr> values, List<JavaType> types) {
  static final Arguments NONE = new Arguments(List.of(), List.of());

  static Arguments lower(List<Expression> written, Cursor at) {
    return lower(written, false, at);
  }

  /**
   * Lowers them.
   *
   * @param passesInts whether the callee gives an int to a lambda with one parameter
   */
  static Arguments lower(List<Expression> written, boolean passesInts, Cursor at) {
    List<Expr> values = new ArrayList<>(written.size());
    List<JavaType> types = new ArrayList<>(written.size());
    for (Expression argument : written) {
      if (passesInts
          && argument instanceof LambdaExpr lambda
          && lambda.getParameters().size() == 1) {
        SimpleName index = lambda.getParameter(0).getName();
        at.presume(index, JavaType.Primitive.INT);
      }
      Typed value = Expressions.lower(argument, at);
      values.add(value.expr());
      // A switch takes its type from the method (JLS 15.28.1).
      types.add(yieldsSwitch(argument) ? JavaType.UNKNOWN : value.type());
    }
    return new Arguments(values, types);
  }

  private static boolean yieldsSwitch(Expression argument) {
    Expression inner = Expressions.unwrap(argument);
    return inner instanceof ConditionalExpr choice
        ? yieldsSwitch(choice.getThenExpr()) || yieldsSwitch(choice.getElseExpr())
        : inner.isSwitchExpr();
  }

  /**
   * One value for each parameter, with those of variable arity in an array; null if it cannot be
   * told whether the last one is that array already.
   */
  @Nullable List<Expr> passedTo(MethodSymbol method, Span call) {
    int last = method.parameters().size() - 1;
    if (!method.isVarArgs()) {
      return values;
    }
    Type array = Types.of(method.parameters().get(last));
    if (values.size() == last + 1) {
      Type given = values.get(last).type();
      // A type variable may stand for an array, of which the one given is then an element.
      if ((given.equals(array) && array.element() != Type.Special.UNKNOWN)
          || given == Type.Special.NULL) {
        return values;
      } else if (given == Type.Special.UNKNOWN
          || (given instanceof Type.Array && !given.equals(array.element()))) {
        return null;
      }
    }
    List<Expr> rest = List.copyOf(values.subList(last, values.size()));
    Span span =
        rest.isEmpty()
            ? new Span(call.end(), call.end())
            : new Span(rest.get(0).span().start(), rest.get(rest.size() - 1).span().end());
    List<Expr> passed = new ArrayList<>(values.subList(0, last));
    passed.add(
        new Expr.ArrayOf(
            rest,
            array instanceof Type.Array ? array : new Type.Array(Type.Special.UNKNOWN),
            span));
    return passed;
  }
}
