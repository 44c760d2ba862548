package dev.zonelens.explain.evidence;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.engine.Affine;
import dev.zonelens.engine.Store;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Requirement;
import dev.zonelens.report.CheckKind;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;

/**
 * What must be true at some point for a check further on to fail: {@code sum ≥ 0}, or {@code sum =
 * 0} for a divisor.
 *
 * @param guarded the variables that something on the way has limited or looked at
 */
record Goal(Affine sum, boolean isEquation, Set<Integer> guarded, Set<Trait> traits) {
  /** What the way so far says about which values count as evidence. */
  enum Trait {
    /** A test against some other variable may be what keeps the check safe. */
    SHIELDED,
    /**
     * An empty argument counts, as it does for {@code a[a.length - 1]}. For {@code a[0]} it does
     * not, since a method may expect elements.
     */
    COUNTS_EMPTY,
    /** The goal is about the dividend of a remainder. */
    REMAINDER
  }

  static Goal of(Requirement requirement, CheckKind kind) {
    Affine value = Affine.unwrapped(requirement.value());
    Affine excess = value.minus(Affine.unwrapped(requirement.limit()));
    Affine sum =
        switch (requirement.kind()) {
          case NOT_NEGATIVE -> value.times(-1).plus(-1);
          case POSITIVE -> value.times(-1);
          case BELOW -> excess;
          case AT_MOST -> excess.plus(-1);
          case NOT_ZERO -> value;
        };
    Goal goal = new Goal(sum, requirement.kind() == Requirement.Kind.NOT_ZERO, Set.of(), Set.of());
    // The limit is 0, or is counted back from the end.
    boolean isLow = requirement.limit().equals(Operand.ZERO) || requirement.limit().constant() < 0;
    // A callee, or the first of a list, may expect elements just as a[0] may.
    boolean expectsElements =
        kind == CheckKind.PRECONDITION
            || (kind == CheckKind.LIST_INDEX && requirement.kind() == Requirement.Kind.POSITIVE);
    return isLow && !expectsElements ? goal.with(Trait.COUNTS_EMPTY) : goal;
  }

  long weightOf(int variable) {
    return sum.form().coefficientOf(variable);
  }

  boolean has(Trait trait) {
    return traits.contains(trait);
  }

  private StridedInterval range() {
    return isEquation ? StridedInterval.ZERO : StridedInterval.atLeast(0);
  }

  boolean holdsIn(Store store) {
    return range().includes(store.bounds(sum));
  }

  boolean isPossibleIn(Store store) {
    return !range().meet(store.bounds(sum)).isEmpty();
  }

  Goal with(Affine other) {
    return new Goal(other, isEquation, guarded, traits);
  }

  /** An equation weakened to {@code sum ≤ 0}; any other goal as it is. */
  Goal asAtMost() {
    return isEquation ? new Goal(sum.times(-1), false, guarded, traits) : this;
  }

  Goal with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new Goal(sum, isEquation, guarded, more);
  }

  /** This goal, given that a variable equals a sum. */
  Goal substitute(int variable, Affine value) {
    Goal substituted = with(sum.substitute(variable, value));
    return guarded.contains(variable)
        ? substituted.guarding(value.form().variables())
        : substituted;
  }

  Goal guarding(int... variables) {
    if (variables.length == 0) {
      return this;
    }
    Set<Integer> more = new HashSet<>(guarded);
    Arrays.stream(variables).forEach(more::add);
    return new Goal(sum, isEquation, more, traits);
  }
}
