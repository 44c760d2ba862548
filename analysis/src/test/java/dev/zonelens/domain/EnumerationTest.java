package dev.zonelens.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.zonelens.basis.Numbers;
import dev.zonelens.basis.StridedInterval;
import dev.zonelens.linear.LinearForm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The tuned domains on a three-bit machine, against every valuation that is reachable. Unlike a
 * sample of points, this meets each bound at its edge.
 */
class EnumerationTest {
  private static final int VARIABLES = 5;
  private static final int POINTS = 1 << (3 * VARIABLES);

  private record Reached(AbstractState product, AbstractState sums, BitSet points, String trace) {}

  private final Random random = new Random(1);
  private long unit;
  private List<LinearForm> forms;

  /** With a unit of 2²⁹ the eight values span an {@code int}, and wrap around as it does. */
  @ParameterizedTest
  @ValueSource(longs = {1, 1 << 29})
  void everyAnswerHoldsOfEveryReachableValuation(long unit) {
    this.unit = unit;
    StridedInterval[] limits = new StridedInterval[VARIABLES];
    Arrays.fill(limits, StridedInterval.between(-4 * unit, 4 * unit - 1));
    BitSet all = new BitSet();
    all.set(0, POINTS);
    Reached top =
        new Reached(Domains.product().top(limits), Domains.productWithSums().top(limits), all, "");
    int programs = Integer.getInteger("zonelens.programs", 150);
    int sharperWithSums = 0;
    for (int program = 0; program < programs; program++) {
      // A few forms that recur give the sums something to cancel against.
      forms = Stream.generate(this::newForm).limit(6).toList();
      List<Reached> history = new ArrayList<>(List.of(top));
      for (int step = 0; step < 25; step++) {
        Reached next = step(history.get(history.size() - 1), Numbers.pick(random, history));
        sharperWithSums += check(next);
        if (!next.points.isEmpty()) {
          history.add(next);
        }
      }
    }
    assertThat(sharperWithSums).isGreaterThan(programs);
  }

  private Reached step(Reached last, Reached earlier) {
    int x = random.nextInt(VARIABLES);
    LinearForm form = random.nextBoolean() ? Numbers.pick(random, forms) : newForm();
    return switch (random.nextInt(12)) {
      case 0, 1, 2, 3, 4 -> guard(last, form);
      case 5 -> assign(last, x, form);
      case 6 ->
          assign(last, x, LinearForm.of(random.nextBoolean() ? x : random.nextInt(VARIABLES)));
      case 7 -> assign(last, x, random.nextBoolean() ? LinearForm.ZERO : form);
      case 8 -> forget(last, x, random.nextInt(VARIABLES));
      case 9 ->
          new Reached(
              last.product,
              last.sums.track(form),
              last.points,
              last.trace + "track " + form + "\n");
      default -> merge(last, earlier, random.nextInt(3) == 0);
    };
  }

  private Reached guard(Reached from, LinearForm form) {
    long centre = unit * random.nextInt(-2, 3);
    StridedInterval range =
        switch (random.nextInt(6)) {
          case 0 -> StridedInterval.congruent(unit * random.nextInt(2, 5), centre);
          case 1 -> StridedInterval.between(centre, centre + unit * random.nextInt(2));
          case 2, 3 -> StridedInterval.atLeast(centre);
          default -> StridedInterval.atMost(centre);
        };
    BitSet kept = new BitSet();
    from.points.stream().filter(point -> range.contains(evaluate(form, point))).forEach(kept::set);
    return new Reached(
        from.product.guard(form, range),
        from.sums.guard(form, range),
        kept,
        from.trace + form + " in " + range + "\n");
  }

  private Reached assign(Reached from, int x, LinearForm form) {
    long constant = unit * random.nextInt(-2, 3);
    StridedInterval offset =
        switch (random.nextInt(4)) {
          case 0 -> StridedInterval.congruent(8 * unit, constant);
          case 1 -> StridedInterval.between(constant, constant + unit);
          default -> StridedInterval.of(constant);
        };
    return new Reached(
        from.product.assign(x, form, offset),
        from.sums.assign(x, form, offset),
        image(from.points, x, form, offset),
        from.trace + "v" + x + " = " + form + " + " + offset + "\n");
  }

  private Reached forget(Reached from, int x, int y) {
    BitSet once = image(from.points, x, LinearForm.ZERO, StridedInterval.ALL);
    return new Reached(
        from.product.forget(v -> v == x || v == y),
        from.sums.forget(v -> v == x || v == y),
        image(once, y, LinearForm.ZERO, StridedInterval.ALL),
        from.trace + "forget v" + x + " and v" + y + "\n");
  }

  private Reached merge(Reached last, Reached earlier, boolean widen) {
    BitSet both = (BitSet) last.points.clone();
    both.or(earlier.points);
    if (last.product.includes(earlier.product)) {
      assertHolds(last.product, List.of(), both, last.trace);
    }
    if (last.sums.includes(earlier.sums)) {
      assertHolds(last.sums, List.of(), both, last.trace);
    }
    long[] thresholds = {0};
    return new Reached(
        widen
            ? earlier.product.widen(last.product, thresholds)
            : earlier.product.join(last.product),
        widen ? earlier.sums.widen(last.sums, thresholds) : earlier.sums.join(last.sums),
        both,
        last.trace
            + (widen ? "widen" : "join")
            + " the state after line "
            + earlier.trace.lines().count()
            + "\n");
  }

  private BitSet image(BitSet points, int x, LinearForm form, StridedInterval offset) {
    BitSet results = new BitSet();
    for (int point = points.nextSetBit(0); point >= 0; point = points.nextSetBit(point + 1)) {
      long base = evaluate(form, point);
      for (int digit = 0; digit < 8; digit++) {
        if (offset.contains((digit - 4) * unit - base)) {
          results.set((point & ~(7 << (3 * x))) | (digit << (3 * x)));
        }
      }
    }
    return results;
  }

  /** Checks both states, and counts the queries on which the sums knew more. */
  private int check(Reached reached) {
    LinearForm known = Numbers.pick(random, forms);
    List<LinearForm> queries =
        List.of(known, known.plus(newForm()), known.minus(Numbers.pick(random, forms)), newForm());
    assertHolds(reached.product, queries, reached.points, reached.trace);
    assertHolds(reached.sums, queries, reached.points, reached.trace);
    return (int)
        queries.stream()
            .filter(form -> !reached.sums.bounds(form).includes(reached.product.bounds(form)))
            .count();
  }

  private void assertHolds(
      AbstractState state, List<LinearForm> queries, BitSet points, String trace) {
    assertTrue(points.isEmpty() || !state.isBottom(), trace);
    List<Constraint> claims = new ArrayList<>(state.constraints(x -> true));
    queries.forEach(form -> claims.add(new Constraint(form, state.bounds(form))));
    for (Constraint claim : claims) {
      assertTrue(
          points.stream().allMatch(point -> claim.range().contains(evaluate(claim.form(), point))),
          () -> claim + " fails after\n" + trace);
    }
  }

  /** A point holds each variable in three bits. */
  private long evaluate(LinearForm form, int point) {
    long sum = 0;
    for (int term = 0; term < form.size(); term++) {
      sum += form.coefficient(term) * (((point >> (3 * form.variable(term))) & 7) - 4);
    }
    return sum * unit;
  }

  private LinearForm newForm() {
    LinearForm form = LinearForm.ZERO;
    for (int terms = random.nextInt(1, 4); terms > 0; terms--) {
      long factor = Numbers.pick(random, List.of(1, 1, 1, -1, -1, -1, 2, -2, 3));
      form = form.plus(factor, LinearForm.of(random.nextInt(VARIABLES)));
    }
    return form;
  }
}
