package dev.zonelens.example.run;

import dev.zonelens.example.value.Abrupt;

/** An exception on its way through interpreted code. */
final class Thrown extends Abrupt {
  private static final long serialVersionUID = 1;

  /** A {@link Fault}, an {@link Instance}, or the type of one that a hasty machine has not made. */
  final transient Object exception;

  Thrown(Object exception) {
    super("thrown");
    this.exception = exception;
  }
}
