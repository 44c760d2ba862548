/** Everything that the analysis found, for programs. */
@NullMarked
package dev.zonelens.cli.format.json;

import org.jspecify.annotations.NullMarked;
