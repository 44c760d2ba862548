package dev.zonelens.domain;

import static dev.zonelens.basis.StridedInterval.between;
import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.basis.StridedInterval;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the sums prove that differences alone cannot, under Java's wrap-around. */
class SumsTest {
  private static final Scenario TOP = Scenario.in(Domains.productWithSums());
  private static final Scenario SLICE = TOP.assume("o >= 0", "n >= 0", "l >= 0", "o + n <= l");

  @Test
  void anOffsetIndexStaysInsideACheckedSlice() {
    Scenario head = SLICE.run("i = 0").loop(s -> s.assume("i < n").run("i = i + 1"));
    head.assume("i < n").proves("o + i < l", "o + i >= 0");
    head.assume("i < n").run("t = o + i").proves("t < l", "t >= 0");
    assertThat(head.assume("i <= n").knows("o + i < l")).isFalse();
  }

  @Test
  void aSliceCheckedThroughATemporaryOutlivesIt() {
    TOP.assume("o >= 0", "n >= 0", "l >= 0")
        .run("t = l - o")
        .assume("n <= t")
        .forget("t")
        .assume("i >= 0", "i < n")
        .proves("o + i < l");
  }

  @Test
  void aSumThatMayWrapProvesNothingUntilAGuardRulesThatOut() {
    Scenario summed = TOP.assume("o >= 0", "n >= 0", "l >= 0").run("t = o + n").assume("t <= l");
    assertThat(summed.knows("o + n <= l")).isFalse();
    summed.assume("t >= 0").forget("t").proves("o + n <= l");
  }

  @Test
  void aGuardAgainstOverflowKeepsASumExact() {
    Scenario parts = TOP.assume("a >= 0", "b >= 0");
    parts.assume("a <= 2147483647 - b").run("l = a + b").proves("l >= a", "l >= b");
    assertThat(parts.assume("a <= 2147483648 - b").run("l = a + b").knows("l >= 0")).isFalse();
  }

  @Test
  void aCursorKeepsPaceWithItsCounter() {
    SLICE
        .run("i = 0", "p = o")
        .track("p - i")
        .loop(s -> s.assume("i < n").run("i = i + 1", "p = p + 1"))
        .assume("i < n")
        .proves("p < l", "p >= 0");
  }

  @Test
  void aCursorAdvancesAsTheRemainderShrinks() {
    SLICE
        .track("o + n")
        .loop(s -> s.assume("n > 0").run("o = o + 1", "n = n - 1"))
        .assume("n > 0")
        .proves("o < l", "o >= 0");
  }

  @Test
  void aMidpointLiesBetweenItsEnds() {
    Scenario ends = TOP.assume("l >= 0", "h < n");
    midpoint(ends.assume("l <= h")).proves("l <= t", "t <= h", "t < n", "t >= 0");
    midpoint(ends.assume("l < h")).proves("t < h");
    assertThat(midpoint(ends.assume("l <= h")).knows("t < h")).isFalse();
  }

  @Test
  void binarySearchStaysInRange() {
    Scenario head =
        TOP.assume("n >= 0")
            .run("l = 0", "h = n - 1")
            .loop(
                s -> {
                  Scenario probe = midpoint(s.assume("l <= h"));
                  return probe.run("l = t + 1").or(probe.run("h = t - 1")).forget("t");
                });
    midpoint(head.assume("l <= h")).proves("t >= 0", "t < n");
  }

  private static Scenario midpoint(Scenario ends) {
    return ends.assume("l + h - 2t", between(0, 1));
  }

  @Test
  void halvesKeepTheirOrderWhenTheLargerNumberIsEven() {
    Scenario halves = TOP.assume("n - 2h", between(0, 1)).assume("i >= 0", "i < n");
    Scenario even = halves.assume("n", StridedInterval.congruent(2, 0));
    even.assume("i - 2q", between(0, 1)).proves("q < h", "q >= 0");
    halves.assume("i - 2q", between(0, 1)).proves("q <= h");
    assertThat(halves.assume("i - 2q", between(0, 1)).knows("q < h")).isFalse();
  }

  @Test
  void aDoubledIndexFitsADoubledLength() {
    TOP.assume("n >= 0", "n <= 1000000")
        .run("l = 2n")
        .assume("i >= 0", "i < n")
        .run("t = 2i + 1")
        .proves("t < l", "2i + 1 < l", "2i + 1 < 2n");
  }

  @Test
  void aMirroredIndexStaysInRange() {
    TOP.assume("i >= 0", "i < n").run("t = n - 1 - i").proves("t >= 0", "t < n");
  }

  @Test
  void theSecondPartOfAConcatenationFits() {
    TOP.assume("a >= 0", "b >= 0")
        .run("l = a + b")
        .assume("l >= 0", "i >= 0", "i < b")
        .run("t = a + i")
        .proves("t < l", "t >= 0");
  }

  @Test
  void anIndexOfAConvolutionCannotWrap() {
    TOP.assume("n >= 0", "m >= 0")
        .run("l = n + m - 1")
        .assume("l >= 0", "i >= 0", "i < n", "j >= 0", "j < m")
        .run("t = i + j")
        .proves("t >= 0", "t < l");
  }

  @Test
  void aMergeFillsTheSumOfTwoLengths() {
    TOP.assume("a >= 0", "b >= 0")
        .run("l = a + b")
        .assume("l >= 0")
        .run("i = 0", "j = 0", "k = 0")
        .track("k - i - j")
        .loop(
            s -> {
              Scenario both = s.assume("i < a", "j < b");
              return both.run("i = i + 1").or(both.run("j = j + 1")).run("k = k + 1");
            })
        .assume("i < a")
        .proves("k >= 0", "k < l");
  }

  @Test
  void hintsThatTurnOutFalseDoNotCrowdOutTheTrueOnes() {
    Scenario start =
        TOP.assume("n >= 0", "n <= 1000000")
            .assume("n - 3g", between(0, 2))
            .run("l = 4g", "i = 0", "p = 0", "q = 0");
    for (String hint :
        List.of(
            "4p - 3q",
            "p - 3q",
            "3i - p",
            "4i - q",
            "4p - q",
            "p + q - i",
            "i + q - p",
            "i + p - q")) {
      start = start.track(hint);
    }
    start
        .loop(s -> s.assume("i < g").run("i = i + 1", "p = p + 3", "q = q + 4"))
        .assume("i < g")
        .proves("p + 2 < n", "q + 3 < l");
  }

  @Test
  void aTripledLengthMayWrapBackToAPositiveNumber() {
    Scenario tripled = TOP.assume("i >= 0", "i < n").run("l = 3n").assume("l >= 0");
    assertThat(tripled.knows("3i < l")).isFalse();
    tripled.assume("n <= 1000000000").proves("3i + 2 < l");
  }

  @Test
  void aRoundedUpQuotientCoversEveryIndex() {
    TOP.assume("i >= 0", "i < n")
        .assume("n + 7 - 8l", between(0, 7))
        .assume("i - 8q", between(0, 7))
        .proves("q < l", "q >= 0");
  }

  @Test
  void theRandomWalkOfAnyLengthIsBoundedByThatLength() {
    TOP.assume("m >= 0", "m <= 1000000")
        .run("x = 0", "i = 1")
        .track("x + i")
        .loop(
            s -> {
              Scenario step = s.assume("i <= m");
              return step.run("x = x + 1").or(step.run("x = x - 1")).run("i = i + 1");
            })
        .assume("i > m")
        .proves("x + m >= 0", "x <= m");
  }

  @Test
  void theRandomWalkIsBoundedOnBothSides() {
    Scenario end =
        TOP.run("x = 0", "i = 1")
            .track("x + i")
            .loop(
                s -> {
                  Scenario step = s.assume("i <= 5");
                  return step.run("x = x + 1").or(step.run("x = x - 1")).run("i = i + 1");
                })
            .assume("i > 5");
    assertThat(end.values("x")).isEqualTo(StridedInterval.of(-5, 5, 2, 1));
  }
}
