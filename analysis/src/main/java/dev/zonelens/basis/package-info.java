/** The paper's bases: lattices of sets of numbers, from which the functors build domains. */
@NullMarked
package dev.zonelens.basis;

import org.jspecify.annotations.NullMarked;
