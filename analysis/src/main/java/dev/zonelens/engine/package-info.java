/**
 * Transfer functions and the fixpoint. It knows domains and the IR, and nothing of Java's syntax.
 */
@NullMarked
package dev.zonelens.engine;

import org.jspecify.annotations.NullMarked;
