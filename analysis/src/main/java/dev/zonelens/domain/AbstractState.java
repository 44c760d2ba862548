package dev.zonelens.domain;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.linear.LinearForm;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * An immutable over-approximation of a set of valuations of numbered integer variables. All
 * arithmetic is that of ℤ. Operands of a binary operation come from the same {@link Domain#top}.
 */
public interface AbstractState {
  /** Whether the state is known to hold no valuation. */
  boolean isBottom();

  /** The values that a form can take. */
  StridedInterval bounds(LinearForm form);

  /** Keeps the valuations in which the form lies in the range. */
  AbstractState guard(LinearForm form, StridedInterval range);

  /**
   * Sets a variable to the form plus any value of {@code offset}, keeping only results within the
   * variable's limits. The form may mention the variable.
   */
  AbstractState assign(int variable, LinearForm form, StridedInterval offset);

  /** Lets the chosen variables take any value within their limits. */
  AbstractState forget(IntPredicate variables);

  /** Hints that the form's present bounds are worth keeping through joins and assignments. */
  default AbstractState track(LinearForm form) {
    return this;
  }

  AbstractState join(AbstractState other);

  AbstractState meet(AbstractState other);

  /**
   * An upper bound of both states such that any sequence {@code x = x.widen(next, …)} settles. A
   * variable's growing bound stops at the nearest threshold, or else at its limit.
   *
   * @param thresholds in ascending order
   */
  AbstractState widen(AbstractState next, long[] thresholds);

  /** Whether every valuation of the other state is known to be one of this state. */
  boolean includes(AbstractState other);

  /**
   * What the state says of the chosen variables: a constraint for each that is known more tightly
   * than its limits, then each relation among them that those do not imply.
   */
  List<Constraint> constraints(IntPredicate variables);

  /** Roughly the work of one operation on this state, in cells touched; budgets count this. */
  int weight();
}
