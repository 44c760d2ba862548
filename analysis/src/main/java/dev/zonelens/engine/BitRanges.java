package dev.zonelens.engine;

import dev.zonelens.basis.StridedInterval;

/** The ranges of bitwise operations. A range's missing bound is the end of a long. */
final class BitRanges {
  private static final int MAX_KNOWN_BITS = 62;

  private BitRanges() {}

  static StridedInterval and(StridedInterval a, StridedInterval b) {
    long low = a.lo() >= 0 || b.lo() >= 0 ? 0 : ~fill(a, b);
    long high = Math.max(a.hi(), b.hi());
    high = a.lo() >= 0 ? Math.min(high, a.hi()) : high;
    high = b.lo() >= 0 ? Math.min(high, b.hi()) : high;
    return withBits(low, high, ones(a) & ones(b), zeros(a) | zeros(b));
  }

  static StridedInterval or(StridedInterval a, StridedInterval b) {
    long low = a.lo() >= 0 && b.lo() >= 0 ? Math.max(a.lo(), b.lo()) : Math.min(a.lo(), b.lo());
    long high = a.hi() < 0 || b.hi() < 0 ? -1 : fill(Math.max(a.hi(), b.hi()));
    if (a.lo() >= 0 && b.lo() >= 0 && a.hi() + b.hi() >= 0) {
      high = Math.min(high, a.hi() + b.hi());
    }
    return withBits(low, high, ones(a) | ones(b), zeros(a) & zeros(b));
  }

  static StridedInterval xor(StridedInterval a, StridedInterval b) {
    long high = fill(a, b);
    long low = a.lo() >= 0 && b.lo() >= 0 ? 0 : ~high;
    long ones = (ones(a) & zeros(b)) | (zeros(a) & ones(b));
    return withBits(low, high, ones, (ones(a) & ones(b)) | (zeros(a) & zeros(b)));
  }

  /** The part of a count that a shift uses. */
  static StridedInterval shiftCount(StridedInterval count, int bits) {
    StridedInterval all = StridedInterval.between(0, bits - 1L);
    return all.includes(count) ? count : all.meet(count.plus(StridedInterval.congruent(bits, 0)));
  }

  static StridedInterval powersOfTwo(StridedInterval count) {
    long least = 1L << Math.min(count.lo(), MAX_KNOWN_BITS);
    long greatest = count.hi() > MAX_KNOWN_BITS ? Long.MAX_VALUE : 1L << count.hi();
    return StridedInterval.of(least, greatest, least, 0);
  }

  static StridedInterval shiftRight(StridedInterval value, StridedInterval count) {
    return StridedInterval.between(
        Math.min(value.lo() >> count.lo(), value.lo() >> count.hi()),
        Math.max(value.hi() >> count.lo(), value.hi() >> count.hi()));
  }

  /** The least {@code 2ⁿ − 1} such that both ranges lie between it and its complement. */
  private static long fill(StridedInterval a, StridedInterval b) {
    return fill(Math.max(Math.max(a.hi(), b.hi()), ~Math.min(a.lo(), b.lo())));
  }

  private static long fill(long value) {
    return value <= 0 ? 0 : -1L >>> Long.numberOfLeadingZeros(value);
  }

  /** The low bits that every member shares. */
  private static long known(StridedInterval range) {
    return range.isConstant() ? -1 : Long.lowestOneBit(range.modulus()) - 1;
  }

  private static long ones(StridedInterval range) {
    return known(range) & range.residue();
  }

  private static long zeros(StridedInterval range) {
    return known(range) & ~range.residue();
  }

  private static StridedInterval withBits(long low, long high, long ones, long zeros) {
    if ((ones | zeros) == -1) {
      return StridedInterval.of(ones);
    }
    long modulus = 1L << Math.min(Long.numberOfTrailingZeros(~(ones | zeros)), MAX_KNOWN_BITS);
    return StridedInterval.of(low, high, modulus, ones & (modulus - 1));
  }
}
