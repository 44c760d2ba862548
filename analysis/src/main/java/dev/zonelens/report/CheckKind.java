package dev.zonelens.report;

import java.util.Locale;

/** The operations that Zonelens gives a verdict on. */
public enum CheckKind {
  ARRAY_INDEX,
  STRING_INDEX,
  DIVISION,
  ARRAY_SIZE;

  /** The name in reports, which is also the diagnostic code: {@code array-index}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
