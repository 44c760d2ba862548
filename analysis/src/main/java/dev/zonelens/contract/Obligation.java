package dev.zonelens.contract;

import dev.zonelens.id.MemberId;
import java.util.List;
import java.util.stream.Stream;

/**
 * A precondition of a method of the project, on the values at its entry.
 *
 * @param needs what must all hold, unless one of the {@code excuses} does
 * @param isNecessary whether a call that breaks it cannot return, or an annotation declares it
 * @param chain the check or annotation that asks for it, then those of callees that it serves
 */
public record Obligation(
    List<Clause> needs, List<Clause> excuses, boolean isNecessary, List<Spot> chain) {
  /**
   * A place in a member that an edit elsewhere in it seldom renames.
   *
   * @param occurrence how many expressions with the same text come before it
   */
  public record Spot(MemberId member, String text, int occurrence) {}

  public Stream<Term> terms() {
    return Stream.concat(needs.stream(), excuses.stream())
        .flatMap(clause -> clause.terms().stream());
  }
}
