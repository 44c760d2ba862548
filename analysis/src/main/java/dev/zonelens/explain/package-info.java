/** Reads a solution: a verdict for each check, the reason for it in words, and the facts. */
@NullMarked
package dev.zonelens.explain;

import org.jspecify.annotations.NullMarked;
