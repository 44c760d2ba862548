package dev.zonelens.cli;

/** The exit statuses, on which builds rely. */
final class ExitStatus {
  static final int CLEAN = 0;
  static final int FINDINGS = 1;

  /** Wrong usage, or a file that could not be read or parsed. */
  static final int ERROR = 2;

  private ExitStatus() {}
}
