/**
 * Turns one member's syntax into a procedure. Each value is followed through one number, its
 * <em>measure</em>: an integer's value, a boolean as 0 or 1, or the length of an array or string.
 * The measure of {@code null} is arbitrary.
 */
@NullMarked
package dev.zonelens.java.lower;

import org.jspecify.annotations.NullMarked;
