package dev.zonelens.report;

/** The main reason why a check is not proved. */
public enum Obstacle {
  /** The check is proved to pass, or to fail. */
  NONE,
  /** The code gives evidence of a fault. */
  EVIDENCE,
  /** It is safe unless some arithmetic overflows. */
  OVERFLOW,
  /** It rests on what callers pass. */
  PARAMETER,
  /** It rests on a field. */
  FIELD,
  /** It rests on an array's element, or the length of a row. */
  ELEMENT,
  /** It rests on what a call returns. */
  CALL,
  /** It rests on a name or type that is not declared in the source tree or the JDK. */
  UNKNOWN,
  /** It rests on the method's own arithmetic, which the domain cannot follow. */
  ARITHMETIC,
  /** The method was not analysed in full. */
  NOT_ANALYSED
}
