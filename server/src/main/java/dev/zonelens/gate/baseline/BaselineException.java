package dev.zonelens.gate.baseline;

/** A baseline cannot be used or written. The message is for the user. */
public final class BaselineException extends Exception {
  private static final long serialVersionUID = 1;

  public BaselineException(String message) {
    super(message);
  }
}
