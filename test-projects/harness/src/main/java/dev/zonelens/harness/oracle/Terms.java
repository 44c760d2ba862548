package dev.zonelens.harness.oracle;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes Java that gives a term's value: {@link Probes#MISSING} if it goes through null, and {@link
 * Probes#OUT_OF_RANGE} if it names an element that does not exist.
 */
final class Terms {
  private final JavaParser parser = new JavaParser();
  private final Map<String, String> known = new HashMap<>();
  private final Set<String> qualifiers;

  /** Takes the names of types and packages, which cannot be compared with null. */
  Terms(Set<String> qualifiers) {
    this.qualifiers = qualifiers;
  }

  String guarded(String term) {
    return known.computeIfAbsent(term, this::guard);
  }

  // A try statement would be simpler, but it cannot stand in a condition and it triples the code.
  private String guard(String term) {
    List<String> guards = new ArrayList<>();
    parser
        .parseExpression(term)
        .getResult()
        .ifPresent(tree -> tree.walk(Node.TreeTraversal.POSTORDER, node -> addGuard(node, guards)));
    // Without the cast, javac would type-check both branches twice.
    return guards.isEmpty() ? term : "(long) (" + String.join("", guards) + term + ")";
  }

  private void addGuard(Node node, List<String> guards) {
    if (node instanceof ArrayAccessExpr element) {
      addNullGuard(element.getName(), guards);
      guards.add(
          "!Probes.has(%s, %s) ? %dL : "
              .formatted(element.getName(), element.getIndex(), Probes.OUT_OF_RANGE));
    } else if (node instanceof FieldAccessExpr field) {
      addNullGuard(field.getScope(), guards);
    } else if (node instanceof MethodCallExpr call) {
      call.getScope().ifPresent(scope -> addNullGuard(scope, guards));
    }
  }

  private void addNullGuard(Expression scope, List<String> guards) {
    if (!scope.isThisExpr() && !scope.isSuperExpr() && !qualifiers.contains(scope.toString())) {
      guards.add("%s == null ? %dL : ".formatted(scope, Probes.MISSING));
    }
  }
}
