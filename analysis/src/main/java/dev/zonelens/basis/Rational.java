package dev.zonelens.basis;

import java.math.BigInteger;

/** An exact fraction, held in lowest terms with a positive denominator. */
public record Rational(BigInteger numerator, BigInteger denominator)
    implements Comparable<Rational> {
  public static final Rational ZERO = of(0);

  public Rational {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("a fraction cannot have the denominator 0");
    }
    BigInteger common =
        numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
    numerator = numerator.divide(common);
    denominator = denominator.divide(common);
  }

  public static Rational of(long integer) {
    return of(integer, 1);
  }

  public static Rational of(long numerator, long denominator) {
    return new Rational(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  public Rational plus(Rational other) {
    return new Rational(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  public Rational minus(Rational other) {
    return plus(other.negate());
  }

  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  Rational times(BigInteger factor) {
    return new Rational(numerator.multiply(factor), denominator);
  }

  Rational dividedBy(Rational divisor) {
    return new Rational(
        numerator.multiply(divisor.denominator), denominator.multiply(divisor.numerator));
  }

  BigInteger floor() {
    return numerator.subtract(numerator.mod(denominator)).divide(denominator);
  }

  /** The largest fraction of which both are whole multiples; 0 if both are 0. */
  Rational gcd(Rational other) {
    return new Rational(
        numerator.multiply(other.denominator).gcd(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  boolean isZero() {
    return numerator.signum() == 0;
  }

  boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  /** Whether the other is a whole multiple of this. */
  boolean divides(Rational other) {
    return isZero() ? other.isZero() : other.dividedBy(this).isInteger();
  }

  @Override
  public int compareTo(Rational other) {
    return minus(other).numerator.signum();
  }

  @Override
  public String toString() {
    return isInteger() ? numerator.toString() : numerator + "/" + denominator;
  }
}
