/** The commands of {@code test-projects/measure}, which judge soundness, precision and speed. */
@NullMarked
package dev.zonelens.harness;

import org.jspecify.annotations.NullMarked;
