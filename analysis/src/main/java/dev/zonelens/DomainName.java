package dev.zonelens;

import java.util.Locale;

/** The numerical domains that an analysis can run on. */
public enum DomainName {
  CONSTANT,
  INTERVAL,
  CONGRUENCE,
  INTERVAL_CONGRUENCE,
  EQUALITY,
  ZONE,
  ZONE_CONGRUENCE,
  PRODUCT,
  AUTO;

  /** The name on the command line and in settings, such as {@code zone-congruence}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
