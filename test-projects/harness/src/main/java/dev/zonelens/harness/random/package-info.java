/** The first oracle: random Java programs, written from a grammar and run against their reports. */
@NullMarked
package dev.zonelens.harness.random;

import org.jspecify.annotations.NullMarked;
