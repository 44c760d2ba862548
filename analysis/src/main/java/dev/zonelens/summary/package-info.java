/**
 * The queries that carry facts from one member to another. They form no cycle: facts of fields rest
 * on bodies alone, summaries on those, class invariants on summaries, preconditions on invariants,
 * and what callers pass on all of them.
 */
@NullMarked
package dev.zonelens.summary;

import org.jspecify.annotations.NullMarked;
