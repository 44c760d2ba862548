/** The command line: it finds files, has them analysed on every core, and prints one report. */
@NullMarked
package dev.zonelens.cli;

import org.jspecify.annotations.NullMarked;
