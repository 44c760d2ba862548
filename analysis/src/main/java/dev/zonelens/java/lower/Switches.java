package dev.zonelens.java.lower;

import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.PatternExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.SwitchStmt;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.GraphBuilder.Label;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Operand;
import dev.zonelens.java.symbols.Constants;
import dev.zonelens.java.symbols.Scope;
import dev.zonelens.text.Span;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Switch statements and expressions. */
final class Switches {
  /** The default branch learns that the selector is none of at most this many constants. */
  private static final int MAX_EXCLUDED = 64;

  private final Lowering cx;

  Switches(Lowering cx) {
    this.cx = cx;
  }

  void statement(SwitchStmt choice) {
    Frame.Target end = cx.frame.newTarget();
    Value selector = cx.expressions.value(choice.getSelector());
    Frame.bind(
        cx.frame.breaks,
        List.of(""),
        end,
        () -> cx.scoped(() -> lower(selector, choice.getEntries(), end, false)));
    cx.out.place(end.label());
  }

  Value expression(SwitchExpr choice) {
    Value selector = cx.expressions.value(choice.getSelector());
    Frame.Yield yield = new Frame.Yield(cx.frame.newTarget(), new Alternatives(cx));
    cx.frame.yields.push(yield);
    cx.scoped(() -> lower(selector, choice.getEntries(), yield.target(), true));
    cx.frame.yields.pop();
    cx.out.place(yield.target().label());
    cx.out.mayThrow();
    return yield.results().merge(cx.span(choice));
  }

  void yieldValue(Expression result) {
    Frame.Yield yield = cx.frame.yields.peek();
    if (yield == null) {
      cx.expressions.value(result);
    } else {
      yield.results().add(result);
    }
    cx.frame.jump(yield == null ? null : yield.target());
  }

  private void lower(
      Value selector, List<SwitchEntry> entries, Frame.Target end, boolean isExpression) {
    List<Label> starts = entries.stream().map(entry -> new Label()).toList();
    Label unmatched = isExpression ? null : end.label();
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).isDefault() || entries.get(i).getLabels().isEmpty()) {
        unmatched = starts.get(i);
      }
    }
    dispatch(selector, entries, starts);
    if (unmatched == null) {
      cx.out.raise();
    } else {
      cx.out.graph.jump(unmatched);
    }
    for (int i = 0; i < entries.size(); i++) {
      cx.out.place(starts.get(i));
      entry(entries.get(i), end, isExpression);
    }
  }

  /** Branches off to each entry that might match, and carries on where none has. */
  private void dispatch(Value selector, List<SwitchEntry> entries, List<Label> starts) {
    Operand value = selector.type().isIntegral() ? selector.measure() : null;
    if (value != null && entries.stream().anyMatch(entry -> entry.getGuard().isPresent())) {
      value = cx.out.temporary(value.type(), value, selector.span());
    }
    TreeSet<Long> constants = new TreeSet<>();
    for (int i = 0; i < entries.size(); i++) {
      SwitchEntry entry = entries.get(i);
      Label start = starts.get(i);
      for (Expression label : entry.getLabels()) {
        Long constant =
            value == null ? null : Constants.numberOf(Constants.evaluate(label, cx.scope));
        Label next = new Label();
        if (label instanceof PatternExpr pattern) {
          cx.patterns.match(pattern, selector.span());
        }
        cx.out.graph.fork(next);
        if (value != null && constant != null) {
          assume(Condition.equal(value, Operand.of(constant)), cx.span(label), true);
          if (entry.getGuard().isEmpty()) {
            constants.add(constant);
          }
        }
        entry.getGuard().ifPresent(guard -> guard(entry, guard, start, next));
        cx.out.graph.jump(start);
        cx.out.place(next);
      }
    }
    if (value != null && constants.size() <= MAX_EXCLUDED) {
      // Each constant at the end of a range shortens it, so they are taken from both ends.
      for (Set<Long> order : List.of(constants, constants.descendingSet())) {
        for (long constant : order) {
          assume(Condition.unequal(value, Operand.of(constant)), selector.span(), false);
        }
      }
    }
  }

  private void assume(Condition condition, Span span, boolean outcome) {
    cx.out.add(new Instruction.Assume(condition, Instruction.Reason.CASE, span, outcome));
  }

  private void guard(SwitchEntry entry, Expression guard, Label start, Label next) {
    cx.scoped(
        () -> {
          entry.getLabels().forEach(cx.patterns::introduce);
          cx.conditions.branch(guard, start, next, Instruction.Reason.BRANCH);
        });
  }

  private void entry(SwitchEntry entry, Frame.Target end, boolean isExpression) {
    Scope before = cx.scope;
    entry.getLabels().forEach(cx.patterns::introduce);
    entry.getGuard().ifPresent(guard -> cx.patterns.introduce(guard, true));
    if (entry.getType() == SwitchEntry.Type.STATEMENT_GROUP) {
      entry.getStatements().forEach(cx.statements::lower);
      cx.scope = declarationsOf(entry, before);
      return;
    }
    for (Statement body : entry.getStatements()) {
      if (isExpression && body instanceof ExpressionStmt result) {
        yieldValue(result.getExpression());
      } else {
        cx.statements.lower(body);
      }
    }
    cx.frame.jump(end);
    cx.scope = before;
  }

  /** A group's variables reach the later groups; its patterns and classes do not (JLS 6.3). */
  private Scope declarationsOf(SwitchEntry group, Scope before) {
    Scope scope = before;
    for (Statement statement : group.getStatements()) {
      if (statement instanceof ExpressionStmt expression
          && expression.getExpression() instanceof VariableDeclarationExpr declaration) {
        for (VariableDeclarator variable : declaration.getVariables()) {
          String name = variable.getNameAsString();
          scope = scope.withVariable(name, Objects.requireNonNull(cx.scope.variable(name)));
        }
      }
    }
    return scope;
  }
}
