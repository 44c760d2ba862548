package dev.zonelens.explain.evidence;

import dev.zonelens.contract.library.Purity;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Node;
import dev.zonelens.ir.tree.Stmt;
import dev.zonelens.text.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The calls on strings and collections that the code has looked into in ways that the analysis does
 * not follow. After {@code s.contains(",")} or {@code validate(s)}, a bad result of {@code
 * s.indexOf(',')} is no evidence of a fault. This bears on warnings alone, never on proofs.
 */
public final class Examinations {
  private static final Set<String> CONTAINERS =
      Set.of(
          "java.lang.CharSequence", "java.lang.Character", "java.util.Collection", "java.util.Map");

  /** What these tell, the analysis follows in full. */
  private static final Set<String> FOLLOWED = Set.of("length", "size", "isEmpty", "charAt");

  private static final Object ANYTHING = "";

  /** For each value, the arguments of the questions asked of it. */
  private final Map<Object, Set<Object>> questions = new HashMap<>();

  private final Set<Object> searches = new HashSet<>();
  private final Set<Span> examined = new HashSet<>();

  private Examinations() {}

  /** The spans of such calls. */
  public static Set<Span> in(Body body) {
    Examinations found = new Examinations();
    found.visit(body, false);
    return found.examined;
  }

  private void visit(Node node, boolean isTesting) {
    Expr test = testOf(node);
    boolean isCondition = node instanceof Expr.Binary binary && binary.operator().isCondition();
    for (Node child : node.children()) {
      visit(child, child instanceof Expr && (isTesting || isCondition || child.equals(test)));
    }
    if (node instanceof Expr.Call call) {
      // A search that is made a second time was tested the first time.
      if (hasExamined(call)
          || (call.callee().name().endsWith("ndexOf") && !searches.add(keyOf(call)))) {
        examined.add(call.span());
      }
      if (isTesting
          && call.receiver() != null
          && !(call.callee().library().size() > 0 && FOLLOWED.contains(call.callee().name()))) {
        note(call.receiver(), call.callee().name().endsWith("With") ? argumentOf(call) : ANYTHING);
      }
      if (call.callee().library().isEmpty() || (isTesting && !Purity.isSelfContained(call))) {
        call.arguments().stream()
            .filter(Expr.Variable.class::isInstance)
            .forEach(argument -> note(argument, ANYTHING));
      }
    }
  }

  private static @Nullable Expr testOf(Node node) {
    if (node instanceof Stmt.If choice) {
      return choice.test();
    } else if (node instanceof Expr.Conditional choice) {
      return choice.test();
    } else if (node instanceof Stmt.Loop loop) {
      return loop.test();
    } else if (node instanceof Expr.Unary not && not.operator() == Expr.UnaryOperator.NOT) {
      return not.operand();
    }
    return node instanceof Stmt.Assert assertion ? assertion.test() : null;
  }

  private boolean hasExamined(Expr.Call call) {
    if (questions.isEmpty() || call.callee().library().stream().noneMatch(CONTAINERS::contains)) {
      return false;
    }
    Set<Object> asked = questionsTo(call);
    // A string that starts and ends with one quote may be that quote alone.
    boolean isRepeat =
        call.callee().name().endsWith("With") && asked.equals(Set.of(argumentOf(call)));
    return (!asked.isEmpty() && !isRepeat)
        || call.arguments().stream()
            .anyMatch(
                argument -> argument instanceof Expr.Call inner && !questionsTo(inner).isEmpty());
  }

  private void note(Expr subject, Object question) {
    questions.computeIfAbsent(keyOf(subject), key -> new HashSet<>()).add(question);
  }

  private Set<Object> questionsTo(Expr.Call call) {
    return call.receiver() == null
        ? Set.of()
        : questions.getOrDefault(keyOf(call.receiver()), Set.of());
  }

  private static Object argumentOf(Expr.Call call) {
    return call.arguments().isEmpty() ? ANYTHING : keyOf(call.arguments().get(0));
  }

  /** Equal for expressions that mean the same, wherever they stand and however they are spelt. */
  private static Object keyOf(Node node) {
    Object own = node.getClass();
    if (node instanceof Expr.LocalVariable name) {
      own = name.local();
    } else if (node instanceof Expr.FieldAccess access) {
      own = access.field();
    } else if (node instanceof Expr.Constant constant) {
      own = String.valueOf(constant.value());
    } else if (node instanceof Expr.Invocation call) {
      own = call.callee().name();
    }
    return List.of(own, node.children().stream().map(Examinations::keyOf).toList());
  }
}
