/** Accepted findings: how one is recognised again, and the file that records them. */
@NullMarked
package dev.zonelens.gate.baseline;

import org.jspecify.annotations.NullMarked;
