package dev.zonelens.query;

/** A query needs its own answer. */
public final class CycleException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  CycleException(Query<?> query) {
    super("A query needs its own answer: " + query);
  }
}
