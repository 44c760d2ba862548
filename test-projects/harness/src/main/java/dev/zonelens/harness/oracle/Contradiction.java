package dev.zonelens.harness.oracle;

/** A way in which a report is wrong. */
public record Contradiction(Kind kind, String path, int line, String message) {
  /** What showed it to be wrong. */
  public enum Kind {
    /** A run broke a fact or a verdict. */
    FALSE_CLAIM,
    /** A term is no valid Java where it is reported. */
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
