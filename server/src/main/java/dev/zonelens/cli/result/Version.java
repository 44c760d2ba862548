package dev.zonelens.cli.result;

import java.util.Objects;

/** The version that the build wrote into the jar's manifest. */
public final class Version {
  public static final String CURRENT =
      Objects.requireNonNullElse(
          Version.class.getPackage().getImplementationVersion(), "unpackaged");

  private Version() {}
}
