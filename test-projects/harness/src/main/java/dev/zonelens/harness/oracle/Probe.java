package dev.zonelens.harness.oracle;

import org.jspecify.annotations.Nullable;

/** A claim about one place, and what the runs through that place have shown. */
abstract sealed class Probe permits FactProbe, VerdictProbe {
  private final Subject subject;
  private final int offset;
  private volatile @Nullable Contradiction contradiction;

  // Threads may race on a counter; a lost count makes a figure too low and nothing else.
  long evaluated;

  Probe(Subject subject, int offset) {
    this.subject = subject;
    this.offset = offset;
  }

  final @Nullable Contradiction contradiction() {
    return contradiction;
  }

  /** Records the first failure; throwing would let the code under test catch it. */
  final void contradict(String message) {
    if (contradiction == null) {
      contradiction =
          new Contradiction(
              Contradiction.Kind.FALSE_CLAIM, subject.path(), subject.line(offset), message);
    }
  }
}
