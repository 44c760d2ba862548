package dev.zonelens.cli;

/** A baseline cannot be used or written. The message is for the user. */
final class BaselineException extends Exception {
  private static final long serialVersionUID = 1;

  BaselineException(String message) {
    super(message);
  }
}
