package dev.zonelens.ir;

import dev.zonelens.text.Span;

/**
 * An integer that the analysis follows: a local, a field, a length or a temporary.
 *
 * @param min with {@code max}, the range that it never leaves, which is at most its type's
 * @param name how the programmer would refer to it; empty for a temporary
 * @param span its declaration, or the expression that gives its value
 */
public record Variable(
    int id, IntType type, long min, long max, Origin origin, String name, Span span) {}
