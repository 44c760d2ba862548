package dev.zonelens.domain;

import dev.zonelens.basis.Numbers;
import dev.zonelens.basis.StridedInterval;
import dev.zonelens.linear.LinearForm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A seeded series of operations, each on the results of earlier ones, with valuations that each
 * result must hold. It can be replayed in any domain.
 */
final class RandomProgram {
  /** The numbers that a program works with. */
  enum Scale {
    SMALL,
    /** Variables of Java's types, with values, coefficients and moduli at the edges of long. */
    EXTREME
  }

  /** One operation on the results at two earlier positions. */
  record Step(
      String text,
      int first,
      int second,
      BinaryOperator<AbstractState> action,
      Valuations result) {}

  static final int VARIABLES = 5;
  static final long[] THRESHOLDS = {-2, 0, 3};
  private static final int LENGTH = 30;
  private static final int MAX_POINTS = 24;

  final StridedInterval[] limits = new StridedInterval[VARIABLES];
  final List<Step> steps = new ArrayList<>();
  final List<LinearForm> queries;
  private final Random random;
  private final boolean extreme;

  RandomProgram(long seed, Scale scale) {
    random = new Random(seed);
    extreme = scale == Scale.EXTREME;
    List<StridedInterval> types =
        extreme
            ? List.of(
                Scenario.INT, StridedInterval.between(0, Integer.MAX_VALUE), StridedInterval.ALL)
            : List.of(StridedInterval.between(-9, 9), StridedInterval.ALL);
    for (int x = 0; x < VARIABLES; x++) {
      limits[x] = Numbers.pick(random, types);
    }
    queries = Stream.generate(this::form).limit(8).toList();
    add("top", 0, 0, (a, b) -> a, Valuations.of(VARIABLES, this::candidates));
    while (steps.size() < LENGTH) {
      int last = steps.size() - 1;
      addStep(random.nextInt(5) > 0 && hasPoints(last) ? last : random.nextInt(steps.size()));
    }
  }

  /** The result of each step. */
  List<AbstractState> runIn(Domain domain) {
    List<AbstractState> states = new ArrayList<>(List.of(domain.top(limits)));
    for (Step step : steps.subList(1, steps.size())) {
      states.add(step.action().apply(states.get(step.first()), states.get(step.second())));
    }
    return states;
  }

  private boolean hasPoints(int position) {
    return !steps.get(position).result().points().isEmpty();
  }

  private void addStep(int from) {
    Valuations before = steps.get(from).result();
    int x = random.nextInt(VARIABLES);
    LinearForm form = form();
    switch (random.nextInt(14)) {
      case 0, 1, 2, 3, 4 -> {
        StridedInterval range = Numbers.around(random, valueOf(form, from), extreme);
        add(
            form + " in " + range,
            from,
            from,
            (a, b) -> a.guard(form, range),
            before.guard(form, range));
      }
      case 5, 6 -> addAssignment(from, x, form);
      case 7 -> addAssignment(from, x, LinearForm.of(x));
      case 8 -> addAssignment(from, x, LinearForm.ZERO);
      case 9 ->
          add(
              "forget v" + x,
              from,
              from,
              (a, b) -> a.forget(v -> v == x),
              before.forget(x, candidates(x)));
      case 10 -> add("track " + form, from, from, (a, b) -> a.track(form), before);
      default -> addMerge(from, random.nextInt(Math.max(0, from - 6), steps.size()));
    }
  }

  private void addAssignment(int from, int x, LinearForm form) {
    StridedInterval offset =
        switch (random.nextInt(6)) {
          case 0 -> Numbers.around(random, number(), extreme);
          case 1 -> StridedInterval.congruent(extreme ? 1L << 32 : 8, number());
          default -> StridedInterval.of(number());
        };
    add(
        "v" + x + " = " + form + " + " + offset,
        from,
        from,
        (a, b) -> a.assign(x, form, offset),
        steps.get(from).result().assign(x, form, offset, limits[x], candidates(x)));
  }

  private void addMerge(int from, int other) {
    Valuations left = steps.get(from).result();
    Valuations right = steps.get(other).result();
    switch (random.nextInt(6)) {
      case 0 -> add("meet", from, other, AbstractState::meet, left.intersection(right));
      case 1 -> add("widen", from, other, (a, b) -> a.widen(b, THRESHOLDS), left.union(right));
      default -> add("join", from, other, AbstractState::join, left.union(right));
    }
  }

  private void add(
      String text, int first, int second, BinaryOperator<AbstractState> action, Valuations result) {
    List<List<Long>> sample = new ArrayList<>(result.points());
    Collections.shuffle(sample, random);
    Valuations kept = new Valuations(sample.subList(0, Math.min(sample.size(), MAX_POINTS)));
    steps.add(new Step(text, first, second, action, kept));
  }

  /** A value that the form takes, so that a guard around it leaves something. */
  private long valueOf(LinearForm form, int position) {
    if (!hasPoints(position)) {
      return number();
    }
    BigInteger value = Valuations.evaluate(form, steps.get(position).result().points().get(0));
    return extreme || value.bitLength() < 8 ? value.longValue() : number();
  }

  private List<Long> candidates(int x) {
    return Stream.concat(LongStream.generate(this::number).limit(2).boxed(), Stream.of(1L))
        .filter(limits[x]::contains)
        .toList();
  }

  private long number() {
    return extreme ? Numbers.extreme(random) : Numbers.small(random);
  }

  private LinearForm form() {
    if (random.nextInt(3) == 0) {
      return LinearForm.difference(random.nextInt(VARIABLES), random.nextInt(VARIABLES));
    }
    LinearForm form = LinearForm.ZERO;
    for (int terms = random.nextInt(1, 5); terms > 0; terms--) {
      int x = random.nextInt(VARIABLES);
      long factor = random.nextInt(4) == 0 ? number() : random.nextBoolean() ? 1 : -1;
      form = form.without(x).plus(Math.max(factor, -Long.MAX_VALUE), LinearForm.of(x));
    }
    return form;
  }

  /** The steps that lead to a position, for the report of a failure. */
  String listing(int position) {
    boolean[] needed = new boolean[position + 1];
    needed[position] = true;
    StringBuilder lines = new StringBuilder();
    for (int index = position; index > 0; index--) {
      Step step = steps.get(index);
      if (needed[index]) {
        needed[step.first()] = true;
        needed[step.second()] = true;
        lines.insert(
            0, "%d: %s (%d, %d)%n".formatted(index, step.text(), step.first(), step.second()));
      }
    }
    return "limits " + List.of(limits) + "\n" + lines;
  }
}
