/** Real libraries, and how much of them is proved. */
@NullMarked
package dev.zonelens.harness.corpus;

import org.jspecify.annotations.NullMarked;
