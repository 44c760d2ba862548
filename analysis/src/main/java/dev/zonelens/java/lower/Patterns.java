package dev.zonelens.java.lower;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.InstanceOfExpr;
import com.github.javaparser.ast.expr.PatternExpr;
import com.github.javaparser.ast.expr.RecordPatternExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.zonelens.ir.Origin;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.Scope;
import dev.zonelens.java.symbols.VariableSymbol;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;

/** Pattern matching, and the scopes of the variables that it binds (JLS 6.3.1, 6.3.2). */
final class Patterns {
  private final Lowering cx;

  Patterns(Lowering cx) {
    this.cx = cx;
  }

  /** Tries a pattern: a record's accessors run, and each binding gets some value. */
  void match(PatternExpr pattern, Span span) {
    if (pattern instanceof RecordPatternExpr) {
      cx.out.call(span);
    }
    for (Local binding : bindingsOf(pattern)) {
      cx.locals.receive(binding, span);
    }
  }

  /** Lowers code that runs where a condition has this outcome. */
  void where(Expression condition, boolean outcome, Runnable code) {
    Scope outer = cx.scope;
    introduce(condition, outcome);
    code.run();
    cx.scope = outer;
  }

  void introduce(Expression condition, boolean outcome) {
    bindings(condition, outcome).forEach(this::enter);
  }

  /** Brings a case label's bindings into scope. */
  void introduce(Expression label) {
    if (label instanceof PatternExpr pattern) {
      bindingsOf(pattern).forEach(this::enter);
    }
  }

  /**
   * Brings in the bindings that may outlive a statement. Whether they do rests on the rules of
   * reachability, so a name that could also mean something else is left unknown.
   */
  void introduceAfter(Expression condition, boolean outcome) {
    for (Local binding : bindings(condition, outcome)) {
      VariableSymbol other = cx.scope.variable(binding.name);
      // Within one body no two bindings of a name are in scope; an inner class may hide one.
      boolean isOver = other instanceof Outlived old && old.binding.level == binding.level;
      boolean isAlone = (other == null || isOver) && cx.scope.type(binding.name) == null;
      cx.scope =
          cx.scope.withVariable(
              binding.name, isAlone ? new Outlived(binding) : VariableSymbol.AMBIGUOUS);
    }
  }

  /** A binding that its name must mean if it is used at all, though it may be out of scope. */
  record Outlived(Local binding) implements VariableSymbol {
    @Override
    public JavaType type() {
      return binding.type();
    }
  }

  private void enter(Local binding) {
    cx.scope = cx.scope.withVariable(binding.name, binding);
  }

  private List<Local> bindings(Expression condition, boolean outcome) {
    List<Local> found = new ArrayList<>(0);
    if (cx.usage.hasPatterns) {
      collect(condition, outcome, found);
    }
    return found;
  }

  private void collect(Expression condition, boolean outcome, List<Local> found) {
    if (condition instanceof EnclosedExpr enclosed) {
      collect(enclosed.getInner(), outcome, found);
    } else if (condition instanceof UnaryExpr not
        && not.getOperator() == UnaryExpr.Operator.LOGICAL_COMPLEMENT) {
      collect(not.getExpression(), !outcome, found);
    } else if (condition instanceof BinaryExpr both
        && both.getOperator() == (outcome ? BinaryExpr.Operator.AND : BinaryExpr.Operator.OR)) {
      collect(both.getLeft(), outcome, found);
      collect(both.getRight(), outcome, found);
    } else if (outcome && condition instanceof InstanceOfExpr test) {
      test.getPattern().ifPresent(pattern -> found.addAll(bindingsOf(pattern)));
    }
  }

  private List<Local> bindingsOf(PatternExpr pattern) {
    List<Local> bindings = new ArrayList<>();
    for (TypePatternExpr typed : pattern.findAll(TypePatternExpr.class)) {
      SimpleName name = typed.getName();
      bindings.add(
          cx.locals.of(name, cx.scope.resolve(typed.getType()), Origin.CALL, cx.span(name)));
    }
    return bindings;
  }
}
