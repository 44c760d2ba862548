package dev.zonelens.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.basis.StridedInterval;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each range holds what Java computes from every pair of members, at the ends of a long too. */
class OperatorRangesTest {
  private static final int TRIALS = 20_000;
  private static final long[] STRIDES = {1, 1, 2, 3, 4, 8, 12, 64, 1L << 31, 1L << 32, 1L << 62};

  private record Rule(String name, BinaryOperator<StridedInterval> range, LongBinaryOperator java) {
    @Override
    public String toString() {
      return name;
    }
  }

  /** A few longs, and a range that holds them. */
  private record Sample(List<Long> members, StridedInterval range) {}

  static Stream<Rule> rules() {
    return Stream.of(
        new Rule("&", BitRanges::and, (a, b) -> a & b),
        new Rule("|", BitRanges::or, (a, b) -> a | b),
        new Rule("^", BitRanges::xor, (a, b) -> a ^ b),
        new Rule("int count", (a, b) -> BitRanges.shiftCount(b, 32), (a, b) -> b & 31),
        new Rule(">>", (a, b) -> BitRanges.shiftRight(a, count(b)), (a, b) -> a >> b),
        new Rule("1 <<", (a, b) -> BitRanges.powersOfTwo(count(b)), (a, b) -> powerOfTwo(b)),
        new Rule(
            "/", (a, b) -> DivisionRanges.quotient(a, b, false), (a, b) -> unwrapped(a, b) / b),
        new Rule(
            "floorDiv",
            (a, b) -> DivisionRanges.quotient(a, b, true),
            (a, b) -> Math.floorDiv(unwrapped(a, b), b)),
        new Rule("%", DivisionRanges::remainder, (a, b) -> a % b),
        new Rule("floorMod", DivisionRanges::floorMod, Math::floorMod));
  }

  @ParameterizedTest
  @MethodSource("rules")
  void holdsEveryResult(Rule rule) {
    assertThat(counterexample(rule)).isEmpty();
  }

  @Test
  void aRuleThatIsWrongForNegativeDividendsIsCaught() {
    assertThat(counterexample(new Rule("%", DivisionRanges::floorMod, (a, b) -> a % b)))
        .isNotEmpty();
  }

  @Test
  void commonCasesAreTight() {
    StridedInterval any = StridedInterval.ALL;
    StridedInterval digit = StridedInterval.between(0, 9);
    assertThat(BitRanges.and(any, StridedInterval.of(0xF0)))
        .isEqualTo(StridedInterval.of(0, 0xF0, 16, 0));
    assertThat(BitRanges.xor(digit, digit)).isEqualTo(StridedInterval.between(0, 15));
    assertThat(BitRanges.or(digit, StridedInterval.of(1)))
        .isEqualTo(StridedInterval.of(1, 9, 2, 1));
    assertThat(DivisionRanges.quotient(digit, StridedInterval.between(2, 5), false))
        .isEqualTo(StridedInterval.between(0, 4));
    assertThat(DivisionRanges.remainder(any, digit)).isEqualTo(StridedInterval.between(-8, 8));
    assertThat(DivisionRanges.floorMod(any, digit)).isEqualTo(StridedInterval.between(0, 8));
  }

  private static String counterexample(Rule rule) {
    Random random = new Random(1);
    for (int trial = 0; trial < TRIALS; trial++) {
      Sample left = sample(random);
      Sample right = sample(random);
      StridedInterval range = rule.range.apply(left.range, right.range);
      for (long a : left.members) {
        for (long b : right.members) {
          if (!holds(range, rule.java, a, b)) {
            return "%s and %s give %s, which misses %d and %d"
                .formatted(left.range, right.range, range, a, b);
          }
        }
      }
    }
    return "";
  }

  private static boolean holds(StridedInterval range, LongBinaryOperator java, long a, long b) {
    try {
      return range.contains(java.applyAsLong(a, b));
    } catch (ArithmeticException noResult) {
      return true;
    }
  }

  private static StridedInterval count(StridedInterval range) {
    return BitRanges.shiftCount(range, Long.SIZE);
  }

  /** 2⁶³ is no long, so it is left out. */
  private static long powerOfTwo(long count) {
    return BigInteger.ONE.shiftLeft((int) count & 63).longValueExact();
  }

  /** The dividend, unless its quotient wraps, which is left out. */
  private static long unwrapped(long dividend, long divisor) {
    return divisor == -1 ? -Math.negateExact(dividend) : dividend;
  }

  private static Sample sample(Random random) {
    long power = random.nextInt(3) == 0 ? 0 : 1L << random.nextInt(Long.SIZE);
    long first = (random.nextBoolean() ? power : -power) + random.nextInt(-9, 9);
    long stride = STRIDES[random.nextInt(STRIDES.length)];
    List<Long> members =
        LongStream.range(0, random.nextInt(1, 9)).map(k -> first + k * stride).boxed().toList();
    StridedInterval hull =
        members.stream().map(StridedInterval::of).reduce(StridedInterval::join).get();
    long lo = random.nextInt(8) == 0 ? Long.MIN_VALUE : hull.lo();
    long hi = random.nextInt(8) == 0 ? Long.MAX_VALUE : hull.hi();
    return new Sample(members, StridedInterval.of(lo, hi, hull.modulus(), hull.residue()));
  }
}
