package dev.zonelens.summary;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.domain.Constraint;
import dev.zonelens.engine.Affine;
import dev.zonelens.engine.Store;
import dev.zonelens.linear.LinearForm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Weakens a goal about any variables to one about the entry values, by Fourier–Motzkin steps with
 * the constraints of one state. What it finds is a guess that the caller must prove.
 */
final class Elimination {
  private static final int MAX_DEPTH = 4;
  private static final int MAX_STEPS = 60;
  private static final int MAX_TERMS = 4;
  private static final long MAX_CONSTANT = 1 << 24;
  private static final long MAX_COEFFICIENT = 1 << 10;

  /** A sum that is at least 0. */
  private record Bound(Affine sum, boolean isExact) {}

  private final Store store;
  private final IntPredicate isEntry;
  private final Set<Set<Integer>> compared;
  private final List<Bound> bounds = new ArrayList<>();
  private int steps;

  /** Takes the pairs of variables that the code itself compares, whose bounds are tried first. */
  Elimination(Store store, IntPredicate isEntry, Set<Set<Integer>> compared) {
    this.store = store;
    this.isEntry = isEntry;
    this.compared = compared;
    for (Constraint constraint : store.state().constraints(id -> true)) {
      if (constraint.form().size() > 1) {
        bounds.addAll(boundsOf(constraint.form(), constraint.range()));
      }
    }
  }

  private static List<Bound> boundsOf(LinearForm form, StridedInterval range) {
    List<Bound> both = new ArrayList<>(2);
    if (range.hasLo() && Math.abs(range.lo()) < MAX_CONSTANT) {
      both.add(new Bound(new Affine(form, -range.lo()), range.isConstant()));
    }
    if (range.hasHi() && Math.abs(range.hi()) < MAX_CONSTANT) {
      both.add(new Bound(new Affine(form.negate(), range.hi()), range.isConstant()));
    }
    return both;
  }

  /**
   * A sum of entry values such that the goal is at least 0 if it is; null if none is found.
   *
   * @param isExact whether the two must be equal
   */
  @Nullable Affine weaken(Affine goal, boolean isExact) {
    steps = 0;
    try {
      return search(goal, isExact, Set.of());
    } catch (ArithmeticException pastLong) {
      return null;
    }
  }

  private @Nullable Affine search(Affine goal, boolean isExact, Set<Integer> gone) {
    int variable =
        Arrays.stream(goal.form().variables())
            .filter(id -> !isEntry.test(id))
            .findFirst()
            .orElse(-1);
    if (variable < 0) {
      return plain(goal, isExact);
    } else if (gone.size() == MAX_DEPTH || steps++ > MAX_STEPS) {
      return null;
    }
    long weight = goal.form().coefficientOf(variable);
    LinearForm alone = LinearForm.of(variable);
    List<Bound> usable =
        Stream.concat(boundsOf(alone, store.bounds(new Affine(alone, 0))).stream(), bounds.stream())
            .filter(
                bound ->
                    Long.signum(bound.sum.form().coefficientOf(variable)) == Long.signum(weight))
            .filter(
                bound ->
                    (bound.isExact || !isExact) && !bound.sum.form().mentionsAny(gone::contains))
            .sorted(Comparator.comparingInt(bound -> rank(bound, variable, goal)))
            .toList();
    Set<Integer> more = new HashSet<>(gone);
    more.add(variable);
    for (Bound bound : usable) {
      long factor = Math.abs(bound.sum.form().coefficientOf(variable));
      Affine found = search(goal.times(factor).plus(-Math.abs(weight), bound.sum), isExact, more);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Equations lose nothing. After them, the code's own tests say best how far a value goes. */
  private int rank(Bound bound, int variable, Affine goal) {
    LinearForm rest = bound.sum.form().without(variable);
    int outside = rest.mentionsAny(isEntry.negate()) ? 1 : 0;
    if (bound.isExact) {
      return outside;
    } else if (rest.size() > 0
        && !rest.mentionsAny(id -> !compared.contains(Set.of(id, variable)))) {
      return 2 + outside;
    }
    return rest.size() == 0
        ? (compared.contains(Set.of(variable)) ? 4 : 6)
        : rest.mentionsAny(goal.form()::mentions) ? 8 : 5 + 2 * outside;
  }

  /** The goal in lowest terms, if a reader would take it in and some state meets it. */
  private @Nullable Affine plain(Affine goal, boolean isExact) {
    LinearForm form = goal.form();
    long divisor = 0;
    for (int term = 0; term < form.size(); term++) {
      divisor =
          BigInteger.valueOf(divisor)
              .gcd(BigInteger.valueOf(form.coefficient(term)))
              .longValueExact();
    }
    if (divisor == 0 || form.size() > MAX_TERMS || (isExact && goal.constant() % divisor != 0)) {
      return null;
    }
    Affine least = new Affine(form.dividedBy(divisor), Math.floorDiv(goal.constant(), divisor));
    boolean isSmall =
        Math.abs(least.constant()) < MAX_CONSTANT
            && !least
                .form()
                .mentionsAny(id -> Math.abs(least.form().coefficientOf(id)) > MAX_COEFFICIENT);
    return isSmall && (isExact || !store.guard(least, StridedInterval.atLeast(0)).isBottom())
        ? least
        : null;
  }
}
