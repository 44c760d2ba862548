/** Findings as a compiler prints them. */
@NullMarked
package dev.zonelens.cli.format.text;

import org.jspecify.annotations.NullMarked;
