/**
 * The JDK's compiler, by which the oracles read source, so that they share no mistake with the
 * analysis's front end.
 */
@NullMarked
package dev.zonelens.harness.javac;

import org.jspecify.annotations.NullMarked;
