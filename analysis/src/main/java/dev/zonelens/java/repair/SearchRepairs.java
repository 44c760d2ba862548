package dev.zonelens.java.repair;

import com.github.javaparser.ast.stmt.Statement;
import dev.zonelens.java.edit.Expressions;
import dev.zonelens.java.edit.Flow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Repairs for a binary search that starts with its upper end past the array, and treats that end as
 * part of the range. How the loop moves the end shows which of the two was meant.
 */
final class SearchRepairs {
  private SearchRepairs() {}

  static List<Guess> of(Fault fault) {
    List<Guess> guesses = new ArrayList<>();
    for (Access access : Access.of(fault.node()).stream().toList()) {
      for (Statement loop : fault.loops()) {
        for (Comparison test : Comparison.testedBy(loop)) {
          Expressions.variable(test.larger())
              .filter(high -> !test.isStrict())
              .flatMap(high -> repair(fault, access, loop, test, high))
              .ifPresent(guesses::add);
        }
      }
    }
    return guesses;
  }

  private static Optional<Guess> repair(
      Fault fault, Access access, Statement loop, Comparison test, String high) {
    Variables variables = fault.variables();
    Sum middle = variables.plainSum(access.index());
    List<Sum> moves =
        variables.writesIn(Flow.bodyOf(loop), high).stream()
            .map(
                write ->
                    Expressions.assigned(write)
                        .map(variables::plainSum)
                        .orElse(Sum.of(high))
                        .minus(middle))
            .distinct()
            .toList();
    if (moves.equals(List.of(Sum.of(0)))) {
      return Optional.of(fault.change(test.node(), test.toggle(fault.member()), Guess.Test.PROVED));
    }
    return variables
        .valueBefore(test.node(), high)
        .filter(start -> moves.equals(List.of(Sum.of(-1))))
        .filter(start -> variables.sum(start).equals(variables.length(access.container())))
        .map(
            start ->
                fault.change(
                    start.getParentNode().orElseThrow(),
                    fault.add(start, -1),
                    Guess.Test.NO_FAULT));
  }
}
