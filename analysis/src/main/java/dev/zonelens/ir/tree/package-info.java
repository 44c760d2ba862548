/**
 * A member's code with every name resolved and every expression typed. It says exactly what Java
 * does, holds no syntax, and is immutable. Spans count from the member's start.
 */
@NullMarked
package dev.zonelens.ir.tree;

import org.jspecify.annotations.NullMarked;
