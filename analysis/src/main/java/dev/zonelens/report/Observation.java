package dev.zonelens.report;

import dev.zonelens.text.Span;
import java.util.List;

/**
 * What holds each time that execution reaches one place.
 *
 * @param subject for a value, its Java text ({@code i}, {@code this.n}, {@code a.length} at an
 *     array's name, {@code x + 5}); otherwise empty
 * @param type for a value, its Java type ({@code int}); otherwise empty
 * @param facts one for each term known more tightly than its type, then each relation that those do
 *     not imply; a value's subject is one of the terms
 */
public record Observation(
    Kind kind, Span span, String subject, String type, boolean reachable, List<Fact> facts) {
  /** The kinds of place. */
  public enum Kind {
    /** A statement other than a block is about to start; the span is the statement. */
    STATEMENT,
    /** A loop is about to test whether to go round; the span runs from its keyword to its body. */
    LOOP_HEAD,
    /** A loop's body is about to start; the span is that of its {@link #LOOP_HEAD}. */
    LOOP_BODY,
    /** An expression is read, or a parameter received; the span is the expression or name. */
    VALUE,
    /** A variable is about to be overwritten; the span is the assignment's target. */
    BEFORE_WRITE,
    /** A variable has been written or initialised; the span is the target or declared name. */
    AFTER_WRITE
  }
}
