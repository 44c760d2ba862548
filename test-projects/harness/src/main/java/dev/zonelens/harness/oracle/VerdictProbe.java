package dev.zonelens.harness.oracle;

import dev.zonelens.report.Verdict;
import dev.zonelens.text.Span;

/** Compares a check's verdict with what its operands are about to do. */
final class VerdictProbe extends Probe {
  private final Verdict verdict;
  private final String code;

  VerdictProbe(Subject subject, Span span, Verdict verdict) {
    super(subject, span.start());
    this.verdict = verdict;
    this.code = span.in(subject.text());
  }

  static boolean isClaim(Verdict verdict) {
    return verdict.isProved() || verdict == Verdict.DEFINITE;
  }

  void test(boolean passes) {
    if (!isClaim(verdict)) {
      return;
    }
    evaluated++;
    if (verdict != (passes ? Verdict.SAFE : Verdict.DEFINITE)) {
      contradict(
          "'%s' is called %s, but it %s"
              .formatted(code, verdict.id(), passes ? "passed" : "failed"));
    }
  }
}
