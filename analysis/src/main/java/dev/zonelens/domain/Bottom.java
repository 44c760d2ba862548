package dev.zonelens.domain;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.linear.LinearForm;
import java.util.List;
import java.util.function.IntPredicate;

/** The empty state of every domain. */
enum Bottom implements AbstractState {
  STATE;

  @Override
  public boolean isBottom() {
    return true;
  }

  @Override
  public StridedInterval bounds(LinearForm form) {
    return StridedInterval.EMPTY;
  }

  @Override
  public AbstractState guard(LinearForm form, StridedInterval range) {
    return this;
  }

  @Override
  public AbstractState assign(int variable, LinearForm form, StridedInterval offset) {
    return this;
  }

  @Override
  public AbstractState forget(IntPredicate variables) {
    return this;
  }

  @Override
  public AbstractState join(AbstractState other) {
    return other;
  }

  @Override
  public AbstractState meet(AbstractState other) {
    return this;
  }

  @Override
  public AbstractState widen(AbstractState next, long[] thresholds) {
    return next;
  }

  @Override
  public boolean includes(AbstractState other) {
    return other.isBottom();
  }

  @Override
  public List<Constraint> constraints(IntPredicate variables) {
    return List.of();
  }

  @Override
  public int weight() {
    return 1;
  }
}
