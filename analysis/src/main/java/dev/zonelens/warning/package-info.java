/**
 * Decides which open checks are warnings, from the evidence in their graph and from runs of the
 * interpreter. It never makes or unmakes a proof.
 */
@NullMarked
package dev.zonelens.warning;

import org.jspecify.annotations.NullMarked;
