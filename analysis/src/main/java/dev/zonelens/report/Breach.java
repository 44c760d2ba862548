package dev.zonelens.report;

/** The way in which a value fails a check. */
public enum Breach {
  /** It does not fail, or may do so in several ways. */
  NONE,
  TOO_LOW,
  TOO_HIGH,
  ZERO
}
