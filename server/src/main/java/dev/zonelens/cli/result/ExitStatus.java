package dev.zonelens.cli.result;

/** The exit statuses, on which builds rely. */
public final class ExitStatus {
  public static final int CLEAN = 0;
  public static final int FINDINGS = 1;

  /** Wrong usage, or a file that could not be read or parsed. */
  public static final int ERROR = 2;

  private ExitStatus() {}
}
