package dev.zonelens.example;

import dev.zonelens.example.input.Dictionary;
import dev.zonelens.example.run.Frame;
import dev.zonelens.example.run.Observer;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.ir.tree.Stmt;
import dev.zonelens.text.Span;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;

/** Tells which runs do something new, and which checks a run gets through. */
final class Coverage implements Observer {
  private static final int FEATURES = 1 << 12;
  private static final int MOST_COUNTED = 4;

  private final Routine member;
  private final Dictionary dictionary;
  private final IdentityHashMap<Expr, Integer> checks = new IdentityHashMap<>();
  private final byte[] counts = new byte[FEATURES];
  private final BitSet seen = new BitSet();
  private final BitSet passed = new BitSet();
  private boolean isNew;

  Coverage(Routine member, List<Target> targets, Dictionary dictionary) {
    this.member = member;
    this.dictionary = dictionary;
    List<Span> spans = targets.stream().map(Target::span).toList();
    member
        .body()
        .walk(
            node -> {
              if (node instanceof Expr expression && spans.contains(node.span())) {
                checks.put(expression, spans.indexOf(node.span()));
              }
            });
  }

  void startRun() {
    Arrays.fill(counts, (byte) 0);
    passed.clear();
    isNew = false;
  }

  boolean isNew() {
    return isNew;
  }

  boolean hasPassed(int target) {
    return passed.get(target);
  }

  @Override
  public void entered(Frame frame) {
    if (count(frame, frame.body().span(), 0)) {
      dictionary.read(frame.routine());
    }
  }

  @Override
  public void evaluated(Frame frame, Expr expression, Object value) {
    if (value instanceof Boolean outcome) {
      count(frame, expression.span(), outcome ? 1 : 0);
    } else if (value instanceof Integer number && changesState(expression)) {
      count(frame, expression.span(), 2 + Math.max(0, Math.min(number + 1, MOST_COUNTED)));
    }
    if (!(expression instanceof Expr.LocalVariable)
        && frame.routine().nameSpan().equals(member.nameSpan())) {
      // The target of a store is not evaluated by itself.
      pass(frame, expression);
      if (expression instanceof Expr.Assign assign) {
        pass(frame, assign.target());
      } else if (expression instanceof Expr.Step step) {
        pass(frame, step.target());
      }
    }
  }

  @Override
  public void iterated(Frame frame, Stmt.ForEach loop, Object element) {
    count(frame, loop.span(), 0);
  }

  private static boolean changesState(Expr expression) {
    return expression instanceof Expr.Assign assign && assign.target() instanceof Expr.FieldAccess;
  }

  private void pass(Frame frame, Expr expression) {
    Integer check = checks.get(expression);
    if (check != null) {
      passed.set(check);
      count(frame, expression.span(), 0);
    }
  }

  /** Counts an event, and says whether no run has had it so often. */
  private boolean count(Frame frame, Span span, int outcome) {
    int place = (frame.routine().id().name().hashCode() * 31 + span.start()) * 131 + span.end();
    int feature = (7 * place + outcome) & (FEATURES - 1);
    if (counts[feature] == MOST_COUNTED) {
      return false;
    }
    int bit = feature * MOST_COUNTED + counts[feature]++;
    boolean isFirst = !seen.get(bit);
    seen.set(bit);
    isNew |= isFirst;
    return isFirst;
  }
}
