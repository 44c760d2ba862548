package dev.zonelens.java.lower;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.InstanceOfExpr;
import com.github.javaparser.ast.expr.PatternExpr;
import com.github.javaparser.ast.expr.RecordPatternExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.ir.tree.TypeTest;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.VariableSymbol;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Patterns, and the scopes of the variables that they bind (JLS 6.3.1, 6.3.2). */
final class Patterns {
  /** A binding that its name must mean if it is used at all, though it may be out of scope. */
  record Outlived(LocalSymbol binding) implements VariableSymbol {
    @Override
    public JavaType type() {
      return binding.type();
    }
  }

  private Patterns() {}

  static TypeTest lower(PatternExpr pattern, Cursor at) {
    Type type =
        pattern instanceof TypePatternExpr typed
            ? Types.of(at.scope.resolve(typed.getType()))
            : Type.Special.UNKNOWN;
    return new TypeTest(
        type,
        bindingsOf(pattern, at).stream().map(binding -> binding.local).toList(),
        pattern instanceof RecordPatternExpr);
  }

  /** Lowers code that runs where a condition has this outcome. */
  static <T> T where(
      Expression condition, boolean outcome, Node code, Cursor at, Supplier<T> lowering) {
    Span span = at.span(code);
    return at.scoped(
        span,
        () -> {
          introduce(condition, outcome, span.start(), at);
          return lowering.get();
        });
  }

  static void introduce(Expression condition, boolean outcome, int from, Cursor at) {
    bindings(condition, outcome, at).forEach(binding -> at.enter(binding, from));
  }

  /** Brings a case label's bindings into scope. */
  static void introduce(Expression label, Cursor at) {
    if (label instanceof PatternExpr pattern) {
      bindingsOf(pattern, at).forEach(binding -> at.enter(binding, at.span(label).end()));
    }
  }

  /**
   * Brings in the bindings that may outlive a statement. Whether they do rests on the rules of
   * reachability, so a name that could also mean something else is left unknown.
   */
  static void introduceAfter(Expression condition, boolean outcome, Cursor at) {
    for (LocalSymbol binding : bindings(condition, outcome, at)) {
      String name = binding.local.name();
      VariableSymbol other = at.scope.variable(name);
      // Within one body no two bindings of a name are in scope; an inner class may hide one.
      boolean isOver =
          other instanceof Outlived old && old.binding.local.level() == binding.local.level();
      boolean isAlone = (other == null || isOver) && at.scope.type(name) == null;
      at.scope =
          at.scope.withVariable(name, isAlone ? new Outlived(binding) : VariableSymbol.AMBIGUOUS);
    }
  }

  private static List<LocalSymbol> bindings(Expression condition, boolean outcome, Cursor at) {
    List<LocalSymbol> found = new ArrayList<>(0);
    collect(condition, outcome, at, found);
    return found;
  }

  private static void collect(
      Expression condition, boolean outcome, Cursor at, List<LocalSymbol> found) {
    if (condition instanceof EnclosedExpr enclosed) {
      collect(enclosed.getInner(), outcome, at, found);
    } else if (condition instanceof UnaryExpr not
        && not.getOperator() == UnaryExpr.Operator.LOGICAL_COMPLEMENT) {
      collect(not.getExpression(), !outcome, at, found);
    } else if (condition instanceof BinaryExpr both
        && both.getOperator() == (outcome ? BinaryExpr.Operator.AND : BinaryExpr.Operator.OR)) {
      collect(both.getLeft(), outcome, at, found);
      collect(both.getRight(), outcome, at, found);
    } else if (outcome && condition instanceof InstanceOfExpr test) {
      test.getPattern().ifPresent(pattern -> found.addAll(bindingsOf(pattern, at)));
    }
  }

  private static List<LocalSymbol> bindingsOf(PatternExpr pattern, Cursor at) {
    return pattern.findAll(TypePatternExpr.class).stream()
        .map(
            typed ->
                at.local(
                    typed.getName(), at.scope.resolve(typed.getType()), at.span(typed.getName())))
        .toList();
  }
}
