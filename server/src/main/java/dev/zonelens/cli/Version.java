package dev.zonelens.cli;

import java.util.Objects;

/** The version that the build wrote into the jar's manifest. */
final class Version {
  static final String CURRENT =
      Objects.requireNonNullElse(
          Version.class.getPackage().getImplementationVersion(), "unpackaged");

  private Version() {}
}
