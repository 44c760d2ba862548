package dev.zonelens.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Arithmetic at the edges of long, where bounds and moduli must round outward. */
class StridedIntervalTest {
  @Test
  void everyOperationHoldsTheExactResult() {
    Random random = new Random(1);
    for (int sample = 0; sample < 100_000; sample++) {
      long x = Numbers.extreme(random);
      long y = Numbers.extreme(random);
      StridedInterval a = Numbers.around(random, x, true);
      StridedInterval b = Numbers.around(random, y, true);
      BigInteger bigX = BigInteger.valueOf(x);
      BigInteger bigY = BigInteger.valueOf(y);
      assertHolds(a, bigX, a, b);
      assertHolds(a.negate(), bigX.negate(), a, b);
      assertHolds(a.plus(b), bigX.add(bigY), a, b);
      assertHolds(a.minus(b), bigX.subtract(bigY), a, b);
      assertHolds(a.times(b), bigX.multiply(bigY), a, b);
      assertHolds(a.times(b).plus(a).negate(), bigX.multiply(bigY).add(bigX).negate(), a, b);
      assertHolds(a.join(b), bigX, a, b);
      assertHolds(a.widen(b, new long[] {-1, 0, Integer.MAX_VALUE}), bigY, a, b);
      assertHolds(a.meet(Numbers.around(random, x, true)), bigX, a, b);
      assertHolds(y == 0 ? a : a.times(y).preimage(y), bigX, a, b);
      if (a.includes(b)) {
        assertHolds(a, bigY, a, b);
      }
    }
  }

  private static void assertHolds(
      StridedInterval result, BigInteger value, StridedInterval a, StridedInterval b) {
    assertTrue(
        Numbers.holds(result, value),
        () -> value + " is not in " + result + ", from " + a + " and " + b);
  }

  @Test
  void boundsMoveOntoMembers() {
    assertThat(StridedInterval.of(0, 10, 4, 3)).isEqualTo(StridedInterval.of(3, 7, 4, 3));
    assertThat(StridedInterval.of(0, Integer.MAX_VALUE, 1L << 32, 0))
        .isEqualTo(StridedInterval.ZERO);
  }

  @Test
  void anOversizedModulusKeepsItsPowerOfTwo() {
    StridedInterval multiples = StridedInterval.congruent(3L << 40, 0);
    assertThat(multiples.times((1L << 30) + 1)).isEqualTo(StridedInterval.congruent(1L << 40, 0));
  }

  @Test
  void aGrowingBoundStopsAtTheNearestThreshold() {
    long[] thresholds = {-8, 5, 100};
    StridedInterval start = StridedInterval.between(0, 1);
    assertThat(start.widen(StridedInterval.of(2), thresholds))
        .isEqualTo(StridedInterval.between(0, 5));
    assertThat(start.widen(StridedInterval.of(-9), thresholds))
        .isEqualTo(StridedInterval.atMost(1));
  }
}
