package dev.zonelens.domain;

/**
 * A state other than {@link Bottom}. The lattice operations deal here, once, with an operand that
 * is bottom or is this very state.
 *
 * @param <S> the class of the domain's proper states
 */
abstract class ProperState<S extends ProperState<S>> implements AbstractState {
  abstract AbstractState joinProper(S other);

  abstract AbstractState widenProper(S next, long[] thresholds);

  abstract boolean includesProper(S other);

  @Override
  public final boolean isBottom() {
    return false;
  }

  @Override
  public final AbstractState join(AbstractState other) {
    return addsNothing(other) ? this : joinProper(proper(other));
  }

  @Override
  public final AbstractState widen(AbstractState next, long[] thresholds) {
    return addsNothing(next) ? this : widenProper(proper(next), thresholds);
  }

  @Override
  public final boolean includes(AbstractState other) {
    return addsNothing(other) || includesProper(proper(other));
  }

  @Override
  public final AbstractState meet(AbstractState other) {
    if (addsNothing(other)) {
      return other;
    }
    AbstractState result = this;
    for (Constraint constraint : other.constraints(variable -> true)) {
      result = result.guard(constraint.form(), constraint.range());
    }
    return result;
  }

  @Override
  public String toString() {
    return constraints(variable -> true).toString();
  }

  private boolean addsNothing(AbstractState other) {
    return other == this || other.isBottom();
  }

  @SuppressWarnings("unchecked") // Operands come from one domain.
  final S proper(AbstractState state) {
    return (S) state;
  }
}
