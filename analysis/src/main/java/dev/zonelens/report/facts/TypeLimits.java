package dev.zonelens.report.facts;

/** Recognises the numbers that come from the width of a type and say nothing about a program. */
final class TypeLimits {
  private static final long INT_LIMIT = 1L << 31;

  /** How far a few guards and increments move a limit. */
  private static final long SLACK = 1 << 16;

  private TypeLimits() {}

  /** Whether a bound is a type's limit, give or take a little, or a multiple or fraction of one. */
  static boolean explainBound(long bound) {
    long size = bound == Long.MIN_VALUE ? Long.MAX_VALUE : Math.abs(bound);
    long rest = size % INT_LIMIT;
    return (size >= INT_LIMIT && Math.min(rest, INT_LIMIT - rest) <= SLACK)
        || isFraction(size, INT_LIMIT, 1_000)
        || isFraction(size, Long.MAX_VALUE, 1_000_000);
  }

  /** Whether a modulus is what a possible wrap-around leaves of an equation. */
  static boolean explainModulus(long modulus) {
    return modulus >= INT_LIMIT;
  }

  private static boolean isFraction(long size, long limit, long maxDivisor) {
    long divisor = Math.round((double) limit / (double) size);
    return divisor >= 1
        && divisor <= maxDivisor
        && Math.abs(limit / divisor - size) <= SLACK / (divisor * divisor) + 2;
  }
}
