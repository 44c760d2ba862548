/** One page for a reader: the findings, then the sources. */
@NullMarked
package dev.zonelens.cli.format.html;

import org.jspecify.annotations.NullMarked;
