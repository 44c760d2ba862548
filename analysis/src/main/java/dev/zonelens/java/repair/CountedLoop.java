package dev.zonelens.java.repair;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.zonelens.java.edit.CodeMember;
import dev.zonelens.java.edit.Edit;
import dev.zonelens.java.edit.Expressions;
import dev.zonelens.java.edit.Flow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A loop in which a variable moves one way.
 *
 * @param steps the writes that move it
 * @param direction 1 if it rises, and -1 if it falls
 * @param start its value before the loop, if the member shows it
 * @param test the part of the loop's condition that stops it
 */
record CountedLoop(
    Variables variables,
    Statement loop,
    String counter,
    List<Node> steps,
    int direction,
    Optional<Expression> start,
    Optional<Comparison> test) {

  /** The loop as counted by a variable, if each of its writes there adds a constant of one sign. */
  static Optional<CountedLoop> of(Variables variables, Statement loop, String counter) {
    List<Node> steps = new ArrayList<>(variables.writesIn(Flow.bodyOf(loop), counter));
    Optional<Expression> condition = Flow.conditionOf(loop);
    if (condition.isEmpty()
        || loop instanceof DoStmt
        || !variables.writesIn(condition.get(), counter).isEmpty()) {
      return Optional.empty();
    }
    if (loop instanceof ForStmt counted) {
      counted.getUpdate().stream()
          .filter(
              update ->
                  Expressions.target(update)
                      .flatMap(Expressions::variable)
                      .equals(Optional.of(counter)))
          .forEach(steps::add);
    }
    int[] signs =
        steps.stream().mapToInt(step -> Long.signum(variables.step(step))).distinct().toArray();
    if (signs.length != 1 || signs[0] == 0) {
      return Optional.empty();
    }
    Optional<Comparison> test =
        Comparison.testedBy(loop).stream()
            .filter(
                c ->
                    variables.plainSum(signs[0] > 0 ? c.smaller() : c.larger()).coefficient(counter)
                        == 1)
            .findFirst();
    Optional<Expression> start = variables.valueBefore(condition.get(), counter);
    return Optional.of(new CountedLoop(variables, loop, counter, steps, signs[0], start, test));
  }

  Statement body() {
    return Flow.bodyOf(loop);
  }

  /** Whether the counter takes each value in turn. */
  boolean isByOnes() {
    return steps.size() == 1 && variables.step(steps.get(0)) == direction;
  }

  /** The side of the test that the counter moves towards. */
  Optional<Expression> bound() {
    return test.map(stop -> direction > 0 ? stop.larger() : stop.smaller());
  }

  /** Whether the loop moves the bound too, as when two indexes meet in the middle. */
  boolean hasMovingBound() {
    return bound().stream()
        .flatMap(bound -> Expressions.names(bound).stream())
        .anyMatch(name -> !variables.writesIn(loop, name).isEmpty());
  }

  Optional<Sum> first() {
    return start.map(variables::sum);
  }

  /** The last value that the test lets through. */
  Optional<Sum> last() {
    return test.map(
        stop -> {
          Sum room = variables.sum(stop.larger()).minus(variables.sum(stop.smaller()));
          return Sum.of(counter).plus(direction, room.plus(stop.isStrict() ? -1 : 0));
        });
  }

  /** An index, in terms of the value that the counter has when the pass starts. */
  Sum index(CodeMember member, Access access) {
    Sum index = variables.sum(access.index());
    for (Node step : steps) {
      if (body().isAncestorOf(step)
          && member.span(step).end() <= member.span(access.node()).start()
          && Flow.alwaysEvaluates(body(), step)) {
        index = index.plus(index.coefficient(counter) * variables.step(step));
      }
    }
    return index;
  }

  /** Makes the loop stop some values of the counter sooner, or later if the number is negative. */
  List<Edit> stopSooner(Fault fault, long values) {
    Comparison stop = test.orElseThrow();
    boolean toggles =
        (stop.isStrict() ? values < 0 : values > 0)
            && (Math.abs(values) == 1 || Expressions.literal(bound().orElseThrow()).isEmpty());
    long rest = toggles ? values - Long.signum(values) : values;
    List<Edit> edits = new ArrayList<>();
    if (toggles) {
      edits.add(stop.toggle(fault.member()));
    }
    if (rest != 0) {
      edits.add(fault.add(bound().orElseThrow(), -direction * rest));
    }
    return edits;
  }
}
