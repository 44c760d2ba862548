package dev.zonelens.java.repair;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.zonelens.java.edit.Edit;
import dev.zonelens.java.edit.Expressions;
import dev.zonelens.java.edit.Flow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Repairs for a counted loop whose index leaves its array at one end.
 *
 * <p>If the indexes cover the array and more, the loop has a pass too many, which is dropped. If
 * they miss as much at the other end, they are out of step, and dropping a pass would lose an
 * element: then the loop or the index is shifted.
 */
final class LoopRepairs {
  private final Fault fault;
  private final Variables variables;
  private final Access access;
  private final CountedLoop loop;
  private final Sum index;
  private final Sum length;

  private LoopRepairs(Fault fault, Access access, CountedLoop loop) {
    this.fault = fault;
    this.variables = fault.variables();
    this.access = access;
    this.loop = loop;
    this.index = loop.index(fault.member(), access);
    this.length = variables.length(access.container());
  }

  static List<Guess> of(Fault fault) {
    List<Guess> guesses = new ArrayList<>();
    for (Access access : Access.of(fault.node()).stream().toList()) {
      Sum index = fault.variables().sum(access.index());
      for (Statement loop : fault.loops()) {
        new TreeSet<>(index.terms().keySet())
            .stream()
                .filter(term -> Math.abs(index.coefficient(term)) == 1)
                .flatMap(term -> CountedLoop.of(fault.variables(), loop, term).stream())
                .forEach(
                    counted -> guesses.addAll(new LoopRepairs(fault, access, counted).guesses()));
      }
    }
    return guesses;
  }

  private List<Guess> guesses() {
    List<Guess> guesses = new ArrayList<>();
    for (int end : new int[] {1, -1}) {
      OptionalLong excess = excess(end);
      if (excess.isPresent() ? excess.getAsLong() > 0 : excess(-end).orElse(0) <= 0) {
        guesses.addAll(
            at(
                end,
                excess.orElse(1),
                excess.isPresent() ? Guess.Test.NO_FAULT : Guess.Test.PROVED));
      }
    }
    return guesses;
  }

  /** The repairs for indexes that go too far: past the high end for 1, and the low end for -1. */
  private List<Guess> at(int end, long excess, Guess.Test test) {
    List<Guess> guesses = new ArrayList<>();
    Optional<Guess> grown = end > 0 ? grow(excess) : Optional.empty();
    if (grown.isPresent() && isUsedOutside(length)) {
      return List.of(grown.get());
    }
    OptionalLong other = excess(-end);
    boolean isOutOfStep =
        loop.isByOnes()
            && other.equals(OptionalLong.of(-excess))
            && !isUsedOutside(end > 0 ? Sum.of(0) : length.plus(-1));
    // An offset that the author wrote out, as in a[i + 1], may be meant to skip an element.
    boolean skipsOnPurpose =
        index.coefficient(loop.counter()) > 0 && accesses().anyMatch(a -> !isBareCounter(a));
    if (!isOutOfStep || skipsOnPurpose) {
      guesses.addAll(withoutPasses(end, excess, test));
    }
    if (isOutOfStep) {
      guesses.addAll(shifted(end, excess, test));
    } else if (other.isEmpty() && isFirstPass(end) && mayBeExclusive()) {
      guesses.add(shiftIndexes(-end * excess, test));
    }
    grown.ifPresent(guesses::add);
    return guesses;
  }

  /** How far the loop's indexes into this array go past one end of it; negative if short of it. */
  private OptionalLong excess(int end) {
    long furthest =
        accesses()
            .filter(access::sharesContainer)
            .flatMapToLong(other -> offset(other).stream())
            .map(offset -> end * offset)
            .max()
            .orElse(0);
    return (isFirstPass(end) ? loop.first() : loop.last())
        .map(value -> index.with(loop.counter(), value))
        .map(reached -> end > 0 ? reached.minus(length).plus(1) : Sum.of(0).minus(reached))
        .map(beyond -> beyond.plus(furthest).value())
        .orElse(OptionalLong.empty());
  }

  private boolean isFirstPass(int end) {
    return index.coefficient(loop.counter()) * loop.direction() != end;
  }

  /** Whether the loop reads like one from just past a range down to just past its start. */
  private boolean mayBeExclusive() {
    return loop.isByOnes()
        && !loop.hasMovingBound()
        && loop.direction() < 0
        && isBareCounter(access)
        && loop.test().filter(Comparison::isStrict).isPresent();
  }

  private List<Guess> withoutPasses(int end, long passes, Guess.Test test) {
    Predicate<Access> fails = other -> offset(other).stream().anyMatch(offset -> end * offset >= 0);
    if (!new SparePass(loop, accesses().toList(), fails).canBeDropped()) {
      return Skips.of(fault, access, end).stream().toList();
    } else if (isFirstPass(end)) {
      return loop.start().stream()
          .map(
              start ->
                  fault.change(parent(start), fault.add(start, loop.direction() * passes), test))
          .toList();
    }
    // A scan that had no bound now ends without a find, and the odd one out of pairs goes unused.
    boolean leavesSome = !loop.isByOnes() && accesses().anyMatch(fails.negate());
    return loop
        .test()
        .map(stop -> fault.change(stop.node(), stop.node(), loop.stopSooner(fault, passes), test))
        .map(guess -> leavesSome ? guess.inDoubt() : guess)
        .or(() -> Skips.of(fault, access, end).map(Guess::inDoubt))
        .stream()
        .toList();
  }

  /** Moving the counter and moving the index differ only if the counter has other uses. */
  private List<Guess> shifted(int end, long excess, Guess.Test test) {
    long distance = -end * excess;
    boolean ownsCounter =
        loop.loop() instanceof ForStmt
            && loop.start().filter(loop.loop()::isAncestorOf).isPresent();
    if (!ownsCounter || !isBareCounter(access) || loop.test().isEmpty()) {
      return List.of(shiftIndexes(distance, test));
    }
    Expression start = loop.start().orElseThrow();
    List<Edit> edits = new ArrayList<>(loop.stopSooner(fault, -loop.direction() * distance));
    edits.add(fault.add(start, distance));
    Guess moved = fault.change(parent(start), loop.test().get().node(), edits, test);
    if (!isFirstPass(end) && Flow.mayJump(loop.body())) {
      // A search that used to stop in time must still give the position that it gave.
      return List.of(moved.inDoubt());
    }
    long uses =
        loop.body()
            .findAll(NameExpr.class, name -> name.getNameAsString().equals(loop.counter()))
            .size();
    return uses == inStep().size() ? List.of(moved) : List.of(moved, shiftIndexes(distance, test));
  }

  private Guess shiftIndexes(long distance, Guess.Test test) {
    List<Edit> edits = inStep().stream().map(other -> fault.add(other.index(), distance)).toList();
    return fault.change(access.node(), access.node(), edits, test);
  }

  /** The accesses that move with this one: to its array, or at its index to one like it. */
  private List<Access> inStep() {
    return accesses()
        .filter(other -> offset(other).isPresent())
        .filter(
            other ->
                access.sharesContainer(other)
                    || (offset(other).getAsLong() == 0
                        && variables.length(other.container()).minus(length).value().orElse(0)
                            == 0))
        .toList();
  }

  /** A table made with {@code new int[n]} and filled up to {@code n} may be too small. */
  private Optional<Guess> grow(long excess) {
    Set<String> names = Expressions.names(access.container());
    return variables
        .createdSize(access.container())
        .filter(
            size ->
                Stream.concat(loop.bound().stream(), loop.start().stream())
                    .allMatch(limit -> Collections.disjoint(Expressions.names(limit), names)))
        .map(
            size -> fault.change(parent(parent(size)), fault.add(size, excess), Guess.Test.PROVED));
  }

  /** Whether the member treats an element of the array apart, as in {@code max = a[0]}. */
  private boolean isUsedOutside(Sum position) {
    return fault.member().all(Expression.class).stream()
        .flatMap(node -> Access.of(node).stream())
        .anyMatch(
            other ->
                access.sharesContainer(other) && variables.sum(other.index()).equals(position));
  }

  /** The accesses in the loop whose index has the counter in it. */
  private Stream<Access> accesses() {
    return Access.in(loop.loop()).stream()
        .filter(other -> variables.sum(other.index()).coefficient(loop.counter()) != 0);
  }

  /** How far another index is from the faulty one, if that is the same in each pass. */
  private OptionalLong offset(Access other) {
    return loop.index(fault.member(), other).minus(index).value();
  }

  private boolean isBareCounter(Access other) {
    return variables.sum(other.index()).equals(Sum.of(loop.counter()));
  }

  private static Node parent(Node node) {
    return node.getParentNode().orElseThrow();
  }
}
