package dev.zonelens.report;

import dev.zonelens.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An operation that can fail, with its verdict.
 *
 * @param span the whole access, call, division or array creation
 * @param message plain text with no line numbers: the proof, the fault, or what is missing
 * @param notes the places that let a fault happen, in the order in which they run; for a proof, the
 *     other code that it rests on
 * @param obstacle what stands between an open check and its proof
 * @param suppressed whether the source asks to hide a finding here
 * @param requires for an open check, a Java condition on the values at its member's entry; if it is
 *     true there, the check cannot fail
 * @param target for a {@linkplain CheckKind#PRECONDITION precondition} that is not proved, the
 *     operation that would fail
 * @param example for a warning or an error, an input that shows it
 * @param breach for a warning or an error, the way in which it fails
 */
public record Check(
    Span span,
    CheckKind kind,
    Verdict verdict,
    String message,
    List<Note> notes,
    Obstacle obstacle,
    boolean suppressed,
    @Nullable String requires,
    @Nullable Location target,
    @Nullable Example example,
    Breach breach) {
  /** A check with no condition, target or example. */
  public Check(
      Span span,
      CheckKind kind,
      Verdict verdict,
      String message,
      List<Note> notes,
      Obstacle obstacle,
      boolean suppressed) {
    this(span, kind, verdict, message, notes, obstacle, suppressed, null, null, null, Breach.NONE);
  }
}
