package dev.zonelens.ir;

/** Thrown when a member is too large for a stated budget; the message names which. */
public final class LimitExceeded extends RuntimeException {
  private static final long serialVersionUID = 1;

  public LimitExceeded(String message) {
    super(message, null, false, false);
  }
}
