package dev.zonelens.files;

import dev.zonelens.report.Problem;
import dev.zonelens.text.Span;
import java.io.IOException;

/**
 * A file gave no source text. The message says why, and leaves it to the caller to name the file.
 */
public final class UnreadableException extends Exception {
  private static final long serialVersionUID = 1;

  private final Problem.Cause kind;

  UnreadableException(Problem.Cause kind, String message) {
    super(message);
    this.kind = kind;
  }

  UnreadableException(IOException failure) {
    this(Problem.Cause.READ, "Cannot be read: " + IoFailure.reason(failure) + ".");
  }

  /** The same, as a problem at the start of an empty text. */
  public Problem problem() {
    return new Problem(new Span(0, 0), kind, String.valueOf(getMessage()));
  }
}
