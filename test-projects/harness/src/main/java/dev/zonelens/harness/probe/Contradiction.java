package dev.zonelens.harness.probe;

/** A way in which a report is wrong. */
public record Contradiction(Kind kind, String path, int line, String message) {
  /** What showed it to be wrong. */
  public enum Kind {
    /** A run broke a fact at a statement, a loop or a value. */
    FALSE_FACT,
    /** A check that is proved failed, or one that is definite passed. */
    FALSE_VERDICT,
    /** A check failed though what it requires was true at its member's entry. */
    FALSE_REQUIRES,
    /** A method returned in a way that its contract rules out. */
    FALSE_OUTCOME,
    /** A method assigned a field that its contract leaves out. */
    FALSE_WRITES,
    /** An object broke the invariant of its class. */
    FALSE_INVARIANT,
    /** An example does not compile, or does not fail as it says. */
    FALSE_EXAMPLE,
    /** A term or condition is no valid Java where it is reported, or throws. */
    INVALID_TERM,
    /** A check is missing, or sits on something that is no check. */
    WRONG_CHECK,
    /** The analysis failed on code that javac accepts. */
    FAULT
  }

  @Override
  public String toString() {
    return path + ":" + line + ": " + message;
  }
}
