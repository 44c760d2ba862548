package dev.zonelens.report;

import dev.zonelens.text.Span;

/** A place that explains a check, such as a guard: {@code 'i <= a.length' lets it through}. */
public record Note(Span span, String message) {}
