/** Compiles and runs the examples that come with warnings. */
@NullMarked
package dev.zonelens.harness.examples;

import org.jspecify.annotations.NullMarked;
