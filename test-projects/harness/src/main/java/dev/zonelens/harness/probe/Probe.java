package dev.zonelens.harness.probe;

import dev.zonelens.text.Span;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A claim about one place, and what the runs through that place have shown. */
public abstract sealed class Probe
    permits FactProbe, VerdictProbe, ContractProbe, InvariantProbe, WriteProbe {
  /** In each run, a claim is tested on this many first hits, and after that on one in as many. */
  private static final int FULLY_TESTED_HITS = 256;

  final Subject subject;
  final Span span;
  private volatile @Nullable Contradiction contradiction;

  // Threads may race on a counter; a lost count makes a figure too low and nothing else.
  long evaluated;
  private int lastRun;
  private long hitsInRun;

  Probe(Subject subject, Span span) {
    this.subject = subject;
    this.span = span;
  }

  public @Nullable Contradiction contradiction() {
    return contradiction;
  }

  /** Adds what this probe has tested to a tally. */
  public abstract void count(Tally tally);

  /** Counts a hit, and tells whether to test it. */
  final boolean hit(int run) {
    if (run != lastRun) {
      lastRun = run;
      hitsInRun = 0;
    }
    long earlier = hitsInRun++;
    return earlier < FULLY_TESTED_HITS || earlier % FULLY_TESTED_HITS == 0;
  }

  final boolean wasReached() {
    return hitsInRun > 0;
  }

  /** Records the first failure; throwing would let the code under test catch it. */
  final void contradict(Contradiction.Kind kind, String message) {
    if (contradiction == null) {
      contradiction = subject.contradiction(kind, span, message);
    }
  }

  /** Whether some frame of this thread passes a test. It is slow, so it is asked last. */
  static boolean isOnStack(Predicate<StackTraceElement> wanted) {
    return StackWalker.getInstance()
        .walk(frames -> frames.map(StackWalker.StackFrame::toStackTraceElement).anyMatch(wanted));
  }

  static boolean isRunning(String className, String method) {
    return isOnStack(
        frame -> frame.getMethodName().equals(method) && frame.getClassName().equals(className));
  }
}
