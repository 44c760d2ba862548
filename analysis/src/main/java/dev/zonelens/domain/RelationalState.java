package dev.zonelens.domain;

import static dev.zonelens.domain.Variables.line;

import dev.zonelens.basis.Basis;
import dev.zonelens.basis.StridedInterval;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The paper's weakly relational functor: one {@link ConstraintMatrix} over the variables that are
 * known beyond their limits. Only a widening leaves it unclosed.
 */
final class RelationalState<T> extends DifferenceState<RelationalState<T>> {
  private final Basis<T> basis;

  /** {@code variables[k]} has line k + 1 of the matrix. */
  private final int[] variables;

  private final ConstraintMatrix<T> matrix;

  private RelationalState(
      Basis<T> basis, StridedInterval[] limits, int[] variables, ConstraintMatrix<T> matrix) {
    super(limits);
    this.basis = basis;
    this.variables = variables;
    this.matrix = matrix;
  }

  static <T> AbstractState top(Basis<T> basis, StridedInterval[] limits) {
    return new RelationalState<>(basis, limits, Variables.NONE, ConstraintMatrix.top(basis, 1));
  }

  @Override
  int[] variables() {
    return variables;
  }

  @Override
  StridedInterval value(int x) {
    int line = line(variables, x);
    return line < 0 ? limits[x] : basis.integers(matrix.close().get(0, line)).meet(limits[x]);
  }

  @Override
  int[] neighbours(int x) {
    return variables;
  }

  @Override
  boolean related(int x, int y) {
    return line(variables, x) > 0 && line(variables, y) > 0;
  }

  @Override
  StridedInterval difference(int x, int y) {
    StridedInterval implied = value(x).minus(value(y));
    return related(x, y)
        ? basis.integers(matrix.close().get(line(variables, y), line(variables, x))).meet(implied)
        : implied;
  }

  @Override
  AbstractState restrict(int x, StridedInterval range) {
    T element = basis.approximate(range);
    if (basis.includes(element, limit(x))) {
      return this;
    }
    int[] all = Variables.union(variables, new int[] {x});
    return closed(all, closedOver(all).guard(0, line(all, x), element));
  }

  @Override
  AbstractState restrictDifference(int x, int y, StridedInterval range) {
    T element = basis.approximate(range);
    if (basis.includes(element, basis.top())) {
      return this;
    }
    int[] all = Variables.union(variables, new int[] {Math.min(x, y), Math.max(x, y)});
    return closed(all, closedOver(all).guard(line(all, y), line(all, x), element));
  }

  @Override
  AbstractState shift(int x, StridedInterval offset) {
    int[] all = Variables.union(variables, new int[] {x});
    int line = line(all, x);
    ConstraintMatrix<T> shifted = closedOver(all).assign(line, line, basis.approximate(offset));
    return closed(all, shifted.guard(0, line, limit(x)));
  }

  @Override
  public AbstractState forget(IntPredicate forgotten) {
    int[] kept = Variables.without(variables, forgotten);
    if (kept.length == variables.length) {
      return this;
    }
    return matrix.isEmpty() ? Bottom.STATE : closed(kept, closedOver(kept));
  }

  @Override
  AbstractState joinProper(RelationalState<T> other) {
    int[] all = Variables.union(variables, other.variables);
    return trimmed(all, closedOver(all).join(other.closedOver(all)));
  }

  @Override
  AbstractState widenProper(RelationalState<T> next, long[] thresholds) {
    int[] all = Variables.union(variables, next.variables);
    ConstraintMatrix<T> widened =
        over(matrix, all).widen(next.closedOver(all), thresholds, RELATION_THRESHOLDS);
    ConstraintMatrix.Entries<T> limited =
        (i, j) -> i == 0 ? basis.meet(widened.get(0, j), limit(all[j - 1])) : widened.get(i, j);
    return new RelationalState<>(
        basis, limits, all, ConstraintMatrix.tabulate(basis, widened.size(), false, limited));
  }

  @Override
  boolean includesProper(RelationalState<T> other) {
    return other.matrix.isEmpty() || matrix.includes(other.closedOver(variables));
  }

  @Override
  public int weight() {
    return matrix.size() * matrix.size();
  }

  private T limit(int x) {
    return basis.approximate(limits[x]);
  }

  private ConstraintMatrix<T> closedOver(int[] wanted) {
    return over(matrix.close(), wanted);
  }

  /** A matrix of this state laid out for other variables. A new one is tied only to its limits. */
  private ConstraintMatrix<T> over(ConstraintMatrix<T> source, int[] wanted) {
    if (Arrays.equals(wanted, variables)) {
      return source;
    }
    int[] lines = new int[wanted.length + 1];
    Arrays.setAll(lines, k -> k == 0 ? 0 : line(variables, wanted[k - 1]));
    return ConstraintMatrix.tabulate(
        basis,
        lines.length,
        source.isClosed(),
        (i, j) -> {
          if (lines[i] >= 0 && lines[j] >= 0) {
            return source.get(lines[i], lines[j]);
          }
          T from = lines[i] < 0 ? limit(wanted[i - 1]) : source.get(0, lines[i]);
          T to = lines[j] < 0 ? limit(wanted[j - 1]) : source.get(0, lines[j]);
          return basis.plus(basis.negate(from), to);
        });
  }

  private AbstractState closed(int[] all, ConstraintMatrix<T> result) {
    return result.isEmpty()
        ? Bottom.STATE
        : new RelationalState<>(basis, limits, all, result.close());
  }

  /** Drops the variables of which nothing is left to say, so that they cost nothing. */
  private AbstractState trimmed(int[] all, ConstraintMatrix<T> result) {
    return closed(all, result).forget(x -> isFree(result, line(all, x), limit(x)));
  }

  private boolean isFree(ConstraintMatrix<T> result, int line, T limit) {
    for (int other = 0; other < result.size(); other++) {
      T implied = basis.plus(result.get(other, 0), limit);
      if (other != line && !basis.includes(result.get(other, line), implied)) {
        return false;
      }
    }
    return true;
  }
}
