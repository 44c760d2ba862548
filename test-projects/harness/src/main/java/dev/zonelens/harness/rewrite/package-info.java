/** Rewrites source so that it calls a probe wherever a report makes a claim. */
@NullMarked
package dev.zonelens.harness.rewrite;

import org.jspecify.annotations.NullMarked;
