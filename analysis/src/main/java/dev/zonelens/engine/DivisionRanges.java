package dev.zonelens.engine;

import dev.zonelens.basis.StridedInterval;
import java.util.List;

/**
 * The ranges of quotients and remainders of longs. A range's missing bound is the end of a long.
 */
final class DivisionRanges {
  private DivisionRanges() {}

  /** The quotients by the divisors other than 0, without wrap-around. */
  static StridedInterval quotient(
      StridedInterval dividend, StridedInterval divisor, boolean roundsDown) {
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    for (StridedInterval sign : List.of(StridedInterval.atMost(-1), StridedInterval.atLeast(1))) {
      StridedInterval part = divisor.meet(sign);
      for (int corner = 0; corner < 4 && !part.isEmpty(); corner++) {
        long a = corner < 2 ? dividend.lo() : dividend.hi();
        long b = corner % 2 == 0 ? part.lo() : part.hi();
        long quotient = roundsDown ? Math.floorDiv(a, b) : a / b;
        quotient = a == Long.MIN_VALUE && b == -1 ? Long.MAX_VALUE : quotient;
        low = Math.min(low, quotient);
        high = Math.max(high, quotient);
      }
    }
    return low > high ? StridedInterval.EMPTY : StridedInterval.between(low, high);
  }

  /** Java's {@code %}, which takes the dividend's sign. */
  static StridedInterval remainder(StridedInterval dividend, StridedInterval divisor) {
    long largest = largestRest(divisor);
    return congruence(dividend, divisor)
        .meet(
            StridedInterval.between(
                Math.min(0, Math.max(dividend.lo(), -largest)),
                Math.max(0, Math.min(dividend.hi(), largest))));
  }

  /** {@code Math.floorMod}, which takes the divisor's sign. */
  static StridedInterval floorMod(StridedInterval dividend, StridedInterval divisor) {
    return congruence(dividend, divisor)
        .meet(
            StridedInterval.between(
                divisor.lo() < 0 ? divisor.lo() + 1 : 0, divisor.hi() > 0 ? divisor.hi() - 1 : 0));
  }

  private static long largestRest(StridedInterval divisor) {
    return Math.max(
        divisor.hi() > 0 ? divisor.hi() - 1 : 0, divisor.lo() < 0 ? -(divisor.lo() + 1) : 0);
  }

  /** The dividend less any multiple of the divisor. */
  private static StridedInterval congruence(StridedInterval dividend, StridedInterval divisor) {
    return dividend.plus(divisor.times(StridedInterval.ALL));
  }
}
