/** The JMH benchmark of the tuned product domain against the generic functor. */
@NullMarked
package dev.zonelens.harness.domains;

import org.jspecify.annotations.NullMarked;
