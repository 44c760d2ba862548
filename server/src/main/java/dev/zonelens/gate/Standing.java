package dev.zonelens.gate;

/** What a finding means for a build. */
public enum Standing {
  /** It fails the build. */
  NEW,
  /** The baseline was written before its code existed. It is shown, but fails nothing. */
  NEWER_CODE,
  /** The baseline accepts it. */
  BASELINED,
  /** The source asks to hide it. */
  SUPPRESSED;

  /** Whether a user has accepted it, so that lists of what needs attention leave it out. */
  public boolean isAccepted() {
    return this == BASELINED || this == SUPPRESSED;
  }
}
