package dev.zonelens.ir;

import dev.zonelens.report.Observation;
import dev.zonelens.text.Span;
import java.util.function.BiPredicate;

/**
 * What to observe. Each term that is named at a place must be followed all the way there.
 *
 * @param places chooses the statements and values
 * @param terms chooses the terms to name at the place with a span
 */
public record Interest(
    BiPredicate<Observation.Kind, Span> places, BiPredicate<Span, String> terms) {}
