/**
 * A small control-flow graph of integer operations and checks. It knows source ranges, and nothing
 * of Java's syntax or of abstract domains.
 */
@NullMarked
package dev.zonelens.ir;

import org.jspecify.annotations.NullMarked;
