/** Translates a member's syntax into the tree IR. It resolves names and types, and nothing more. */
@NullMarked
package dev.zonelens.java.lower;

import org.jspecify.annotations.NullMarked;
