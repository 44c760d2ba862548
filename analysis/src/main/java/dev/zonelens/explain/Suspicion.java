package dev.zonelens.explain;

import dev.zonelens.report.Check;

/**
 * Says that a check is a warning for the evidence in its graph alone.
 *
 * @param otherwise the check as it stands without that evidence
 */
public record Suspicion(Check otherwise, Strength strength) {
  /** How much a path says by itself. */
  public enum Strength {
    /** Small inputs cannot show the fault, as with an overflow, or the callee may let it pass. */
    BEYOND_RUNS,
    /** One thing in the code leads straight to the fault. */
    DIRECT,
    /** Several things must come together, which something unseen often prevents. */
    INDIRECT
  }
}
