package dev.zonelens.explain;

import dev.zonelens.report.Check;

/**
 * Says that a check is a warning for the evidence in its graph alone.
 *
 * @param otherwise the check as it stands without that evidence
 * @param isRefutable whether small inputs should show the fault, as they do not for an overflow
 */
public record Suspicion(Check otherwise, boolean isRefutable) {}
