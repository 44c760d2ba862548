package dev.zonelens.harness.domains;

import dev.zonelens.basis.IntegerBasis;
import dev.zonelens.basis.StridedInterval;
import dev.zonelens.domain.AbstractState;
import dev.zonelens.domain.Domain;
import dev.zonelens.domain.Domains;
import dev.zonelens.linear.LinearForm;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Operations on the tuned domain's worst case: every variable is related to every other, by bounds
 * and some by congruences, so that it gains nothing from independent blocks.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and then calls prepare.
public class DomainBenchmark {
  private static final long[] NO_THRESHOLDS = {};

  @Param({"8", "32", "128"})
  public int variables;

  @Param({"false", "true"})
  public boolean tuned;

  private AbstractState state;
  private AbstractState other;
  private AbstractState grown;
  private LinearForm difference;
  private StridedInterval lowerHalf;

  @Setup
  public void prepare() {
    Domain domain =
        tuned ? Domains.product() : Domains.weaklyRelational(IntegerBasis.INTERVAL_CONGRUENCE);
    StridedInterval[] limits = new StridedInterval[variables];
    Arrays.fill(limits, StridedInterval.between(Integer.MIN_VALUE, Integer.MAX_VALUE));
    AbstractState top = domain.top(limits);
    state = constrain(top, new Random(1));
    other = constrain(top, new Random(2));
    grown = state.join(state.assign(0, LinearForm.of(0), StridedInterval.of(4)));
    difference = LinearForm.difference(1, variables / 2);
    StridedInterval gap = state.bounds(difference);
    lowerHalf = StridedInterval.atMost((gap.lo() + gap.hi()) / 2);
  }

  /** Bounds a ring of differences and as many chords, around a point so that they can all hold. */
  private AbstractState constrain(AbstractState top, Random random) {
    long[] point = random.longs(variables, 0, 100).toArray();
    AbstractState result = top.guard(LinearForm.of(0), StridedInterval.between(-1000, 1000));
    for (int edge = 0; edge < 2 * variables; edge++) {
      int x = edge % variables;
      int y = (x + (edge < variables ? 1 : random.nextInt(1, variables))) % variables;
      long gap = point[x] - point[y];
      StridedInterval range =
          StridedInterval.of(
              gap - random.nextInt(4, 40), gap + random.nextInt(4, 40), edge % 4 == 0 ? 4 : 1, gap);
      result = result.guard(LinearForm.difference(x, y), range);
    }
    return result;
  }

  /** A widening is what leaves a whole matrix unclosed, and the first question then closes it. */
  @Benchmark
  public StridedInterval closure() {
    return state.widen(grown, NO_THRESHOLDS).bounds(difference);
  }

  /** One new constraint and its incremental closure. */
  @Benchmark
  public AbstractState guard() {
    return state.guard(difference, lowerHalf);
  }

  @Benchmark
  public AbstractState join() {
    return state.join(other);
  }
}
