package dev.zonelens.domain;

import static dev.zonelens.basis.StridedInterval.between;
import static dev.zonelens.basis.StridedInterval.congruent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.zonelens.basis.IntegerBasis;
import dev.zonelens.basis.StridedInterval;
import dev.zonelens.domain.RandomProgram.Scale;
import dev.zonelens.linear.LinearForm;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The tuned product against the generic functor that specifies it, and on what it is tuned for. */
class ProductTest {
  private static final Domain GENERIC = Domains.weaklyRelational(IntegerBasis.INTERVAL_CONGRUENCE);
  private static final Scenario TOP = Scenario.in(Domains.product());

  /** Widening is not monotone, so nothing that follows one can be compared. */
  @Test
  void isNoLessPreciseThanTheGenericFunctor() {
    for (int seed = 0; seed < Integer.getInteger("zonelens.programs", 1000); seed++) {
      RandomProgram program = new RandomProgram(seed, Scale.SMALL);
      List<AbstractState> tuned = program.runIn(Domains.product());
      List<AbstractState> generic = program.runIn(GENERIC);
      boolean[] widened = new boolean[tuned.size()];
      for (int position = 0; position < tuned.size(); position++) {
        RandomProgram.Step step = program.steps.get(position);
        widened[position] =
            step.text().equals("widen") || widened[step.first()] || widened[step.second()];
        if (!widened[position]) {
          assertImplies(tuned.get(position), generic.get(position), program, position);
        }
      }
    }
  }

  private static void assertImplies(
      AbstractState tuned, AbstractState generic, RandomProgram program, int position) {
    assertTrue(tuned.isBottom() || !generic.isBottom(), () -> program.listing(position));
    for (Constraint known : generic.constraints(x -> true)) {
      assertTrue(
          known.range().includes(tuned.bounds(known.form())),
          () -> known + " is missing from " + tuned + " after\n" + program.listing(position));
    }
  }

  @Test
  void aJoinFindsTheRelationsThatBoundsImplied() {
    TOP.run("i = 0", "j = 5").or(TOP.run("i = 1", "j = 6")).proves("j == i + 5");
  }

  @Test
  void aStrideKeepsAnIndexAWholeStepBelowALength() {
    TOP.assume("n >= 0")
        .assume("n", congruent(3, 0))
        .run("i = 0")
        .loop(s -> s.assume("i < n").run("i = i + 3"))
        .assume("i < n")
        .proves("i + 2 < n", "i >= 0");
  }

  @Test
  void aGuardThatRulesOutWrapAroundRestoresTheRelation() {
    Scenario stepped = TOP.assume("i >= 0").run("j = i + 4");
    assertThat(stepped.knows("j > i")).isFalse();
    stepped.assume("j >= 0").proves("j == i + 4");
  }

  @Test
  void forgettingKeepsWhatWentThroughTheVariable() {
    TOP.assume("i < j", "j < k").forget("j").proves("i + 2 <= k");
  }

  @Test
  void unrelatedVariablesCostOneCellEach() {
    StridedInterval[] limits = new StridedInterval[10_000];
    Arrays.fill(limits, Scenario.INT);
    AbstractState state = Domains.product().top(limits);
    for (int x = 0; x < 100; x++) {
      state = state.guard(LinearForm.of(x), between(0, x));
    }
    assertThat(state.weight()).isLessThan(110);
  }

  @Test
  void aChainLongerThanTheLargestBlockStillPassesBoundsOn() {
    int count = Block.MAX_SIZE + 10;
    StridedInterval[] limits = new StridedInterval[count];
    Arrays.fill(limits, StridedInterval.atLeast(0));
    AbstractState state = Domains.product().top(limits);
    for (int x = 1; x < count; x++) {
      state = state.guard(LinearForm.difference(x, x - 1), StridedInterval.atLeast(1));
    }
    assertThat(state.bounds(LinearForm.of(count - 1)))
        .isEqualTo(StridedInterval.atLeast(count - 1));
  }

  @Test
  void theRandomWalkGivesThePapersResultsInIdealIntegers() {
    assertThat(walk(Domains.interval(), "5").values("x").isAll()).isTrue();
    assertThat(walk(Domains.congruence(), "5").values("x").isAll()).isTrue();
    for (Domain domain : List.of(Domains.product(), GENERIC)) {
      assertThat(walk(domain, "5").values("x"))
          .isEqualTo(StridedInterval.of(Long.MIN_VALUE, 5, 2, 1));
      assertThat(walk(domain, "m").values("x - m"))
          .isEqualTo(StridedInterval.of(Long.MIN_VALUE, 0, 2, 0));
    }
  }

  private static Scenario walk(Domain domain, String steps) {
    return Scenario.in(domain, StridedInterval.ALL)
        .assume("m >= 0")
        .run("x = 0", "i = 1")
        .loop(
            s -> {
              Scenario step = s.assume("i <= " + steps);
              return step.run("x = x + 1").or(step.run("x = x - 1")).run("i = i + 1");
            })
        .assume("i > " + steps);
  }
}
