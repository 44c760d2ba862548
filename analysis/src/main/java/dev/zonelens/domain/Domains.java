package dev.zonelens.domain;

import dev.zonelens.basis.Basis;
import dev.zonelens.basis.IntegerBasis;

/** The paper's two functors, and the domains that come of them. */
public final class Domains {
  /** The one state that is known to hold no valuation, in every domain. */
  public static final AbstractState BOTTOM = Bottom.STATE;

  private Domains() {}

  /** The functor that keeps an element of the basis for each variable. */
  public static <T> Domain nonRelational(Basis<T> basis) {
    return limits -> NonRelationalState.top(basis, limits);
  }

  /** The functor that keeps an element of the basis for each variable and each difference. */
  public static <T> Domain weaklyRelational(Basis<T> basis) {
    return limits -> RelationalState.top(basis, limits);
  }

  /** x = c. */
  public static Domain constant() {
    return nonRelational(IntegerBasis.CONSTANT);
  }

  /** x ∈ [a, b]. */
  public static Domain interval() {
    return nonRelational(IntegerBasis.INTERVAL);
  }

  /** x ∈ aℤ + b. */
  public static Domain congruence() {
    return nonRelational(IntegerBasis.CONGRUENCE);
  }

  /** x ∈ a·[b, c] + d. */
  public static Domain intervalCongruence() {
    return nonRelational(IntegerBasis.INTERVAL_CONGRUENCE);
  }

  /** x − y = c. */
  public static Domain equality() {
    return weaklyRelational(IntegerBasis.CONSTANT);
  }

  /** x − y ∈ [a, b]. */
  public static Domain zone() {
    return weaklyRelational(IntegerBasis.INTERVAL);
  }

  /** x − y ∈ aℤ + b. */
  public static Domain zoneCongruence() {
    return weaklyRelational(IntegerBasis.CONGRUENCE);
  }

  /**
   * x − y ∈ a·[b, c] + d. This is {@code weaklyRelational(INTERVAL_CONGRUENCE)} rebuilt for speed;
   * that functor is its specification.
   */
  public static Domain product() {
    return ProductState::top;
  }

  /** {@link #product}, with a few constraints on general linear forms beside it. */
  public static Domain productWithSums() {
    return SumState::top;
  }
}
