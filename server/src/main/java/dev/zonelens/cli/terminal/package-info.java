/** The command's standard streams, and what may be written to a terminal. */
@NullMarked
package dev.zonelens.cli.terminal;

import org.jspecify.annotations.NullMarked;
