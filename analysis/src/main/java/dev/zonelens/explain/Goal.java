package dev.zonelens.explain;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.engine.Affine;
import dev.zonelens.engine.Store;
import dev.zonelens.ir.Requirement;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * What must be true at some point for a check further on to fail: {@code sum ≥ 0}, or {@code sum =
 * 0} for a divisor.
 *
 * @param guarded the variables that something on the way has limited or looked at
 * @param isShielded whether a test against some other variable may be what keeps the check safe
 * @param mayBeEmpty whether an empty argument counts as evidence, as it does for {@code a[a.length
 *     - 1]}; for {@code a[0]} it does not, since a method may expect elements
 */
record Goal(
    Affine sum, boolean isEquation, Set<Integer> guarded, boolean isShielded, boolean mayBeEmpty) {
  static Goal of(Requirement requirement) {
    Affine value = Affine.unwrapped(requirement.value());
    Affine excess = value.minus(Affine.unwrapped(requirement.limit()));
    return switch (requirement.kind()) {
      case NOT_NEGATIVE -> new Goal(value.times(-1).plus(-1), false, Set.of(), false, true);
      case BELOW -> new Goal(excess, false, Set.of(), false, false);
      case AT_MOST -> new Goal(excess.plus(-1), false, Set.of(), false, false);
      case NOT_ZERO -> new Goal(value, true, Set.of(), false, true);
    };
  }

  long weightOf(int variable) {
    return sum.form().coefficientOf(variable);
  }

  StridedInterval range() {
    return isEquation ? StridedInterval.ZERO : StridedInterval.atLeast(0);
  }

  boolean holdsIn(Store store) {
    return range().includes(store.bounds(sum));
  }

  boolean isPossibleIn(Store store) {
    return !range().meet(store.bounds(sum)).isEmpty();
  }

  Goal with(Affine other) {
    return new Goal(other, isEquation, guarded, isShielded, mayBeEmpty);
  }

  /** This goal, given that a variable equals a sum. */
  Goal substitute(int variable, Affine value) {
    Goal substituted = with(sum.substitute(variable, value));
    return guarded.contains(variable)
        ? substituted.guarding(value.form().variables())
        : substituted;
  }

  Goal guarding(int... variables) {
    Set<Integer> more = new HashSet<>(guarded);
    Arrays.stream(variables).forEach(more::add);
    return new Goal(sum, isEquation, more, isShielded, mayBeEmpty);
  }

  Goal allowingEmpty(boolean allowed) {
    return new Goal(sum, isEquation, guarded, isShielded, allowed);
  }

  Goal shielded() {
    return new Goal(sum, isEquation, guarded, true, mayBeEmpty);
  }
}
