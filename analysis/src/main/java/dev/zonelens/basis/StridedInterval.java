package dev.zonelens.basis;

import static dev.zonelens.basis.Congruences.MAX_MODULUS;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The integers of an interval that lie in one residue class: the paper's reduced product of its
 * interval and congruence bases. A finite bound is moved inward onto a member.
 *
 * <p>The set is one of ℤ, not of longs. {@code Long.MIN_VALUE} as the lower bound and {@code
 * Long.MAX_VALUE} as the upper one mean that there is none, and whatever does not fit rounds
 * outward. So {@code of(Long.MAX_VALUE)} is every integer from there up, and is not a constant.
 */
public final class StridedInterval {
  private static final long NO_LO = Long.MIN_VALUE;
  private static final long NO_HI = Long.MAX_VALUE;

  public static final StridedInterval ALL = new StridedInterval(NO_LO, NO_HI, 1, 0);
  public static final StridedInterval EMPTY = new StridedInterval(NO_HI, NO_LO, 1, 0);
  public static final StridedInterval ZERO = new StridedInterval(0, 0, 0, 0);

  private final long lo;
  private final long hi;
  private final long modulus;
  private final long residue;

  private StridedInterval(long lo, long hi, long modulus, long residue) {
    this.lo = lo;
    this.hi = hi;
    this.modulus = modulus;
    this.residue = residue;
  }

  public static StridedInterval of(long value) {
    return between(value, value);
  }

  /** The members of [lo, hi] that are {@code residue} modulo {@code modulus}, which may be 0. */
  public static StridedInterval of(long lo, long hi, long modulus, long residue) {
    if (modulus == 0) {
      return between(Math.max(lo, residue), Math.min(hi, residue));
    }
    if (modulus < 0 || modulus > MAX_MODULUS) {
      return congruent(BigInteger.valueOf(modulus), BigInteger.valueOf(residue)).within(lo, hi);
    }
    if (modulus == 1) {
      return between(lo, hi);
    }
    long first = lo == NO_LO ? lo : add(lo, Congruences.difference(residue, lo, modulus));
    long last = hi == NO_HI ? hi : add(hi, -Congruences.difference(hi, residue, modulus));
    return first > last || isPoint(first, last)
        ? between(first, last)
        : new StridedInterval(first, last, modulus, Congruences.remainder(residue, modulus));
  }

  public static StridedInterval between(long lo, long hi) {
    if (lo > hi) {
      return EMPTY;
    }
    return isPoint(lo, hi) ? new StridedInterval(lo, hi, 0, lo) : new StridedInterval(lo, hi, 1, 0);
  }

  public static StridedInterval atLeast(long lo) {
    return between(lo, NO_HI);
  }

  public static StridedInterval atMost(long hi) {
    return between(NO_LO, hi);
  }

  public static StridedInterval congruent(long modulus, long residue) {
    return of(NO_LO, NO_HI, modulus, residue);
  }

  /** An oversized modulus falls back to its power of two, the part that survives wrap-around. */
  static StridedInterval congruent(BigInteger modulus, BigInteger residue) {
    long fitted =
        modulus.abs().compareTo(BigInteger.valueOf(MAX_MODULUS)) <= 0
            ? modulus.abs().longValue()
            : 1L << Math.min(62, modulus.getLowestSetBit());
    return congruent(fitted, residue.mod(BigInteger.valueOf(fitted)).longValue());
  }

  /** The nearest long, which is an outward rounding for either bound. */
  static long saturate(BigInteger bound) {
    return bound.bitLength() < Long.SIZE ? bound.longValue() : bound.signum() < 0 ? NO_LO : NO_HI;
  }

  /** The least member, or {@code Long.MIN_VALUE} if there is no lower bound. */
  public long lo() {
    return lo;
  }

  /** The greatest member, or {@code Long.MAX_VALUE} if there is no upper bound. */
  public long hi() {
    return hi;
  }

  public boolean hasLo() {
    return lo != NO_LO;
  }

  public boolean hasHi() {
    return hi != NO_HI;
  }

  /** The distance between members: 0 for a constant, 1 when no congruence is known. */
  public long modulus() {
    return modulus;
  }

  /** The remainder of every member, in [0, modulus); for a constant, its value. */
  public long residue() {
    return residue;
  }

  public boolean isEmpty() {
    return lo > hi;
  }

  public boolean isConstant() {
    return modulus == 0;
  }

  public boolean isAll() {
    return lo == NO_LO && hi == NO_HI && modulus == 1;
  }

  public boolean contains(long value) {
    return lo <= value && value <= hi && Congruences.includes(modulus, residue, 0, value);
  }

  public boolean includes(StridedInterval other) {
    return other.isEmpty()
        || (lo <= other.lo
            && other.hi <= hi
            && Congruences.includes(modulus, residue, other.modulus, other.residue));
  }

  public StridedInterval meet(StridedInterval other) {
    if (other.includes(this)) {
      return this;
    }
    if (includes(other)) {
      return other;
    }
    if (!Congruences.intersect(modulus, residue, other.modulus, other.residue)) {
      return EMPTY;
    }
    if (modulus == 0 || other.modulus == 1) {
      return within(other.lo, other.hi);
    }
    if (other.modulus == 0 || modulus == 1) {
      return other.within(lo, hi);
    }
    return of(
        Math.max(lo, other.lo),
        Math.min(hi, other.hi),
        Congruences.meetModulus(modulus, other.modulus),
        Congruences.meetResidue(modulus, residue, other.modulus, other.residue));
  }

  public StridedInterval join(StridedInterval other) {
    if (includes(other)) {
      return this;
    }
    if (other.includes(this)) {
      return other;
    }
    long common = Congruences.joinModulus(modulus, residue, other.modulus, other.residue);
    return of(Math.min(lo, other.lo), Math.max(hi, other.hi), common, residue);
  }

  /**
   * The join, with each bound that grew moved on to the nearest threshold, or dropped.
   *
   * @param thresholds in ascending order
   */
  public StridedInterval widen(StridedInterval next, long[] thresholds) {
    StridedInterval both = join(next);
    if (isEmpty() || (both.lo == lo && both.hi == hi)) {
      return both;
    }
    long first = both.lo < lo ? NO_LO : lo;
    long last = both.hi > hi ? NO_HI : hi;
    for (long threshold : thresholds) {
      if (threshold <= both.lo) {
        first = Math.max(first, threshold);
      }
      if (threshold >= both.hi) {
        last = Math.min(last, threshold);
      }
    }
    return of(first, last, both.modulus, both.residue);
  }

  public StridedInterval plus(long constant) {
    return constant == 0 ? this : plus(of(constant));
  }

  public StridedInterval plus(StridedInterval other) {
    if (isEmpty() || other.isZero()) {
      return this;
    }
    if (other.isEmpty() || isZero()) {
      return other;
    }
    long first = hasLo() && other.hasLo() ? add(lo, other.lo) : NO_LO;
    long last = hasHi() && other.hasHi() ? add(hi, other.hi) : NO_HI;
    long common = Congruences.gcd(modulus, other.modulus);
    return common <= 1
        ? between(first, last)
        : of(first, last, common, Congruences.sum(residue, other.residue, common));
  }

  public StridedInterval minus(StridedInterval other) {
    return other.isZero() ? this : plus(other.negate());
  }

  public StridedInterval negate() {
    if (isEmpty()) {
      return this;
    }
    long first = !hasHi() ? NO_LO : hi == Long.MIN_VALUE ? Long.MAX_VALUE : -hi;
    long last = hasLo() ? -lo : NO_HI;
    return modulus <= 1 ? between(first, last) : of(first, last, modulus, -residue);
  }

  public StridedInterval times(long factor) {
    if (factor == 1 || factor == -1) {
      return factor == 1 ? this : negate();
    }
    long magnitude = Math.abs(factor);
    if (isEmpty() || factor == 0 || magnitude >>> 30 != 0 || modulus >>> 33 != 0 || modulus == 0) {
      return times(of(factor));
    }
    long a = corner(lo, factor, hasLo());
    long b = corner(hi, factor, hasHi());
    return of(Math.min(a, b), Math.max(a, b), modulus * magnitude, residue * factor);
  }

  public StridedInterval times(StridedInterval other) {
    if (isEmpty() || other.isEmpty()) {
      return EMPTY;
    }
    long a = corner(lo, other.lo, hasLo() && other.hasLo());
    long b = corner(lo, other.hi, hasLo() && other.hasHi());
    long c = corner(hi, other.lo, hasHi() && other.hasLo());
    long d = corner(hi, other.hi, hasHi() && other.hasHi());
    long first = Math.min(Math.min(a, b), Math.min(c, d));
    long last = Math.max(Math.max(a, b), Math.max(c, d));
    return first == last ? of(first) : productClass(other).within(first, last);
  }

  /** The integers whose product with a non-zero factor is a member. */
  public StridedInterval preimage(long factor) {
    if (factor == 1 || isEmpty()) {
      return this;
    }
    if (factor < 0) {
      return factor == Long.MIN_VALUE ? ALL : negate().preimage(-factor);
    }
    StridedInterval multiples = meet(congruent(factor, 0));
    if (multiples.isEmpty()) {
      return EMPTY;
    }
    long first = multiples.hasLo() ? -Math.floorDiv(-multiples.lo, factor) : NO_LO;
    long last = multiples.hasHi() ? Math.floorDiv(multiples.hi, factor) : NO_HI;
    return multiples.modulus % factor == 0 && multiples.residue % factor == 0
        ? of(first, last, multiples.modulus / factor, multiples.residue / factor)
        : between(first, last);
  }

  /** (m·k + r)(m′·k′ + r′) ≡ r·r′ modulo gcd(m·m′, m·r′, m′·r), for factors not both constant. */
  private StridedInterval productClass(StridedInterval other) {
    if ((modulus | Math.abs(residue) | other.modulus | Math.abs(other.residue)) >>> 31 == 0) {
      long mixed =
          Congruences.gcd(modulus * Math.abs(other.residue), other.modulus * Math.abs(residue));
      return congruent(Congruences.gcd(modulus * other.modulus, mixed), residue * other.residue);
    }
    BigInteger m1 = BigInteger.valueOf(modulus);
    BigInteger r1 = BigInteger.valueOf(residue);
    BigInteger m2 = BigInteger.valueOf(other.modulus);
    BigInteger r2 = BigInteger.valueOf(other.residue);
    return congruent(m1.multiply(m2).gcd(m1.multiply(r2)).gcd(m2.multiply(r1)), r1.multiply(r2));
  }

  private StridedInterval within(long first, long last) {
    return of(Math.max(lo, first), Math.min(hi, last), modulus, residue);
  }

  private boolean isZero() {
    return lo == 0 && hi == 0;
  }

  private static boolean isPoint(long lo, long hi) {
    return lo == hi && lo != NO_LO && hi != NO_HI;
  }

  /** Saturating, which is outward for a lower bound and for an upper one alike. */
  private static long add(long a, long b) {
    long sum = a + b;
    return ((a ^ sum) & (b ^ sum)) >= 0 ? sum : a < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
  }

  /** The saturating product of two bounds. */
  private static long corner(long a, long b, boolean finite) {
    long product = a * b;
    if (a == 0 || b == 0 || (finite && Math.multiplyHigh(a, b) == product >> 63)) {
      return product;
    }
    return (a ^ b) < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof StridedInterval that
            && lo == that.lo
            && hi == that.hi
            && modulus == that.modulus
            && residue == that.residue);
  }

  @Override
  public int hashCode() {
    return Long.hashCode(((lo * 31 + hi) * 31 + modulus) * 31 + residue);
  }

  @Override
  public String toString() {
    if (isEmpty() || isConstant()) {
      return isEmpty() ? "{}" : "{" + lo + "}";
    }
    String interval = "[" + (hasLo() ? lo : "-∞") + ", " + (hasHi() ? hi : "+∞") + "]";
    return modulus == 1 ? interval : interval + " ≡ " + residue + " mod " + modulus;
  }
}
