/** What a run does to a baseline as a whole: writes it, or tells what in it is stale. */
@NullMarked
package dev.zonelens.cli.baseline;

import org.jspecify.annotations.NullMarked;
