/**
 * The model of memory: the places that code can name twice, and what makes each forget its value.
 * The measure of {@code null} is arbitrary.
 */
@NullMarked
package dev.zonelens.ir.pass.heap;

import org.jspecify.annotations.NullMarked;
