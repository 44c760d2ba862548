package dev.zonelens.report;

import dev.zonelens.text.Span;
import java.util.Locale;

/** Something that kept code from a full analysis. */
public record Problem(Span span, Cause cause, String message) {
  /** The kinds of problem. */
  public enum Cause {
    SYNTAX,
    READ,
    /** A stated budget was reached. */
    LIMIT,
    /** A bug in Zonelens. */
    INTERNAL;

    /** The name in reports. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
