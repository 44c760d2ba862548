package dev.zonelens.basis;

import static dev.zonelens.basis.RationalCongruence.Extreme.ALL;
import static dev.zonelens.basis.RationalCongruence.Extreme.EMPTY;

import dev.zonelens.basis.RationalCongruence.Coset;
import java.math.BigInteger;

/**
 * The operators of the paper's Figure 4, with the greatest common divisor extended to fractions.
 */
final class RationalCongruenceBasis implements Basis<RationalCongruence> {
  private static final Coset INTEGERS = new Coset(Rational.of(1), Rational.ZERO);

  @Override
  public RationalCongruence top() {
    return ALL;
  }

  @Override
  public RationalCongruence approximate(StridedInterval set) {
    return set.isEmpty()
        ? EMPTY
        : new Coset(Rational.of(set.modulus()), Rational.of(set.residue()));
  }

  @Override
  public StridedInterval integers(RationalCongruence element) {
    if (!(meet(element, INTEGERS) instanceof Coset whole)) {
      return StridedInterval.EMPTY;
    }
    BigInteger residue = whole.residue().numerator();
    return whole.modulus().isZero()
        ? StridedInterval.of(StridedInterval.saturate(residue))
        : StridedInterval.congruent(whole.modulus().numerator(), residue);
  }

  @Override
  public boolean isBottom(RationalCongruence element) {
    return element == EMPTY;
  }

  @Override
  public boolean includes(RationalCongruence outer, RationalCongruence inner) {
    return join(outer, inner).equals(outer);
  }

  @Override
  public RationalCongruence meet(RationalCongruence a, RationalCongruence b) {
    if (!(a instanceof Coset first && b instanceof Coset second)) {
      return a == EMPTY || b == ALL ? a : b;
    }
    Rational common = first.modulus().gcd(second.modulus());
    Rational gap = second.residue().minus(first.residue());
    if (!common.divides(gap)) {
      return EMPTY;
    }
    if (first.modulus().isZero() || second.modulus().isZero()) {
      return first.modulus().isZero() ? first : second;
    }
    // In units of the common divisor the moduli are coprime integers, and Bézout applies.
    BigInteger m1 = first.modulus().dividedBy(common).numerator();
    BigInteger m2 = second.modulus().dividedBy(common).numerator();
    BigInteger steps = gap.dividedBy(common).numerator().multiply(m1.modInverse(m2));
    return new Coset(first.modulus().times(m2), first.residue().plus(first.modulus().times(steps)));
  }

  @Override
  public RationalCongruence join(RationalCongruence a, RationalCongruence b) {
    if (!(a instanceof Coset first && b instanceof Coset second)) {
      return a == ALL || b == EMPTY ? a : b;
    }
    Rational gap = second.residue().minus(first.residue());
    return new Coset(first.modulus().gcd(second.modulus()).gcd(gap), first.residue());
  }

  @Override
  public RationalCongruence plus(RationalCongruence a, RationalCongruence b) {
    if (!(a instanceof Coset first && b instanceof Coset second)) {
      return a == EMPTY || b == EMPTY ? EMPTY : ALL;
    }
    return new Coset(first.modulus().gcd(second.modulus()), first.residue().plus(second.residue()));
  }

  @Override
  public RationalCongruence negate(RationalCongruence element) {
    return element instanceof Coset coset
        ? new Coset(coset.modulus(), coset.residue().negate())
        : element;
  }

  /**
   * Unlike ℤ, ℚ has endless chains: ℤ, ½ℤ, ¼ℤ and so on. A modulus may only lose whole factors of
   * its numerator.
   */
  @Override
  public RationalCongruence widen(
      RationalCongruence previous, RationalCongruence next, long[] thresholds) {
    RationalCongruence both = join(previous, next);
    boolean finer =
        previous instanceof Coset before
            && both instanceof Coset after
            && !before.modulus().isZero()
            && !before.modulus().denominator().equals(after.modulus().denominator());
    return finer ? ALL : both;
  }
}
