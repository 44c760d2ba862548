package dev.zonelens.domain;

import static dev.zonelens.domain.Solutions.SIZE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.basis.Basis;
import dev.zonelens.basis.IntegerBasis;
import dev.zonelens.basis.Model;
import dev.zonelens.basis.Numbers;
import dev.zonelens.basis.StridedInterval;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The paper's theorems on constraint matrices, against their solutions found by brute force. */
class TheoremsTest {
  private static final String ALL = "dev.zonelens.basis.Model#all";
  private static final String ACCEPTABLE = "dev.zonelens.basis.Model#acceptable";
  private static final int SAMPLES = 40;

  private final Random random = new Random(1);

  @ParameterizedTest
  @MethodSource(ALL)
  <T> void closurePreservesMeaning(Model<T> model) {
    for (ConstraintMatrix<T> matrix : matrices(model)) {
      assertThat(points(model, matrix.close()).equals(points(model, matrix)))
          .as("%s", matrix)
          .isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource(ACCEPTABLE)
  <T> void closureDetectsEmptiness(Model<T> model) {
    assertThat(matrices(model))
        .anyMatch(ConstraintMatrix::isEmpty)
        .allMatch(matrix -> matrix.isEmpty() == points(model, matrix).isEmpty());
  }

  @ParameterizedTest
  @MethodSource(ACCEPTABLE)
  <T> void closureIsSaturated(Model<T> model) {
    for (ConstraintMatrix<T> matrix : matrices(model)) {
      int i = random.nextInt(SIZE);
      int j = (i + random.nextInt(1, SIZE)) % SIZE;
      int zero = 2 * model.radius();
      BitSet reached = new BitSet();
      new Solutions(model, matrix).forEach(point -> reached.set(zero + point[j] - point[i]));
      for (int gap : model.probes()) {
        assertThat(model.holds(matrix.close().get(i, j), gap))
            .as("v%d − v%d = %s in %s", j, i, model.number(gap), matrix)
            .isEqualTo(reached.get(zero + gap));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(ACCEPTABLE)
  <T> void closureIsANormalForm(Model<T> model) {
    for (ConstraintMatrix<T> matrix : matrices(model)) {
      int line = random.nextInt(1, SIZE);
      T other = Numbers.pick(random, model.elements());
      ConstraintMatrix<T> variant =
          ConstraintMatrix.tabulate(
              model.basis(),
              SIZE,
              false,
              (i, j) -> i == 0 && j == line ? other : matrix.close().get(i, j));
      assertThat(entries(variant.close()).equals(entries(matrix.close())))
          .as("%s and %s", matrix, variant)
          .isEqualTo(points(model, variant).equals(points(model, matrix)));
    }
  }

  @ParameterizedTest
  @MethodSource(ACCEPTABLE)
  <T> void closureIsIdempotent(Model<T> model) {
    for (ConstraintMatrix<T> matrix : matrices(model)) {
      assertThat(entries(closeInFull(matrix.close()))).isEqualTo(entries(matrix.close()));
    }
  }

  @ParameterizedTest
  @MethodSource(ACCEPTABLE)
  <T> void incrementalClosureEqualsFullClosure(Model<T> model) {
    for (int sample = 0; sample < 10 * SAMPLES; sample++) {
      ConstraintMatrix<T> closed =
          constrain(model, ConstraintMatrix.top(model.basis(), 7), 5).close();
      ConstraintMatrix<T> changed = constrain(model, closed, random.nextInt(1, 4));
      assertThat(entries(changed.close())).isEqualTo(entries(closeInFull(changed)));
    }
  }

  @ParameterizedTest
  @MethodSource(ACCEPTABLE)
  <T> void inclusionAndIntersectionAreExact(Model<T> model) {
    for (ConstraintMatrix<T> inner : matrices(model)) {
      ConstraintMatrix<T> outer = constrain(model, ConstraintMatrix.top(model.basis(), SIZE), 1);
      BitSet common = points(model, inner);
      common.and(points(model, outer));
      assertThat(points(model, inner.meet(outer)).equals(common)).isTrue();
      assertThat(outer.includes(inner)).isEqualTo(common.equals(points(model, inner)));
    }
  }

  @ParameterizedTest
  @MethodSource(ACCEPTABLE)
  <T> void theJoinIsTheLeastUpperBoundAndIsClosed(Model<T> model) {
    for (ConstraintMatrix<T> left : matrices(model)) {
      ConstraintMatrix<T> right = matrix(model);
      ConstraintMatrix<T> join = left.join(right);
      assertThat(entries(closeInFull(join))).isEqualTo(entries(join));
      // A matrix is a conjunction, so it is enough to compare with bounds of a single constraint.
      int i = random.nextInt(SIZE - 1);
      int j = random.nextInt(i + 1, SIZE);
      BitSet reached = new BitSet();
      for (ConstraintMatrix<T> operand : List.of(left, right)) {
        new Solutions(model, operand).forEach(p -> reached.set(2 * model.radius() + p[j] - p[i]));
      }
      for (T bound : model.elements()) {
        assertThat(model.basis().includes(bound, join.get(i, j)))
            .as("%s at (%d, %d) of %s and %s", bound, i, j, left, right)
            .isEqualTo(reached.stream().allMatch(model.members(bound)::get));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(ACCEPTABLE)
  <T> void forgettingIsExact(Model<T> model) {
    for (ConstraintMatrix<T> matrix : matrices(model)) {
      int x = random.nextInt(1, SIZE);
      Solutions before = new Solutions(model, matrix);
      Solutions after = new Solutions(model, matrix.forget(x));
      for (int[] point : probes(model)) {
        boolean reached = grid(model).anyMatch(old -> before.contain(with(point, x, old)));
        assertThat(after.contain(point)).isEqualTo(reached);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(ACCEPTABLE)
  <T> void assigningAVariablePlusAConstantIsExact(Model<T> model) {
    for (ConstraintMatrix<T> matrix : matrices(model)) {
      int x = random.nextInt(1, SIZE);
      int y = random.nextInt(SIZE);
      int constant = model.probeStep() * random.nextInt(-2, 3);
      T offset = model.singleton().apply(model.number(constant));
      Solutions before = new Solutions(model, matrix);
      Solutions after = new Solutions(model, matrix.assign(x, y, offset));
      for (int[] point : probes(model)) {
        boolean reached =
            grid(model)
                .mapToObj(old -> with(point, x, old))
                .anyMatch(source -> source[y] + constant == point[x] && before.contain(source));
        assertThat(after.contain(point)).isEqualTo(reached);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(ALL)
  <T> void wideningEnds(Model<T> model) {
    long[] thresholds = {0};
    T step = model.singleton().apply(model.number(1));
    for (ConstraintMatrix<T> iterate : matrices(model)) {
      int changes = 0;
      for (int round = 0; round < 100; round++) {
        ConstraintMatrix<T> next = iterate.assign(1 + round % 3, random.nextInt(SIZE), step);
        if (!iterate.includes(next)) {
          iterate = iterate.widen(next, thresholds, thresholds);
          assertThat(iterate.includes(next)).isTrue();
          changes++;
        }
      }
      assertThat(changes).isLessThan(20);
    }
  }

  @Test
  void closureOverTheProductBasisIsNotSaturated() {
    Model<StridedInterval> model = Model.of(IntegerBasis.INTERVAL_CONGRUENCE);
    Basis<StridedInterval> basis = model.basis();
    ConstraintMatrix<StridedInterval> matrix =
        ConstraintMatrix.top(basis, SIZE)
            .guard(0, 1, StridedInterval.of(0, 2, 2, 0))
            .guard(1, 2, StridedInterval.of(0, 3, 3, 0));
    BitSet reached = new BitSet();
    new Solutions(model, matrix).forEach(point -> reached.set(point[2]));
    assertThat(reached.stream()).containsExactly(0, 2, 3, 5);
    assertThat(matrix.close().get(0, 2)).isEqualTo(StridedInterval.between(0, 5));
  }

  private <T> List<ConstraintMatrix<T>> matrices(Model<T> model) {
    return Stream.generate(() -> matrix(model)).limit(SAMPLES).toList();
  }

  private <T> ConstraintMatrix<T> matrix(Model<T> model) {
    return constrain(model, ConstraintMatrix.top(model.basis(), SIZE), random.nextInt(2, 6));
  }

  private <T> ConstraintMatrix<T> constrain(Model<T> model, ConstraintMatrix<T> matrix, int count) {
    for (int added = 0; added < count; added++) {
      int i = random.nextInt(matrix.size());
      int j = (i + random.nextInt(1, matrix.size())) % matrix.size();
      matrix = matrix.guard(i, j, Numbers.pick(random, model.elements()));
    }
    return matrix;
  }

  /** Every point that has a few probes nearest to 0 as its coordinates. */
  private static List<int[]> probes(Model<?> model) {
    return IntStream.range(0, 7 * 7 * 7)
        .mapToObj(k -> IntStream.of(3, k % 7, k / 7 % 7, k / 49))
        .map(digits -> digits.map(digit -> (digit - 3) * model.probeStep()).toArray())
        .toList();
  }

  private static IntStream grid(Model<?> model) {
    return IntStream.rangeClosed(-model.radius(), model.radius());
  }

  private static int[] with(int[] point, int x, int value) {
    int[] changed = point.clone();
    changed[x] = value;
    return changed;
  }

  /** A meet marks every line as changed. */
  private static <T> ConstraintMatrix<T> closeInFull(ConstraintMatrix<T> matrix) {
    return matrix.meet(matrix).close();
  }

  private static <T> BitSet points(Model<T> model, ConstraintMatrix<T> matrix) {
    return new Solutions(model, matrix).points();
  }

  private static <T> List<T> entries(ConstraintMatrix<T> matrix) {
    int size = matrix.size();
    return IntStream.range(0, size * size).mapToObj(k -> matrix.get(k / size, k % size)).toList();
  }
}
