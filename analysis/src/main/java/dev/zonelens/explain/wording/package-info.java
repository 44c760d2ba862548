/** The messages of verdicts, in the programmer's own names. */
@NullMarked
package dev.zonelens.explain.wording;

import org.jspecify.annotations.NullMarked;
