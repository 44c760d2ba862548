/**
 * Looks in the graph for a path on which the code offers a value that fails a check. It proves
 * nothing.
 */
@NullMarked
package dev.zonelens.explain.evidence;

import org.jspecify.annotations.NullMarked;
