/** The report formats, each in a package below this one, and where they are written. */
@NullMarked
package dev.zonelens.cli.format;

import org.jspecify.annotations.NullMarked;
