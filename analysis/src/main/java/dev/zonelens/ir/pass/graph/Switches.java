package dev.zonelens.ir.pass.graph;

import dev.zonelens.ir.Condition;
import dev.zonelens.ir.GraphBuilder.Label;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.pass.Shapes;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Stmt;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.ir.tree.TypeTest;
import dev.zonelens.text.Span;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Switch statements and expressions. */
final class Switches {
  /** The default branch learns that the selector is none of at most this many constants. */
  private static final int MAX_EXCLUDED = 64;

  private final Translation cx;

  Switches(Translation cx) {
    this.cx = cx;
  }

  void run(Stmt.Switch choice, boolean isExpression) {
    Label end = cx.frame.open(choice.end());
    Value selector = cx.expressions.value(choice.selector());
    if (isExpression || !(selector.type() instanceof Type.Primitive)) {
      cx.invariants.mayBeSeen();
    }
    List<Stmt.Case> cases = choice.cases();
    List<Label> starts = cases.stream().map(entry -> new Label()).toList();
    Label unmatched = isExpression ? null : end;
    for (int i = 0; i < cases.size(); i++) {
      unmatched = cases.get(i).isDefault() ? starts.get(i) : unmatched;
    }
    dispatch(selector, cases, starts);
    if (unmatched == null) {
      cx.out.raise();
    } else {
      cx.out.graph.jump(unmatched);
    }
    for (int i = 0; i < cases.size(); i++) {
      cx.out.place(starts.get(i));
      cx.statements.run(cases.get(i).body());
    }
    cx.out.place(end);
  }

  /** Branches off to each entry that might match, and carries on where none has. */
  private void dispatch(Value selector, List<Stmt.Case> cases, List<Label> starts) {
    Operand value = selector.type().isIntegral() ? selector.measure() : null;
    if (value != null && cases.stream().anyMatch(entry -> entry.guard() != null)) {
      value = cx.out.temporary(value.type(), value, selector.span());
    }
    TreeSet<Long> constants = new TreeSet<>();
    for (int i = 0; i < cases.size(); i++) {
      Stmt.Case entry = cases.get(i);
      for (Expr label : entry.constants()) {
        Long constant = value == null ? null : Shapes.numberOf(label);
        enter(
            entry,
            starts.get(i),
            value == null || constant == null
                ? null
                : assumption(Condition.equal(value, Operand.of(constant)), label.span(), true));
        if (constant != null && entry.guard() == null) {
          constants.add(constant);
        }
      }
      for (TypeTest pattern : entry.patterns()) {
        cx.conditions.match(pattern, selector.span());
        enter(entry, starts.get(i), null);
      }
    }
    if (value != null && constants.size() <= MAX_EXCLUDED) {
      // Each constant at the end of a range shortens it, so they are taken from both ends.
      for (Set<Long> order : List.of(constants, constants.descendingSet())) {
        for (long constant : order) {
          cx.out.add(
              assumption(Condition.unequal(value, Operand.of(constant)), selector.span(), false));
        }
      }
    }
  }

  private void enter(Stmt.Case entry, Label start, @Nullable Instruction match) {
    Label next = new Label();
    cx.out.graph.fork(next);
    if (match != null) {
      cx.out.add(match);
    }
    if (entry.guard() != null) {
      cx.conditions.branch(entry.guard(), start, next, Instruction.Reason.BRANCH);
    }
    cx.out.graph.jump(start);
    cx.out.place(next);
  }

  private static Instruction assumption(Condition condition, Span span, boolean outcome) {
    return new Instruction.Assume(condition, Instruction.Reason.CASE, span, outcome);
  }
}
