package dev.zonelens.report;

import java.util.Map;
import java.util.OptionalLong;

/**
 * A bound on the sum of coefficient × term, in mathematical integers.
 *
 * @param terms Java expressions with their coefficients, in a fixed order
 * @param modulus above 1 if the sum is congruent to {@code residue}; 1 if nothing is known
 */
public record Fact(
    Map<String, Long> terms, OptionalLong min, OptionalLong max, long modulus, long residue) {}
