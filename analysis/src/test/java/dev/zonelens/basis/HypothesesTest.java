package dev.zonelens.basis;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The paper's Definition 2 for every basis, and its Hypotheses 1 for the acceptable ones. */
class HypothesesTest {
  private static final String ALL = "dev.zonelens.basis.Model#all";
  private static final String ACCEPTABLE = "dev.zonelens.basis.Model#acceptable";
  private static final int SAMPLES = 400;

  private final Random random = new Random(1);

  @ParameterizedTest
  @MethodSource(ALL)
  <T> void theOrderIsInclusionAndEqualSetsAreEqualElements(Model<T> model) {
    forPairs(
        model,
        (a, b) -> {
          BitSet outside = model.members(b);
          outside.andNot(model.members(a));
          assertThat(model.basis().includes(a, b)).as("%s ⊇ %s", a, b).isEqualTo(outside.isEmpty());
          assertThat(a.equals(b)).isEqualTo(model.members(a).equals(model.members(b)));
          assertThat(model.basis().isBottom(a)).isEqualTo(model.members(a).isEmpty());
        });
  }

  @ParameterizedTest
  @MethodSource(ALL)
  <T> void theJoinIsTheLeastUpperBound(Model<T> model) {
    Basis<T> basis = model.basis();
    forPairs(
        model,
        (a, b) -> {
          T join = basis.join(a, b);
          assertThat(basis.includes(join, a) && basis.includes(join, b)).isTrue();
          assertThat(model.elements())
              .filteredOn(bound -> basis.includes(bound, a) && basis.includes(bound, b))
              .allMatch(bound -> basis.includes(bound, join));
        });
  }

  @ParameterizedTest
  @MethodSource(ALL)
  <T> void theMeetAndTheOppositeAreExact(Model<T> model) {
    forPairs(
        model,
        (a, b) -> {
          BitSet common = model.members(a);
          common.and(model.members(b));
          assertThat(model.members(model.basis().meet(a, b))).isEqualTo(common);
          T opposite = model.basis().negate(a);
          for (int point : model.probes()) {
            assertThat(model.holds(opposite, -point)).isEqualTo(model.holds(a, point));
          }
        });
  }

  @ParameterizedTest
  @MethodSource(ACCEPTABLE)
  <T> void theSumIsExact(Model<T> model) {
    forPairs(
        model,
        (a, b) -> {
          BitSet left = model.members(a);
          BitSet right = model.members(b);
          int zero = 2 * model.radius();
          for (int sum : model.probes()) {
            boolean reached =
                IntStream.rangeClosed(-model.radius(), model.radius())
                    .anyMatch(part -> left.get(zero + part) && right.get(zero + sum - part));
            assertThat(model.holds(model.basis().plus(a, b), sum)).isEqualTo(reached);
          }
        });
  }

  @ParameterizedTest
  @MethodSource(ALL)
  <T> void everySingletonIsAnElement(Model<T> model) {
    for (int point : model.probes()) {
      assertThat(model.members(model.singleton().apply(model.number(point))).stream())
          .containsExactly(point + 2 * model.radius());
    }
  }

  @ParameterizedTest
  @MethodSource(ACCEPTABLE)
  <T> void elementsThatMeetPairwiseHaveACommonMember(Model<T> model) {
    Basis<T> basis = model.basis();
    for (int sample = 0; sample < 10 * SAMPLES; sample++) {
      List<T> family = Stream.generate(() -> any(model)).limit(3 + sample % 2).toList();
      boolean clash =
          family.stream()
              .anyMatch(a -> family.stream().anyMatch(b -> basis.isBottom(basis.meet(a, b))));
      assertThat(basis.isBottom(family.stream().reduce(basis.top(), basis::meet))).isEqualTo(clash);
    }
  }

  @ParameterizedTest
  @MethodSource(ACCEPTABLE)
  <T> void theOperatorsCommuteAssociateAndDistribute(Model<T> model) {
    Basis<T> basis = model.basis();
    forPairs(
        model,
        (a, b) -> {
          T c = any(model);
          T meet = basis.meet(a, b);
          T sum = basis.plus(a, b);
          assertThat(basis.meet(b, a)).isEqualTo(meet);
          assertThat(basis.plus(b, a)).isEqualTo(sum);
          assertThat(basis.meet(a, basis.meet(b, c))).isEqualTo(basis.meet(meet, c));
          assertThat(basis.plus(a, basis.plus(b, c))).isEqualTo(basis.plus(sum, c));
          assertThat(basis.meet(basis.negate(a), basis.negate(b))).isEqualTo(basis.negate(meet));
          assertThat(basis.plus(basis.negate(a), basis.negate(b))).isEqualTo(basis.negate(sum));
          if (!basis.isBottom(meet)) {
            assertThat(basis.meet(basis.plus(c, a), basis.plus(c, b)))
                .isEqualTo(basis.plus(c, meet));
          }
        });
  }

  @ParameterizedTest
  @MethodSource(ALL)
  <T> void wideningEndsOnAChainThatSpreadsAndGetsFiner(Model<T> model) {
    Basis<T> basis = model.basis();
    for (T start : model.elements()) {
      T iterate = start;
      int changes = 0;
      for (int step = 1; step < 40; step++) {
        long far = step % 2 == 0 ? step : -step;
        T next = model.singleton().apply(Rational.of(far, model.scale() == 1 ? 1 : 1L << step));
        T widened = basis.widen(iterate, next, new long[] {0});
        assertThat(basis.includes(widened, iterate) && basis.includes(widened, next)).isTrue();
        changes += widened.equals(iterate) ? 0 : 1;
        iterate = widened;
      }
      assertThat(changes).isLessThan(8);
    }
  }

  @ParameterizedTest
  @MethodSource(ALL)
  <T> void theIntegersOfAnElementAreItsWholeMembers(Model<T> model) {
    for (T element : model.elements()) {
      StridedInterval integers = model.basis().integers(element);
      for (int whole = -12; whole <= 12; whole++) {
        assertThat(Numbers.holds(integers, BigInteger.valueOf(whole)))
            .isEqualTo(model.holds(element, whole * model.scale()));
      }
    }
  }

  @Test
  void theSumOfTheProductBasisIsNotExact() {
    StridedInterval zeroOrTwo = StridedInterval.of(0, 2, 2, 0);
    StridedInterval zeroOrThree = StridedInterval.of(0, 3, 3, 0);
    // The sums are 0, 2, 3 and 5, but the least element that holds them has 1 and 4 too.
    assertThat(IntegerBasis.INTERVAL_CONGRUENCE.plus(zeroOrTwo, zeroOrThree))
        .isEqualTo(StridedInterval.between(0, 5));
  }

  @Test
  void elementsOfTheProductBasisCanMeetPairwiseAndShareNothing() {
    StridedInterval a = StridedInterval.between(0, 1);
    StridedInterval b = StridedInterval.between(1, 2);
    StridedInterval c = StridedInterval.of(0, 2, 2, 0);
    assertThat(List.of(a.meet(b), b.meet(c), a.meet(c))).noneMatch(StridedInterval::isEmpty);
    assertThat(a.meet(b).meet(c)).isEqualTo(StridedInterval.EMPTY);
  }

  private <T> T any(Model<T> model) {
    return Numbers.pick(random, model.elements());
  }

  private <T> void forPairs(Model<T> model, BiConsumer<T, T> law) {
    for (int sample = 0; sample < SAMPLES; sample++) {
      law.accept(any(model), any(model));
    }
  }
}
