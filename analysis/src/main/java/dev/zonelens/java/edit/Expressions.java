package dev.zonelens.java.edit;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/** Reads expressions, and writes others from them. */
public final class Expressions {
  private static final Set<UnaryExpr.Operator> STEPS =
      Set.of(
          UnaryExpr.Operator.PREFIX_INCREMENT,
          UnaryExpr.Operator.POSTFIX_INCREMENT,
          UnaryExpr.Operator.PREFIX_DECREMENT,
          UnaryExpr.Operator.POSTFIX_DECREMENT);

  private Expressions() {}

  /** An expression without the parentheses around it. */
  public static Expression bare(Expression expression) {
    return expression instanceof EnclosedExpr enclosed ? bare(enclosed.getInner()) : expression;
  }

  /** The variable that an expression is: {@code n} for both {@code n} and {@code this.n}. */
  public static Optional<String> variable(Expression expression) {
    Expression bare = bare(expression);
    if (bare instanceof FieldAccessExpr field && field.getScope() instanceof ThisExpr) {
      return Optional.of(field.getNameAsString());
    }
    return bare instanceof NameExpr name ? Optional.of(name.getNameAsString()) : Optional.empty();
  }

  /** What an assignment, an increment or a decrement writes. */
  public static Optional<Expression> target(Node node) {
    if (node instanceof AssignExpr assignment) {
      return Optional.of(assignment.getTarget());
    }
    return node instanceof UnaryExpr unary && STEPS.contains(unary.getOperator())
        ? Optional.of(unary.getExpression())
        : Optional.empty();
  }

  /** The value that a declaration or a plain assignment gives to its variable. */
  public static Optional<Expression> assigned(Node write) {
    if (write instanceof AssignExpr assignment
        && assignment.getOperator() == AssignExpr.Operator.ASSIGN) {
      return Optional.of(assignment.getValue());
    }
    return write instanceof VariableDeclarator declared
        ? declared.getInitializer()
        : Optional.empty();
  }

  /** Whether an expression spells out a number, as {@code -1L} and {@code Integer.MAX_VALUE} do. */
  static boolean isNumeral(Expression expression) {
    return expression.isLiteralExpr()
        || (expression instanceof UnaryExpr signed && signed.getExpression().isLiteralExpr())
        || (expression instanceof FieldAccessExpr limit
            && limit.getNameAsString().matches("(MIN|MAX)_VALUE"));
  }

  /** The names of the variables and fields in some code. */
  public static Set<String> names(Node code) {
    Set<String> names = new HashSet<>();
    code.walk(node -> nameOf(node).ifPresent(names::add));
    return names;
  }

  /** The variable or field that a node names or declares. An array's length is none. */
  static Optional<String> nameOf(Node node) {
    return node instanceof NameExpr
            || node instanceof FieldAccessExpr
            || node instanceof VariableDeclarator
        ? Optional.of(((NodeWithSimpleName<?>) node).getNameAsString())
            .filter(name -> !name.equals("length"))
        : Optional.empty();
  }

  /** The operands of a chain of one operator; any other expression is its own only operand. */
  public static List<Expression> operands(Expression chain, BinaryExpr.Operator operator) {
    List<Expression> operands = new ArrayList<>();
    Deque<Expression> rest = new ArrayDeque<>(List.of(chain));
    while (!rest.isEmpty()) {
      Expression next = rest.pop();
      if (bare(next) instanceof BinaryExpr binary && binary.getOperator() == operator) {
        rest.push(binary.getRight());
        rest.push(binary.getLeft());
      } else {
        operands.add(next);
      }
    }
    return operands;
  }

  /** The value of an {@code int} literal, which may have a sign. */
  public static OptionalLong literal(Expression expression) {
    Expression bare = bare(expression);
    if (bare instanceof UnaryExpr unary && unary.getOperator() == UnaryExpr.Operator.MINUS) {
      return literal(unary.getExpression()).stream().map(value -> -value).findFirst();
    }
    return bare instanceof IntegerLiteralExpr number
        ? OptionalLong.of(number.asNumber().longValue())
        : OptionalLong.empty();
  }

  /** Whether an expression needs no parentheses as the operand of an arithmetic operator. */
  public static boolean isTight(Expression expression) {
    return !(expression instanceof BinaryExpr
        || expression instanceof ConditionalExpr
        || expression instanceof AssignExpr
        || expression instanceof SwitchExpr);
  }
}
