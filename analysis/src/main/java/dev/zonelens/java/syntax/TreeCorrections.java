package dev.zonelens.java.syntax;

import com.github.javaparser.ast.ArrayCreationLevel;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import com.github.javaparser.ast.expr.LongLiteralExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.VarType;
import org.jspecify.annotations.Nullable;

/**
 * Corrects the trees that JavaParser's grammar gets wrong, and rejects those that it accepts though
 * they have no meaning.
 */
final class TreeCorrections {
  private TreeCorrections() {}

  /**
   * Looks at a placed node whose children are finished.
   *
   * @param origin the token from which the node's place is counted
   * @return the node that must take its place, or null if it is right
   */
  static @Nullable Node correct(Node node, int origin) throws Rejection {
    if (node instanceof ClassOrInterfaceType type) {
      return isVar(type) ? new VarType().setRange(type.getRange().orElseThrow()) : null;
    }
    if (node instanceof MethodReferenceExpr reference) {
      return bindTightly(reference);
    }
    String fault = fault(node);
    if (fault != null) {
      throw Rejection.syntax(origin + NodePlacer.firstToken(node), fault);
    }
    return null;
  }

  private static boolean isVar(ClassOrInterfaceType type) {
    if (!type.getName().getIdentifier().equals("var") || type.getScope().isPresent()) {
      return false;
    }
    Node parent = type.getParentNode().orElse(null);
    return parent instanceof VariableDeclarator
        || parent instanceof Parameter
        || parent instanceof TypePatternExpr;
  }

  /** JavaParser reads {@code (Runnable) this::run} as {@code ((Runnable) this)::run}. */
  private static @Nullable Node bindTightly(MethodReferenceExpr reference) {
    Expression outer = reference.getScope();
    if (lastOperand(outer) == null) {
      return null;
    }
    int end = NodePlacer.lastToken(reference);
    Expression parent = outer;
    Expression scope = outer;
    for (Expression next = lastOperand(scope); next != null; next = lastOperand(scope)) {
      NodePlacer.place(scope, NodePlacer.firstToken(scope), end);
      parent = scope;
      scope = next;
    }
    MethodReferenceExpr inner = new MethodReferenceExpr();
    parent.replace(scope, inner);
    inner.setScope(scope).setIdentifier(reference.getIdentifier());
    reference.getTypeArguments().ifPresent(inner::setTypeArguments);
    NodePlacer.place(inner, NodePlacer.firstToken(scope), end);
    return outer;
  }

  private static @Nullable Expression lastOperand(Expression expression) {
    if (expression instanceof CastExpr cast) {
      return cast.getExpression();
    }
    if (expression instanceof UnaryExpr unary && unary.isPrefix()) {
      return unary.getExpression();
    }
    return expression instanceof BinaryExpr binary ? binary.getRight() : null;
  }

  private static @Nullable String fault(Node node) {
    // The last operand of a conditional cannot be an assignment: "a ? b : c = d" assigns to all of
    // it.
    if ((node instanceof AssignExpr assignment && !isVariable(assignment.getTarget()))
        || (node instanceof ConditionalExpr conditional
            && conditional.getElseExpr().isAssignExpr())) {
      return "Only a variable can be assigned.";
    }
    if (node instanceof UnaryExpr unary && isStep(unary) && !isVariable(unary.getExpression())) {
      return "Only a variable can take '" + unary.getOperator().asString() + "'.";
    }
    if ((node instanceof IntegerLiteralExpr || node instanceof LongLiteralExpr)
        && !Literals.isInRange(((LiteralStringValueExpr) node).getValue(), isNegated(node))) {
      return "This number is malformed, or too large for its type.";
    }
    if (node instanceof LambdaExpr lambda && !lambda.getBody().hasRange()) {
      return "Missing '->' after these parameters.";
    }
    if (node instanceof ArrayCreationExpr creation && !hasOneSourceOfLength(creation)) {
      return "A new array needs either its leading lengths or an initialiser.";
    }
    return null;
  }

  private static boolean isNegated(Node literal) {
    return literal.getParentNode().orElse(null) instanceof UnaryExpr unary
        && unary.getOperator() == UnaryExpr.Operator.MINUS;
  }

  private static boolean isStep(UnaryExpr unary) {
    return switch (unary.getOperator()) {
      case PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT -> true;
      default -> false;
    };
  }

  private static boolean isVariable(Expression target) {
    return target instanceof EnclosedExpr enclosed
        ? isVariable(enclosed.getInner())
        : target instanceof NameExpr
            || target instanceof FieldAccessExpr
            || target instanceof ArrayAccessExpr;
  }

  private static boolean hasOneSourceOfLength(ArrayCreationExpr creation) {
    boolean hasInitializer = creation.getInitializer().isPresent();
    boolean mayHaveLength = !hasInitializer;
    for (ArrayCreationLevel level : creation.getLevels()) {
      if (level.getDimension().isPresent() && !mayHaveLength) {
        return false;
      }
      mayHaveLength = level.getDimension().isPresent();
    }
    return hasInitializer || creation.getLevels().get(0).getDimension().isPresent();
  }
}
