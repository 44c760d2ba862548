/**
 * Turns a tree into a graph of integer operations. Each value is followed through one number, its
 * <em>measure</em>: an integer's value, a boolean as 0 or 1, or the length of an array or string.
 */
@NullMarked
package dev.zonelens.ir.pass.graph;

import org.jspecify.annotations.NullMarked;
