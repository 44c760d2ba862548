package dev.zonelens.ir;

import dev.zonelens.report.CheckKind;
import dev.zonelens.text.Span;

/**
 * A check in the source. A {@code finally} block is lowered once per way into it, so several
 * instructions may share one site.
 *
 * @param text the check in the programmer's words
 * @param isCaught whether an enclosing {@code catch} names the very exception that it throws
 */
public record Site(CheckKind kind, Span span, String text, Certainty certainty, boolean isCaught) {
  /** How far the requirements are those of the real operation. */
  public enum Certainty {
    /** It fails exactly when a requirement does. */
    EXACT,
    /** It passes if the requirements hold, and may if not: a division that might be floating. */
    SUFFICIENT,
    /** Nothing is known: a call of a method that may do as it likes. */
    NONE
  }
}
