package dev.zonelens.basis;

/**
 * A lattice of sets of numbers with abstract addition. Elements are immutable, and equal when they
 * stand for the same set.
 *
 * <p>Every operation may over-approximate, and a domain built on the basis is then still sound. The
 * closure of a constraint matrix is a normal form if the basis is also <em>acceptable</em>:
 *
 * <ol>
 *   <li>{@link #meet}, {@link #plus} and {@link #negate} are exact;
 *   <li>every singleton is an element;
 *   <li>elements that meet pairwise have a common member;
 *   <li>{@code plus} distributes over a {@code meet} that is not empty.
 * </ol>
 *
 * @param <T> the elements
 */
public interface Basis<T> {
  /** Every number. */
  T top();

  /** An element that holds the given integers. */
  T approximate(StridedInterval integers);

  /** A superset of the integers that an element holds. */
  StridedInterval integers(T element);

  boolean isBottom(T element);

  boolean includes(T outer, T inner);

  T meet(T a, T b);

  T join(T a, T b);

  T plus(T a, T b);

  T negate(T element);

  /**
   * An upper bound that makes every increasing chain settle. The join serves a basis whose chains
   * are all finite.
   *
   * @param thresholds places, in ascending order, at which a growing bound may stop
   */
  default T widen(T previous, T next, long[] thresholds) {
    return join(previous, next);
  }
}
