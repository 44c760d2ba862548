package dev.zonelens.basis;

/**
 * Arithmetic on residue classes held as two longs, for code that cannot afford an object per class.
 * Modulus 0 stands for the single value {@code residue}; any other residue is in [0, modulus).
 */
public final class Congruences {
  /** The largest modulus: two residues then add without overflow. */
  public static final long MAX_MODULUS = 1L << 62;

  private Congruences() {}

  /** The greatest common divisor of two numbers that are not negative. */
  public static long gcd(long a, long b) {
    if (a == 1 || b == 1) {
      return 1;
    }
    while (b != 0) {
      long rest = remainder(a, b);
      a = b;
      b = rest;
    }
    return a;
  }

  /** {@code a} modulo a positive modulus. Most moduli are powers of two, and need no division. */
  public static long remainder(long a, long modulus) {
    if ((modulus & (modulus - 1)) == 0) {
      return a & (modulus - 1);
    }
    return a >= 0 && a < modulus ? a : a == modulus ? 0 : Math.floorMod(a, modulus);
  }

  /** {@code a + b} modulo a positive modulus. */
  public static long sum(long a, long b, long modulus) {
    long sum = remainder(a, modulus) + remainder(b, modulus);
    return sum >= modulus ? sum - modulus : sum;
  }

  /** {@code a − b} modulo a positive modulus. */
  public static long difference(long a, long b, long modulus) {
    long difference = remainder(a, modulus) - remainder(b, modulus);
    return difference < 0 ? difference + modulus : difference;
  }

  /** Whether the first class holds all of the second. */
  public static boolean includes(long m1, long r1, long m2, long r2) {
    if (m1 == 0) {
      return m2 == 0 && r1 == r2;
    }
    return m1 == 1 || (remainder(m2, m1) == 0 && remainder(r2, m1) == r1);
  }

  /** Whether two classes share a value. */
  public static boolean intersect(long m1, long r1, long m2, long r2) {
    long common = gcd(m1, m2);
    return common == 0 ? r1 == r2 : common == 1 || difference(r1, r2, common) == 0;
  }

  /** The modulus of the least class that holds both, or a divisor of it if it is oversized. */
  public static long joinModulus(long m1, long r1, long m2, long r2) {
    long common = gcd(m1, m2);
    if (common != 0) {
      return common == 1 ? 1 : gcd(common, difference(r1, r2, common));
    }
    long distance = Math.max(r1, r2) - Math.min(r1, r2);
    // A distance that wraps still has the right low bits.
    return distance >= 0 && distance <= MAX_MODULUS
        ? distance
        : 1L << Math.min(62, Long.numberOfTrailingZeros(distance));
  }

  /** The least common multiple of two positive moduli, or the larger one if that is oversized. */
  public static long meetModulus(long m1, long m2) {
    long factor = m1 / gcd(m1, m2);
    return factor <= MAX_MODULUS / m2 ? factor * m2 : Math.max(m1, m2);
  }

  /** The residue that goes with {@link #meetModulus}, for classes that {@link #intersect}. */
  public static long meetResidue(long m1, long r1, long m2, long r2) {
    if (m1 < m2) {
      return meetResidue(m2, r2, m1, r1);
    }
    long steps = meetModulus(m1, m2) / m1;
    if (steps == 1) {
      return r1;
    }
    // Solves r1 + k·m1 ≡ r2. As m2 is the smaller modulus, steps² ≤ lcm and the product fits.
    long common = m2 / steps;
    long k = difference(r2, r1, m2) / common * inverse(m1 / common % steps, steps) % steps;
    return r1 + k * m1;
  }

  private static long inverse(long value, long modulus) {
    long factor = 1;
    long nextFactor = 0;
    for (long a = value, b = modulus; b != 0; ) {
      long quotient = a / b;
      long rest = a - quotient * b;
      long restFactor = factor - quotient * nextFactor;
      a = b;
      b = rest;
      factor = nextFactor;
      nextFactor = restFactor;
    }
    return remainder(factor, modulus);
  }
}
