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
 * Operations on variables that are related by bounds, and some by congruences. The {@code dense}
 * shape relates each to every other, which is the tuned domain's worst case. The {@code groups}
 * shape relates them four by four.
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

  @Param({"dense", "groups"})
  public String shape;

  @Param({"8", "32", "128"})
  public int variables;

  @Param({"false", "true"})
  public boolean tuned;

  private AbstractState state;
  private AbstractState other;
  private AbstractState grown;
  private AbstractState then;
  private AbstractState otherwise;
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
    difference = LinearForm.difference(1, groupSize() / 2);
    StridedInterval gap = state.bounds(difference);
    lowerHalf = StridedInterval.atMost((gap.lo() + gap.hi()) / 2);
    then = state.guard(difference, lowerHalf);
    otherwise = state.guard(difference, StridedInterval.atLeast(lowerHalf.hi() + 1));
  }

  private int groupSize() {
    return shape.equals("dense") ? variables : 4;
  }

  private AbstractState constrain(AbstractState top, Random random) {
    AbstractState result = top;
    for (int first = 0; first < variables; first += groupSize()) {
      result = constrainGroup(result, first, random);
    }
    return result;
  }

  /** Bounds a ring of differences and as many chords, around a point so that they can all hold. */
  private AbstractState constrainGroup(AbstractState start, int first, Random random) {
    int size = groupSize();
    long[] point = random.longs(size, 0, 100).toArray();
    AbstractState result = start.guard(LinearForm.of(first), StridedInterval.between(-1000, 1000));
    for (int edge = 0; edge < 2 * size; edge++) {
      int x = edge % size;
      int y = (x + (edge < size ? 1 : random.nextInt(1, size))) % size;
      long gap = point[x] - point[y];
      StridedInterval range =
          StridedInterval.of(
              gap - random.nextInt(4, 40), gap + random.nextInt(4, 40), edge % 4 == 0 ? 4 : 1, gap);
      result = result.guard(LinearForm.difference(first + x, first + y), range);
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

  /** The two sides of a test, as at the end of an {@code if}. */
  @Benchmark
  public AbstractState rejoin() {
    return then.join(otherwise);
  }

  /** Two states that have nothing in common. */
  @Benchmark
  public AbstractState join() {
    return state.join(other);
  }
}
