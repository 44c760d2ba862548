package dev.zonelens.ir.tree;

import dev.zonelens.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * What an annotation asks of callers: {@code low + gap ≤ high}, where each side is a parameter's
 * value, length or size, or else 0. Nothing enforces it at run time.
 *
 * @param span the annotation
 */
public record DeclaredRange(@Nullable Local low, long gap, @Nullable Local high, Span span) {}
