package dev.zonelens.report;

import java.util.Locale;

/** What is known of a check. */
public enum Verdict {
  /** Proved: no execution fails here. */
  SAFE,
  /** Proved: no execution gets here. */
  UNREACHABLE,
  /** Proved: every execution that gets here fails. */
  DEFINITE,
  /** Not proved, and the code itself gives evidence of a fault. */
  POSSIBLE,
  /** Not proved, and nothing points to a fault. */
  UNPROVEN;

  /** The name in reports. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether the check is proved never to fail. */
  public boolean isProved() {
    return this == SAFE || this == UNREACHABLE;
  }

  /** Whether the check deserves a warning or an error. */
  public boolean isFault() {
    return this == DEFINITE || this == POSSIBLE;
  }
}
