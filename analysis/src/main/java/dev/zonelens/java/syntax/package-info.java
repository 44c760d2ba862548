/**
 * From source text to syntax trees, one member at a time, so that an error or an edit in one member
 * leaves the others alone. The way in is {@link dev.zonelens.java.syntax.SourceSyntax}.
 */
@NullMarked
package dev.zonelens.java.syntax;

import org.jspecify.annotations.NullMarked;
