/**
 * The public entry point: source text in, immutable reports out. It joins the layers below and does
 * no I/O of its own.
 */
@NullMarked
package dev.zonelens;

import org.jspecify.annotations.NullMarked;
