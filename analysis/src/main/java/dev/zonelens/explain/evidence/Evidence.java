package dev.zonelens.explain.evidence;

import dev.zonelens.engine.Store;
import dev.zonelens.ir.Variable;
import dev.zonelens.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A path on which the code itself offers values that fail a requirement.
 *
 * @param clues the choices along it, in the order in which they run
 * @param stores what holds at the check on that path, given that it fails
 */
public record Evidence(List<Clue> clues, List<Store> stores) {
  /**
   * One thing that lets the fault happen.
   *
   * @param outcome for a test, whether it is true on the path
   * @param value what the subject is taken to be, if that is a constant
   */
  public record Clue(
      Kind kind, Span span, boolean outcome, @Nullable Variable subject, @Nullable Long value) {
    Clue(Kind kind, Span span, boolean outcome) {
      this(kind, span, outcome, null, null);
    }
  }

  /** The kinds of clue. */
  public enum Kind {
    /** A test lets the failing value through. */
    GUARD,
    /** A label of a switch lets it through. */
    CASE,
    /** A branch is taken only for failing values. */
    BRANCH,
    /** An assignment or operation gives the value. */
    VALUE,
    /** A JDK method really returns it. */
    RESULT,
    /** Input can be anything. */
    INPUT,
    /** An array, string or collection can be empty. */
    EMPTY,

    /** A test would do, had the value not changed since. */
    STALE_GUARD,
    /** The change that makes a test stale. */
    CHANGE
  }
}
