package dev.zonelens.domain;

import dev.zonelens.basis.Basis;
import dev.zonelens.basis.StridedInterval;
import dev.zonelens.linear.LinearForm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * The paper's non-relational functor: an element of the basis for each variable, with every lattice
 * operation taken pointwise. A variable that is not listed has any value within its limits.
 */
final class NonRelationalState<T> extends DifferenceState<NonRelationalState<T>> {
  private final Basis<T> basis;
  private final int[] variables;
  private final List<T> elements;

  private NonRelationalState(
      Basis<T> basis, StridedInterval[] limits, int[] variables, List<T> elements) {
    super(limits);
    this.basis = basis;
    this.variables = variables;
    this.elements = elements;
  }

  static <T> AbstractState top(Basis<T> basis, StridedInterval[] limits) {
    return new NonRelationalState<>(basis, limits, Variables.NONE, List.of());
  }

  @Override
  int[] variables() {
    return variables;
  }

  @Override
  StridedInterval value(int x) {
    int index = Arrays.binarySearch(variables, x);
    return index < 0 ? limits[x] : basis.integers(elements.get(index)).meet(limits[x]);
  }

  @Override
  AbstractState restrict(int x, StridedInterval range) {
    return with(x, basis.meet(element(x), basis.approximate(range)));
  }

  @Override
  AbstractState shift(int x, StridedInterval offset) {
    return with(x, basis.meet(basis.plus(element(x), basis.approximate(offset)), limit(x)));
  }

  @Override
  int[] neighbours(int x) {
    return Variables.NONE;
  }

  @Override
  boolean related(int x, int y) {
    return false;
  }

  @Override
  StridedInterval difference(int x, int y) {
    return value(x).minus(value(y));
  }

  @Override
  AbstractState restrictDifference(int x, int y, StridedInterval range) {
    return project(LinearForm.difference(x, y), range);
  }

  @Override
  public AbstractState forget(IntPredicate forgotten) {
    int[] kept = Variables.without(variables, forgotten);
    return kept.length == variables.length ? this : tabulate(kept, this::element);
  }

  @Override
  AbstractState joinProper(NonRelationalState<T> other) {
    return tabulate(variables, x -> basis.join(element(x), other.element(x)));
  }

  @Override
  AbstractState widenProper(NonRelationalState<T> next, long[] thresholds) {
    return tabulate(
        variables, x -> basis.meet(basis.widen(element(x), next.element(x), thresholds), limit(x)));
  }

  @Override
  boolean includesProper(NonRelationalState<T> other) {
    for (int index = 0; index < variables.length; index++) {
      if (!basis.includes(elements.get(index), other.element(variables[index]))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int weight() {
    return 1 + variables.length;
  }

  private T limit(int x) {
    return basis.approximate(limits[x]);
  }

  private T element(int x) {
    int index = Arrays.binarySearch(variables, x);
    return index < 0 ? limit(x) : elements.get(index);
  }

  private AbstractState with(int x, T element) {
    if (basis.isBottom(element)) {
      return Bottom.STATE;
    }
    if (basis.includes(element, limit(x))) {
      return forget(v -> v == x);
    }
    List<T> changed = new ArrayList<>(elements);
    int index = Arrays.binarySearch(variables, x);
    if (index < 0) {
      changed.add(~index, element);
    } else {
      changed.set(index, element);
    }
    int[] listed = index < 0 ? Variables.union(variables, new int[] {x}) : variables;
    return new NonRelationalState<>(basis, limits, listed, changed);
  }

  private AbstractState tabulate(int[] candidates, IntFunction<T> elementOf) {
    int[] listed = new int[candidates.length];
    List<T> known = new ArrayList<>(candidates.length);
    for (int x : candidates) {
      T element = elementOf.apply(x);
      if (!basis.includes(element, limit(x))) {
        listed[known.size()] = x;
        known.add(element);
      }
    }
    return new NonRelationalState<>(basis, limits, Arrays.copyOf(listed, known.size()), known);
  }
}
