/**
 * An interpreter of the tree IR. It does what Java does, or else stops with "unknown". It loads no
 * class of the analysed code, does no I/O, and is bounded by its fuel.
 */
@NullMarked
package dev.zonelens.example.run;

import org.jspecify.annotations.NullMarked;
