/** Benchmarks of time and memory. Each prints figures to compare within one run. */
@NullMarked
package dev.zonelens.harness.speed;

import org.jspecify.annotations.NullMarked;
