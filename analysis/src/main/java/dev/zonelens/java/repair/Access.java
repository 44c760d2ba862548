package dev.zonelens.java.repair;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A read or write of one position of an array, a text or a list. */
record Access(Expression node, Expression container, Expression index) {
  /** The JDK's methods whose first argument is a position. */
  private static final Set<String> BY_POSITION =
      Set.of(
          "charAt",
          "codePointAt",
          "setCharAt",
          "deleteCharAt",
          "get",
          "set",
          "remove",
          "elementAt");

  static Optional<Access> of(Node node) {
    if (node instanceof ArrayAccessExpr element) {
      return Optional.of(new Access(element, element.getName(), element.getIndex()));
    }
    return node instanceof MethodCallExpr call
            && BY_POSITION.contains(call.getNameAsString())
            && call.getArguments().isNonEmpty()
        ? call.getScope().map(scope -> new Access(call, scope, call.getArgument(0)))
        : Optional.empty();
  }

  static List<Access> in(Node code) {
    return code.stream().flatMap(node -> of(node).stream()).toList();
  }

  boolean sharesContainer(Access other) {
    return Variables.key(container).equals(Variables.key(other.container));
  }
}
