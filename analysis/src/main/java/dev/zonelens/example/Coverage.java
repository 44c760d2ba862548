package dev.zonelens.example;

import dev.zonelens.example.input.Dictionary;
import dev.zonelens.example.run.Frame;
import dev.zonelens.example.run.Observer;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Node;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.ir.tree.Stmt;
import dev.zonelens.text.Span;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells which runs do something new, and which checks a run gets through. */
final class Coverage implements Observer {
  private static final int FEATURES = 1 << 11;
  private static final int MOST_COUNTED = 4;

  private static final byte[] ZEROS = new byte[FEATURES];

  private final MemberId member;
  private final List<Span> checks;
  private final Dictionary dictionary;
  private final BitSet checkEnds = new BitSet();
  private final byte[] counts = new byte[FEATURES];
  private final BitSet seen = new BitSet();
  private final BitSet passed = new BitSet();
  private boolean hasEntered;
  private boolean isNew;
  private boolean isNewInMember;

  /** The routine of the last event, with what is known of it, as this is the hottest code. */
  private @Nullable Routine current;

  private boolean isInMember;
  private int routineHash;

  Coverage(MemberId member, List<Target> targets, Dictionary dictionary) {
    this.member = member;
    this.dictionary = dictionary;
    this.checks = targets.stream().map(Target::span).toList();
    checks.forEach(span -> checkEnds.set(span.end()));
  }

  void startRun() {
    System.arraycopy(ZEROS, 0, counts, 0, FEATURES);
    passed.clear();
    isNew = false;
    isNewInMember = false;
  }

  /** Whether any run has got into the member. */
  boolean hasEntered() {
    return hasEntered;
  }

  boolean isNewInMember() {
    return isNewInMember;
  }

  boolean isNew() {
    return isNew;
  }

  boolean hasPassed(int target) {
    return passed.get(target);
  }

  /** Code that holds a check, or calls the member. */
  @Override
  public boolean watches(Frame frame, Expr expression) {
    return (moveTo(frame) && checks.stream().anyMatch(expression.span()::contains))
        || callsMember(expression);
  }

  private boolean callsMember(Node code) {
    return (code instanceof Expr.Invocation call && member.equals(call.callee().method()))
        || code.children().stream().anyMatch(this::callsMember);
  }

  @Override
  public void entered(Frame frame) {
    hasEntered |= moveTo(frame);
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
    if (moveTo(frame)) {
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

  /** Says whether a frame runs the member's own code. */
  @SuppressWarnings("ReferenceEquality")
  private boolean moveTo(Frame frame) {
    if (frame.routine() != current) {
      current = frame.routine();
      routineHash = current.id().name().hashCode();
      isInMember = routineHash == member.name().hashCode() && current.id().equals(member);
    }
    return isInMember;
  }

  private void pass(Frame frame, Expr expression) {
    int check = checkEnds.get(expression.span().end()) ? checks.indexOf(expression.span()) : -1;
    if (check >= 0) {
      passed.set(check);
      count(frame, expression.span(), 0);
    }
  }

  /** Counts an event, and says whether no run has had it so often. */
  private boolean count(Frame frame, Span span, int outcome) {
    boolean isOwn = moveTo(frame);
    int place = (routineHash * 31 + span.start()) * 131 + span.end();
    int feature = (7 * place + outcome) & (FEATURES - 1);
    if (counts[feature] == MOST_COUNTED) {
      return false;
    }
    int bit = feature * MOST_COUNTED + counts[feature]++;
    boolean isFirst = !seen.get(bit);
    seen.set(bit);
    isNew |= isFirst;
    isNewInMember |= isFirst && isOwn;
    return isFirst;
  }
}
