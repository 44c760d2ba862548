/** What an analysis found: immutable values, with spans that are offsets in the analysed text. */
@NullMarked
package dev.zonelens.report;

import org.jspecify.annotations.NullMarked;
