package dev.zonelens.engine;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.ir.Block;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.linear.LinearForm;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Keeps apart the paths on which a flag has different values, so that a later test of the flag
 * recalls what else was true. A flag is a boolean, an integer for which −1 means "none", or one
 * that is compared with 0 in several places.
 */
final class Partitions {
  /** At most this many flags split the state at any one point. */
  private static final int MAX_FLAGS = 3;

  private static final int MAX_PARTS = 6;
  private static final long SENTINEL = -1;

  private final Program program;
  private final BitSet flags;

  /** The flags whose special value is 0, and not -1. */
  private final BitSet zeros;

  private Partitions(Program program, BitSet flags, BitSet zeros) {
    this.zeros = zeros;
    this.program = program;
    this.flags = flags;
  }

  static Partitions none(Program program) {
    return new Partitions(program, new BitSet(), new BitSet());
  }

  static Partitions onFlags(Program program) {
    BitSet tested = new BitSet();
    BitSet sentinels = new BitSet();
    Map<Integer, Set<Span>> zeroTests = new HashMap<>();
    List<Instruction.Definition> copies = new ArrayList<>();
    for (Block block : program.procedure().blocks()) {
      for (Program.Step step : program.steps(block.id())) {
        Instruction instruction = step.instruction();
        if (instruction instanceof Instruction.Assume assume) {
          noteTest(assume.condition(), tested);
          Condition test = assume.condition();
          if (assume.reason() == Instruction.Reason.BRANCH
              && test.relation() == Condition.Relation.EQUAL
              && test.left().isVariable()
              && test.right().equals(Operand.ZERO)) {
            zeroTests
                .computeIfAbsent(test.left().form().variable(0), id -> new HashSet<>())
                .add(assume.span());
          }
        } else if (instruction instanceof Instruction.Keep keep) {
          addSources(keep, tested);
        } else if (instruction instanceof Instruction.Refine refine
            && refine.assumption().condition().relation() == Condition.Relation.EQUAL
            && isSentinel(refine.assumption().condition().right())) {
          sentinels.set(refine.subject().id());
        } else if (instruction instanceof Instruction.Assign assign && isSentinel(assign.value())) {
          sentinels.set(assign.target().id());
        } else if (instruction instanceof Instruction.Definition copy && isCopy(copy)) {
          copies.add(copy);
        }
      }
    }
    for (Instruction.Definition copy : copies) {
      if (!sentinels.isEmpty()
          && copy.operands().stream().anyMatch(o -> o.form().mentionsAny(sentinels::get))) {
        sentinels.set(copy.target().id());
      }
    }
    Collections.reverse(copies);
    for (Instruction.Definition copy : copies) {
      if (tested.get(copy.target().id())) {
        addSources(copy, tested);
      }
    }
    BitSet flags = new BitSet();
    tested.stream().filter(id -> sentinels.get(id) || isBoolean(program, id)).forEach(flags::set);
    BitSet zeros = new BitSet();
    zeroTests.forEach((id, places) -> zeros.set(id, places.size() > 1 && !flags.get(id)));
    for (Instruction.Assume test : program.procedure().instructions(Instruction.Assume.class)) {
      if (test.reason() == Instruction.Reason.LOOP) {
        marginsOf(test).forEach(zeros::set);
      }
    }
    flags.or(zeros);
    return new Partitions(program, flags, zeros);
  }

  /** The w of a loop's {@code i <= n - w}. Only if it is 0 can {@code i++} overflow. */
  private static IntStream marginsOf(Instruction instruction) {
    if (!(instruction instanceof Instruction.Assume test)
        || test.reason() != Instruction.Reason.LOOP
        || test.condition().relation() != Condition.Relation.AT_MOST
        || !test.outcome()) {
      return IntStream.empty();
    }
    LinearForm limit = test.condition().right().form();
    return Arrays.stream(limit.variables())
        .filter(id -> limit.isScaledDifference() && limit.coefficientOf(id) == -1);
  }

  /** The stores that enter a loop, parted by whether each margin of its test is 0. */
  List<Store> entering(Block head, List<Store> stores) {
    List<Store> parts = stores;
    for (int id = head.id();
        id <= Math.min(head.id() + 1, head.loopEnd()) && !zeros.isEmpty();
        id++) {
      for (int margin :
          program.steps(id).stream()
              .flatMapToInt(step -> marginsOf(step.instruction()))
              .toArray()) {
        List<StridedInterval> sides =
            List.of(StridedInterval.ZERO, StridedInterval.atLeast(1), StridedInterval.atMost(-1));
        parts =
            parts.stream()
                .flatMap(store -> sides.stream().map(side -> store.guard(Affine.of(margin), side)))
                .filter(store -> !store.isBottom())
                .toList();
      }
    }
    return parts;
  }

  private static boolean isSentinel(Operand operand) {
    return operand.isConstant() && operand.constant() == SENTINEL;
  }

  private static boolean isCopy(Instruction.Definition definition) {
    return definition.target().type() == IntType.BOOLEAN
        || (definition instanceof Instruction.Assign assign && assign.value().isVariable());
  }

  private static void addSources(Instruction instruction, BitSet found) {
    for (Operand operand : instruction.operands()) {
      operand.form().addVariablesTo(found);
    }
  }

  private static void noteTest(Condition condition, BitSet tested) {
    Operand value = condition.left().isConstant() ? condition.right() : condition.left();
    if (value.isVariable() && (condition.left().isConstant() || condition.right().isConstant())) {
      tested.set(value.form().variable(0));
    }
  }

  private static boolean isBoolean(Program program, int variable) {
    return program.procedure().variables().get(variable).type() == IntType.BOOLEAN;
  }

  boolean isEmpty() {
    return flags.isEmpty();
  }

  /** Joins the stores at the start of a block that agree on its flags, and gives each its key. */
  Map<Integer, Store> group(int block, List<Store> stores) {
    Map<Integer, Store> parts = new TreeMap<>();
    for (Store store : stores) {
      parts.merge(keyOf(block, store), store, Store::join);
    }
    return parts;
  }

  /** Like {@link #group}, but with a bound on the number of parts. */
  List<Store> merge(int block, List<Store> stores) {
    if (stores.size() < 2) {
      return stores;
    }
    List<Store> parts = new ArrayList<>(group(block, stores).values());
    while (parts.size() > MAX_PARTS) {
      Store last = parts.remove(parts.size() - 1);
      parts.set(parts.size() - 1, parts.get(parts.size() - 1).join(last));
    }
    return parts;
  }

  private int keyOf(int block, Store store) {
    BitSet live = program.liveIn(block);
    int key = 0;
    int count = 0;
    // The newest flags come first: they are the likeliest to be tested soon.
    for (int id = flags.length() - 1;
        id >= 0 && count < MAX_FLAGS;
        id = flags.previousSetBit(id - 1)) {
      if (live.get(id)) {
        StridedInterval value = store.bounds(Affine.of(id));
        int digit = value.isConstant() && value.lo() == (zeros.get(id) ? 0 : SENTINEL) ? 1 : 0;
        if (isBoolean(program, id) && value.isConstant()) {
          digit = 1 + (int) value.lo();
        }
        key = 3 * key + digit;
        count++;
      }
    }
    return key;
  }
}
