package dev.zonelens.harness.rewrite;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MemberSelectTree;
import dev.zonelens.harness.javac.TypedFile;
import dev.zonelens.harness.probe.Values;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.VariableElement;

/**
 * Writes Java that gives a term's value: {@link Values#MISSING} if it goes through null, and {@link
 * Values#OUT_OF_RANGE} if it names an element that does not exist.
 */
final class Terms {
  private final JavaParser parser = new JavaParser();
  private final Map<String, String> guards = new HashMap<>();
  private final Set<String> qualifiers = new HashSet<>();
  private final Set<String> classes = new HashSet<>();
  private final Set<String> variables = new HashSet<>();

  Terms(TypedFile file) {
    TypedFile.forEach(
        file.unit(),
        tree -> {
          if (tree instanceof MemberSelectTree select
              && file.element(select.getExpression()) instanceof QualifiedNameable) {
            qualifiers.add(select.getExpression().toString());
          } else if (tree instanceof ClassTree type) {
            classes.add(type.getSimpleName().toString());
          } else if (file.element(tree) instanceof VariableElement variable) {
            variables.add(variable.getSimpleName().toString());
          }
        });
  }

  /** An array, since javac takes much longer over a call with a variable number of arguments. */
  static String array(Stream<String> values) {
    return values.collect(Collectors.joining(", ", "new long[] {", "}"));
  }

  /** For a term of an integer type. */
  String number(String term) {
    return guarded(term, term);
  }

  /** For a term that may also be a boolean or a box, which takes javac longer. */
  String value(String term) {
    return guarded(term, "Probes.value(" + term + ")");
  }

  // A try statement would be simpler, but it cannot stand in a condition and it triples the code.
  private String guarded(String term, String value) {
    String guard = guards.computeIfAbsent(term, this::guard);
    // Without the cast, javac would type-check both branches twice.
    return guard.isEmpty() ? value : "(long) (" + guard + value + ")";
  }

  private String guard(String term) {
    StringBuilder guard = new StringBuilder();
    parser
        .parseExpression(term)
        .getResult()
        .ifPresent(tree -> tree.walk(Node.TreeTraversal.POSTORDER, node -> addGuard(node, guard)));
    return guard.toString();
  }

  private void addGuard(Node node, StringBuilder guard) {
    if (node instanceof ArrayAccessExpr element) {
      addNullGuard(element.getName(), guard);
      guard.append(
          "!Probes.has(%s, %s) ? %dL : "
              .formatted(element.getName(), element.getIndex(), Values.OUT_OF_RANGE));
    } else if (node instanceof FieldAccessExpr field) {
      addNullGuard(field.getScope(), guard);
    } else if (node instanceof MethodCallExpr call && call.getScope().isPresent()) {
      Expression receiver = call.getScope().get();
      if (addNullGuard(receiver, guard) && call.getNameAsString().matches("size|isEmpty")) {
        guard.append("Probes.isStale(%s) ? %dL : ".formatted(receiver, Values.MISSING));
      }
    }
  }

  private boolean addNullGuard(Expression scope, StringBuilder guard) {
    boolean mayBeNull = !scope.isThisExpr() && !scope.isSuperExpr() && !isQualifier(scope);
    if (mayBeNull) {
      guard.append("%s == null ? %dL : ".formatted(scope, Values.MISSING));
    }
    return mayBeNull;
  }

  /** A contract may name a type that the file itself never puts before a dot. */
  private boolean isQualifier(Expression scope) {
    return qualifiers.contains(scope.toString())
        || (scope instanceof NodeWithSimpleName<?> named
            && (classes.contains(named.getNameAsString())
                || Character.isUpperCase(named.getNameAsString().charAt(0)))
            && !variables.contains(named.getNameAsString()));
  }
}
