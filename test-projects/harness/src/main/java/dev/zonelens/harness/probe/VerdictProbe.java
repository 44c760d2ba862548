package dev.zonelens.harness.probe;

import dev.zonelens.report.Verdict;
import dev.zonelens.text.Span;
import org.jspecify.annotations.Nullable;

/** Compares what is said of an operation with what it does. */
public final class VerdictProbe extends Probe {
  /** In place of a condition, for a check that has no {@code requires}. */
  public static final int UNCONDITIONAL = -1;

  private final Count count;
  private final Verdict verdict;
  private final int condition;
  private long conditionHeld;

  /**
   * The condition is the position of its {@code requires} in its member's {@link ContractProbe}.
   */
  public VerdictProbe(Subject subject, Span span, Count count, Verdict verdict, int condition) {
    super(subject, span);
    this.count = count;
    this.verdict = verdict;
    this.condition = condition;
  }

  public static boolean isClaim(Verdict verdict) {
    return verdict.isProved() || verdict == Verdict.DEFINITE;
  }

  @Override
  public void count(Tally tally) {
    tally.add(count, evaluated);
    tally.add(Count.REQUIRES, conditionHeld);
  }

  /** The operation is about to run, or has ended in a way that is neither passing nor failing. */
  void reach() {
    if (verdict == Verdict.UNREACHABLE) {
      contradict("was reached");
    }
  }

  void test(boolean passes, @Nullable Activation activation) {
    if (isClaim(verdict)) {
      evaluated++;
      if (verdict != (passes ? Verdict.SAFE : Verdict.DEFINITE)) {
        contradict(passes ? "passed" : "failed");
      }
    }
    if (activation == null || condition == UNCONDITIONAL) {
      return;
    }
    if (activation.met(condition)) {
      conditionHeld++;
      if (!passes) {
        contradict(
            Contradiction.Kind.FALSE_REQUIRES,
            "'%s' failed, though '%s' held at entry".formatted(code(), activation.text(condition)));
      }
    }
    if (!passes) {
      activation.fail();
    }
  }

  /**
   * Tests a call by what its callee did. A call that throws before its callee starts leaves its
   * announcement for a later one to find, so the stack must bear out anything that would be blamed.
   */
  void testCall(boolean passes, @Nullable Activation caller) {
    boolean blames =
        passes ? verdict == Verdict.DEFINITE : verdict.isProved() || condition != UNCONDITIONAL;
    if (!blames || isOnStack(frame -> subject.isAt(frame, span))) {
      test(passes, caller);
    }
  }

  private void contradict(String event) {
    contradict(
        Contradiction.Kind.FALSE_VERDICT,
        "'%s' is called %s, but it %s".formatted(code(), verdict.id(), event));
  }

  private String code() {
    return span.in(subject.text());
  }
}
