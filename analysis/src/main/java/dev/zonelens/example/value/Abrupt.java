package dev.zonelens.example.value;

/** Ends interpreted code early. It is thrown too often to carry a stack trace. */
public abstract class Abrupt extends RuntimeException {
  private static final long serialVersionUID = 1;

  protected Abrupt(String reason) {
    super(reason, null, false, false);
  }
}
