/**
 * What rewritten code calls as it runs: each probe holds one claim, and what has shown it wrong.
 */
@NullMarked
package dev.zonelens.harness.probe;

import org.jspecify.annotations.NullMarked;
