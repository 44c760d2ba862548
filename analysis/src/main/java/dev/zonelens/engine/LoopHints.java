package dev.zonelens.engine;

import dev.zonelens.ir.Block;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Operand;
import dev.zonelens.linear.LinearForm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a loop's text suggests of its invariant.
 *
 * @param isSelfContained whether nothing that it assigns is read after it
 * @param thresholds where a growing bound may stop, in ascending order
 * @param sums combinations of counters that some round of the loop leaves unchanged
 */
record LoopHints(
    BitSet written, boolean isSelfContained, List<Long> thresholds, List<LinearForm> sums) {
  private static final int MAX_THRESHOLDS = 16;
  private static final int MAX_COUNTERS = 6;
  private static final int MAX_SUMS = 6;
  private static final int MAX_STEP = 64;

  /** A variable, and something that the loop adds to it. */
  private record Counter(int variable, Affine step) {}

  static LoopHints of(Program program, Block head) {
    BitSet written = program.procedure().writtenIn(head);
    BitSet carried = (BitSet) written.clone();
    carried.and(program.liveIn(head.id()));
    Set<Long> thresholds = new LinkedHashSet<>(List.of(-1L, 0L, 1L));
    List<Counter> steps = new ArrayList<>();
    BitSet tested = new BitSet();
    for (int id = head.id(); id <= head.loopEnd(); id++) {
      for (Program.Step step : program.steps(id)) {
        if (step.instruction() instanceof Instruction.Assume assume) {
          Condition test = assume.condition();
          test.operands().forEach(side -> side.form().addVariablesTo(tested));
          addThresholds(test.left(), test.right(), carried, thresholds);
          addThresholds(test.right(), test.left(), carried, thresholds);
        } else if (step.instruction() instanceof Instruction.Assign assign) {
          int target = assign.target().id();
          LinearForm form = assign.value().form();
          if (carried.get(target) && form.coefficientOf(target) == 1) {
            steps.add(
                new Counter(target, new Affine(form.without(target), assign.value().constant())));
          }
        }
      }
    }
    return new LoopHints(
        written,
        isSelfContained(program, head),
        thresholds.stream().limit(MAX_THRESHOLDS).sorted().toList(),
        sumsOf(countersOf(steps), tested));
  }

  private static boolean isSelfContained(Program program, Block head) {
    BitSet assigned = new BitSet();
    BitSet readLater = new BitSet();
    for (Block block : program.procedure().loop(head)) {
      for (Program.Step step : program.steps(block.id())) {
        if (step.instruction() instanceof Instruction.Definition definition) {
          assigned.set(definition.target().id());
        }
      }
      for (int successor : block.successors()) {
        if (successor < head.id() || successor > head.loopEnd()) {
          readLater.or(program.liveIn(successor));
        }
      }
    }
    return !assigned.intersects(readLater);
  }

  private static void addThresholds(Operand value, Operand limit, BitSet carried, Set<Long> found) {
    if (!value.form().isVariable() || !carried.get(value.form().variable(0))) {
      return;
    }
    if (limit.isConstant()) {
      long bound = limit.constant() - value.constant();
      found.addAll(List.of(bound - 1, bound));
    } else if (value.constant() > 0) {
      // As far as the variable can go before the comparison itself overflows.
      found.add(value.type().max() - value.constant());
    }
  }

  /** Each variable's constant steps taken together, as one round may take them; then each alone. */
  private static List<Counter> countersOf(List<Counter> steps) {
    Map<Integer, Long> totals = new LinkedHashMap<>();
    steps.stream()
        .filter(counter -> counter.step.isConstant())
        .forEach(counter -> totals.merge(counter.variable, counter.step.constant(), Long::sum));
    Set<Counter> counters = new LinkedHashSet<>();
    totals.forEach(
        (variable, total) -> counters.add(new Counter(variable, Affine.constant(total))));
    counters.addAll(steps);
    return counters.stream().limit(MAX_COUNTERS).toList();
  }

  private static List<LinearForm> sumsOf(List<Counter> counters, BitSet tested) {
    Set<LinearForm> sums = new LinkedHashSet<>();
    for (Counter one : counters) {
      for (Counter other : counters) {
        LinearForm sum = one.variable < other.variable ? unchangedBy(one, other) : null;
        if (sum != null && sums.size() < MAX_SUMS) {
          sums.add(sum);
        }
      }
    }
    List<Counter> ascending =
        counters.stream().filter(c -> c.step.equals(Affine.constant(1))).toList();
    if (ascending.size() == 3
        && ascending.stream().filter(c -> tested.get(c.variable)).count() == 2) {
      // As in a merge, the one that is not tested may step whenever either of the others does.
      sums.add(
          ascending.stream()
              .map(c -> LinearForm.of(c.variable).times(tested.get(c.variable) ? 1 : -1))
              .reduce(LinearForm.ZERO, LinearForm::plus));
    }
    return List.copyOf(sums);
  }

  private static @Nullable LinearForm unchangedBy(Counter one, Counter other) {
    LinearForm x = LinearForm.of(one.variable);
    LinearForm y = LinearForm.of(other.variable);
    if (!one.step.isConstant() || !other.step.isConstant()) {
      return one.step.form().equals(other.step.form().negate()) ? x.plus(y) : null;
    }
    long a = one.step.constant();
    long b = other.step.constant();
    if (a == 0 || b == 0 || Math.max(a, b) > MAX_STEP || Math.min(a, b) < -MAX_STEP) {
      return null;
    }
    long divisor = BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).longValue() * Long.signum(b);
    return x.times(b / divisor).plus(-a / divisor, y);
  }
}
