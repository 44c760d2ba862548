package dev.zonelens;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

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

  public static Optional<DomainName> byId(String id) {
    return Arrays.stream(values()).filter(name -> name.id().equals(id)).findFirst();
  }
}
