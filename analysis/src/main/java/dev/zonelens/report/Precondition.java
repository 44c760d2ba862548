package dev.zonelens.report;

import java.util.List;

/**
 * A condition on the values at a method's entry, under which some of its checks cannot fail.
 *
 * @param needs what must all hold, unless the method is excused
 * @param excuses any one of these keeps execution from the checks, as {@code count ≤ 0} may
 * @param text the whole condition in words: {@code 0 ≤ from ≤ to ≤ data.length}
 * @param java the whole condition as Java that cannot overflow
 */
public record Precondition(List<Fact> needs, List<Fact> excuses, String text, String java) {}
