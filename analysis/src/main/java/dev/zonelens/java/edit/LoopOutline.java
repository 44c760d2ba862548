package dev.zonelens.java.edit;

import dev.zonelens.text.Span;
import java.util.Set;

/**
 * Where a loop lies, and the parts that names play in it. A field counts by its simple name.
 *
 * @param header from its keyword to its body
 * @param bodyStart just past the brace that opens the body, or else the end of the header
 * @param followed the names in it, but for the counters of inner loops and the data that deep ones
 *     work out, which are not worth the cost of following
 * @param written those that it assigns, and the receivers of the calls that it makes for effect
 * @param tested those in its condition and, for a {@code for}, in what comes before that
 * @param indexes those in its indexes and divisors, and in the arguments of its calls
 * @param indexed the arrays that it indexes, and the receivers of its calls
 */
public record LoopOutline(
    Span header,
    Span whole,
    int bodyStart,
    boolean hasBraces,
    Set<String> followed,
    Set<String> written,
    Set<String> tested,
    Set<String> indexes,
    Set<String> indexed) {}
