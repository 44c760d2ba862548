package dev.zonelens.engine;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.domain.AbstractState;
import dev.zonelens.domain.Domains;
import dev.zonelens.linear.LinearForm;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * An abstract state, with a few sums that are known not to be 0. No convex domain can hold those,
 * and they are what proves a divisor after {@code != 0}.
 */
public record Store(AbstractState state, List<Affine> nonZero) {
  private static final int MAX_NON_ZERO = 8;

  static final Store BOTTOM = new Store(Domains.BOTTOM, List.of());

  @SuppressWarnings("ReferenceEquality") // Asked at every step, where a call costs much more.
  public boolean isBottom() {
    return state == Domains.BOTTOM;
  }

  public StridedInterval bounds(Affine sum) {
    return sum.isConstant()
        ? StridedInterval.of(sum.constant())
        : state.bounds(sum.form()).plus(sum.constant());
  }

  public boolean isNonZero(Affine sum) {
    return isListed(sum) || !bounds(sum).contains(0);
  }

  private boolean isListed(Affine sum) {
    return !nonZero.isEmpty()
        && (nonZero.contains(sum)
            || (sum.constant() != Long.MIN_VALUE && nonZero.contains(sum.times(-1))));
  }

  /** Keeps the valuations in which a sum lies in a range. */
  public Store guard(Affine sum, StridedInterval range) {
    return guard(sum.form(), range.minus(StridedInterval.of(sum.constant())));
  }

  Store guard(LinearForm form, StridedInterval range) {
    if (isBottom()) {
      return this;
    }
    AbstractState narrowed = state.guard(form, range);
    if (narrowed == state) {
      return this;
    }
    for (int i = 0, count = nonZero.size(); i < count; i++) {
      narrowed = trim(narrowed, nonZero.get(i));
    }
    return new Store(narrowed, nonZero);
  }

  /** Keeps the valuations in which {@code left + gap ≤ right}. */
  Store atMost(Affine left, long gap, Affine right) {
    StridedInterval slack =
        StridedInterval.of(right.constant()).minus(StridedInterval.of(left.constant())).plus(-gap);
    return guard(left.form().minus(right.form()), StridedInterval.atMost(slack.hi()));
  }

  /** Keeps the valuations in which a sum is not 0. */
  public Store excludeZero(Affine sum) {
    if (isBottom() || isNonZero(sum)) {
      return this;
    }
    Store trimmed = new Store(trim(state, sum), nonZero);
    if (trimmed.isBottom() || trimmed.isNonZero(sum)) {
      return trimmed;
    }
    List<Affine> sums =
        new ArrayList<>(nonZero.subList(nonZero.size() < MAX_NON_ZERO ? 0 : 1, nonZero.size()));
    sums.add(sum);
    return new Store(trimmed.state, sums);
  }

  /** Lists a sum that is plainly not 0, so that a join with its other sign still knows. */
  Store listNonZero(Affine sum) {
    if (isBottom() || nonZero.size() == MAX_NON_ZERO || isListed(sum) || bounds(sum).contains(0)) {
      return this;
    }
    return new Store(state, Stream.concat(nonZero.stream(), Stream.of(sum)).toList());
  }

  /** Cuts 0 off a sum's range, if it is at one end. */
  private static AbstractState trim(AbstractState state, Affine sum) {
    if (state.isBottom()) {
      return state;
    }
    StridedInterval range = state.bounds(sum.form()).plus(sum.constant());
    if (range.lo() != 0 && range.hi() != 0) {
      return state;
    }
    StridedInterval rest =
        range.lo() == 0 ? StridedInterval.atLeast(1) : StridedInterval.atMost(-1);
    return state.guard(sum.form(), rest.minus(StridedInterval.of(sum.constant())));
  }

  /** Sets a variable to a form plus any value of a range. */
  Store assign(int variable, LinearForm form, StridedInterval offset) {
    return isBottom()
        ? this
        : new Store(state.assign(variable, form, offset), nonZeroWithout(id -> id == variable));
  }

  Store assign(int variable, Affine value) {
    return assign(variable, value.form(), StridedInterval.of(value.constant()));
  }

  Store assign(int variable, StridedInterval range) {
    return assign(variable, LinearForm.ZERO, range);
  }

  public Store forget(IntPredicate variables) {
    return isBottom() ? this : new Store(state.forget(variables), nonZeroWithout(variables));
  }

  private List<Affine> nonZeroWithout(IntPredicate variables) {
    for (int i = 0, count = nonZero.size(); i < count; i++) {
      if (nonZero.get(i).form().mentionsAny(variables)) {
        return nonZero.stream().filter(sum -> !sum.form().mentionsAny(variables)).toList();
      }
    }
    return nonZero;
  }

  Store track(LinearForm form) {
    return new Store(state.track(form), nonZero);
  }

  public Store join(Store other) {
    if (isBottom() || other.isBottom()) {
      return isBottom() ? other : this;
    }
    List<Affine> common = nonZero;
    if (!nonZero.equals(other.nonZero)) {
      common =
          Stream.concat(
                  nonZero.stream().filter(other::isNonZero),
                  other.nonZero.stream().filter(this::isNonZero))
              .distinct()
              .limit(MAX_NON_ZERO)
              .toList();
    }
    return new Store(state.join(other.state), common);
  }

  public Store meet(Store other) {
    return new Store(state.meet(other.state), other.nonZero);
  }

  Store widen(Store next, long[] thresholds) {
    return new Store(
        state.widen(next.state, thresholds), nonZero.stream().filter(next::isNonZero).toList());
  }

  boolean includes(Store other) {
    return other.isBottom()
        || (state.includes(other.state)
            && (nonZero.isEmpty() || nonZero.stream().allMatch(other::isNonZero)));
  }
}
