package dev.zonelens.java.syntax;

import dev.zonelens.text.Span;

/**
 * Why some text has no syntax tree.
 *
 * @param isLimit whether the text may well be valid, but is past one of the {@link Limits}
 */
public record SyntaxProblem(Span span, boolean isLimit, String message) {}
