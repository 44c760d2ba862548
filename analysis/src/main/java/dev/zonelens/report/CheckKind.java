package dev.zonelens.report;

import java.util.Locale;

/** The operations that Zonelens gives a verdict on. */
public enum CheckKind {
  ARRAY_INDEX,
  STRING_INDEX,
  DIVISION,
  ARRAY_SIZE,
  /** A position in a list or a buffer, or the first or last of a collection. */
  LIST_INDEX,
  /** A JDK call on part of an array or text. */
  RANGE,
  /** Another integer that a JDK method may refuse. */
  ARGUMENT,
  /** A call of a project's method or constructor that has a precondition. */
  PRECONDITION;

  /** The name in reports, which is also the diagnostic code: {@code array-index}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
