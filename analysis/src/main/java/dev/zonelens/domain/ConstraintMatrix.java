package dev.zonelens.domain;

import dev.zonelens.basis.Basis;
import dev.zonelens.basis.StridedInterval;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The paper's coherent constraint matrix over any basis: entry (i, j) holds the values of {@code vj
 * − vi}, where {@code v0} is 0. Immutable.
 *
 * <p>Closure is lazy and incremental: a matrix remembers which lines changed since it was last
 * closed, and closing costs O(n²) for each of them.
 *
 * @param <T> the elements of the basis
 */
public final class ConstraintMatrix<T> {
  /** A rule that gives the entries above the diagonal; coherence gives the others. */
  interface Entries<T> {
    T at(int i, int j);
  }

  private final Basis<T> basis;
  private final int size;
  private final List<T> entries;

  /** Without these lines the matrix is closed. */
  private final BitSet stale;

  private @Nullable ConstraintMatrix<T> closure;

  private ConstraintMatrix(Basis<T> basis, int size, List<T> entries, BitSet stale) {
    this.basis = basis;
    this.size = size;
    this.entries = entries;
    this.stale = stale;
  }

  /** No constraint on {@code v1} to {@code v(size − 1)}. */
  public static <T> ConstraintMatrix<T> top(Basis<T> basis, int size) {
    return tabulate(basis, size, true, (i, j) -> basis.top());
  }

  static <T> ConstraintMatrix<T> tabulate(
      Basis<T> basis, int size, boolean closed, Entries<T> rule) {
    T zero = basis.approximate(StridedInterval.ZERO);
    List<T> entries = new ArrayList<>(size * size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        entries.add(
            i == j ? zero : i < j ? rule.at(i, j) : basis.negate(entries.get(j * size + i)));
      }
    }
    BitSet stale = new BitSet();
    stale.set(0, closed ? 0 : size);
    return new ConstraintMatrix<>(basis, size, entries, stale);
  }

  public int size() {
    return size;
  }

  /** The stored constraint on {@code vj − vi}. */
  public T get(int i, int j) {
    return entries.get(i * size + j);
  }

  public boolean isClosed() {
    return stale.isEmpty();
  }

  /** Whether closure finds a contradiction, as it does for every one over an acceptable basis. */
  public boolean isEmpty() {
    return basis.isBottom(close().get(0, 0));
  }

  /** The matrix with every implicit constraint made explicit. */
  public ConstraintMatrix<T> close() {
    if (isClosed()) {
      return this;
    }
    if (closure == null) {
      closure = floydWarshall();
    }
    return closure;
  }

  /** Pivots on the closed lines first: between those, they can find nothing new. */
  private ConstraintMatrix<T> floydWarshall() {
    ConstraintMatrix<T> result = copy(new BitSet());
    for (int k = stale.nextClearBit(0); k < size; k = stale.nextClearBit(k + 1)) {
      for (int i = stale.nextSetBit(0); i >= 0; i = stale.nextSetBit(i + 1)) {
        result.tightenLine(i, k, 0);
      }
    }
    for (int k = stale.nextSetBit(0); k >= 0; k = stale.nextSetBit(k + 1)) {
      for (int i = 0; i < size; i++) {
        result.tightenLine(i, k, i);
      }
    }
    if (result.entries.stream().anyMatch(basis::isBottom)) {
      result.entries.replaceAll(entry -> basis.approximate(StridedInterval.EMPTY));
    }
    return result;
  }

  private void tightenLine(int i, int pivot, int from) {
    for (int j = from; j < size; j++) {
      T tighter = basis.meet(get(i, j), basis.plus(get(i, pivot), get(pivot, j)));
      if (!tighter.equals(get(i, j))) {
        set(i, j, tighter);
      }
    }
  }

  /** Adds the constraint {@code vj − vi ∈ element}. */
  public ConstraintMatrix<T> guard(int i, int j, T element) {
    ConstraintMatrix<T> result = copy((BitSet) stale.clone());
    result.set(i, j, basis.meet(get(i, j), element));
    result.stale.set(j);
    return result;
  }

  /** {@code vi ← ?}. */
  public ConstraintMatrix<T> forget(int i) {
    if (isEmpty()) {
      return close();
    }
    return tabulate(
        basis, size, true, (k, l) -> k == i || l == i ? basis.top() : close().get(k, l));
  }

  /** {@code vi ← vj + offset}, where j may be i, or 0 to assign the offset alone. */
  public ConstraintMatrix<T> assign(int i, int j, T offset) {
    if (i != j) {
      return forget(i).guard(j, i, offset);
    }
    // An offset of several values blurs line i, so what it implies must be drawn out first.
    ConstraintMatrix<T> result = close().copy(new BitSet());
    for (int k = 0; k < size; k++) {
      if (k != i) {
        result.set(k, i, basis.plus(result.get(k, i), offset));
      }
    }
    result.stale.set(i, basis.isBottom(offset));
    return result;
  }

  public ConstraintMatrix<T> meet(ConstraintMatrix<T> other) {
    return tabulate(basis, size, false, (i, j) -> basis.meet(get(i, j), other.get(i, j)));
  }

  /** The least upper bound, which is closed. */
  public ConstraintMatrix<T> join(ConstraintMatrix<T> other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other.close() : close();
    }
    return tabulate(
        basis, size, true, (i, j) -> basis.join(close().get(i, j), other.close().get(i, j)));
  }

  /**
   * Widens the stored entries. Closing them first would undo earlier widenings, and the chain might
   * never settle.
   *
   * @param values thresholds for the variables
   * @param differences thresholds for their differences
   */
  public ConstraintMatrix<T> widen(ConstraintMatrix<T> next, long[] values, long[] differences) {
    return tabulate(
        basis,
        size,
        false,
        (i, j) -> basis.widen(get(i, j), next.close().get(i, j), i == 0 ? values : differences));
  }

  public boolean includes(ConstraintMatrix<T> other) {
    List<T> inner = other.close().entries;
    for (int index = 0; index < inner.size(); index++) {
      if (!basis.includes(entries.get(index), inner.get(index))) {
        return false;
      }
    }
    return true;
  }

  private ConstraintMatrix<T> copy(BitSet staleLines) {
    return new ConstraintMatrix<>(basis, size, new ArrayList<>(entries), staleLines);
  }

  private void set(int i, int j, T element) {
    entries.set(j * size + i, basis.negate(element));
    entries.set(i * size + j, element);
  }

  @Override
  public String toString() {
    return entries.toString();
  }
}
