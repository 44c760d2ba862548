package dev.zonelens.basis;

import java.math.BigInteger;

/** A set aℤ + b with rational a and b, or nothing, or all of ℚ, which no such set is. */
public sealed interface RationalCongruence {
  /** The paper's basis of rational congruences. It is acceptable. */
  Basis<RationalCongruence> BASIS = new RationalCongruenceBasis();

  /** The two sets that are no coset. */
  enum Extreme implements RationalCongruence {
    EMPTY,
    ALL
  }

  /**
   * {@code modulus}·ℤ + {@code residue}, held with the least residue that is not negative. Modulus
   * 0 gives one number.
   */
  record Coset(Rational modulus, Rational residue) implements RationalCongruence {
    public Coset {
      if (!modulus.isZero()) {
        modulus = modulus.times(BigInteger.valueOf(modulus.numerator().signum()));
        residue = residue.minus(modulus.times(residue.dividedBy(modulus).floor()));
      }
    }
  }
}
