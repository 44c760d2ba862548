/** Records where each value of a run came from, and so who supplied the one that fails. */
@NullMarked
package dev.zonelens.example.trace;

import org.jspecify.annotations.NullMarked;
