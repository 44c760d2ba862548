package dev.zonelens.cli.run;

/** A run cannot start as it was asked for. Each line of the message is for the user. */
public final class UsageException extends Exception {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }
}
