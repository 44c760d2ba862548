package dev.zonelens.engine;

import dev.zonelens.ir.Block;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.LimitExceeded;
import dev.zonelens.linear.LinearForm;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/**
 * Finds a state for each block that covers every run. It follows the weak topological order, and
 * settles each inner loop afresh within each round of the loop around it. An inner loop whose
 * results stay inside it is only sketched until the outer invariant is found, so that nests stay
 * cheap.
 */
public final class Fixpoint {

  /** What a step costs besides its cells. */
  private static final int STEP_COST = 16;

  /** The rounds of a loop that only join. */
  private static final int WIDENING_DELAY = 1;

  /** After this many rounds, widening stops at no threshold. */
  private static final int THRESHOLD_ROUNDS = 12;

  private final Program program;
  private final List<Block> blocks;
  private final Strategy strategy;
  private final Transfer transfer;
  private final Partitions partitions;
  private final Runnable checkpoint;
  private final List<List<Store>> entries;
  private final List<List<Store>> exits;
  private final IdentityHashMap<Instruction, List<Store>> reaching = new IdentityHashMap<>();
  private final long budget;
  private long work;

  /** Whether the states being worked out serve only to find an enclosing loop's invariant. */
  private boolean isDraft;

  /** How often a loop has been run just once, from a state that forgets what it writes. */
  private int sketches;

  private Fixpoint(Program program, Strategy strategy, long budget, Runnable checkpoint) {
    this.program = program;
    this.blocks = program.procedure().blocks();
    this.strategy = strategy;
    this.transfer = new Transfer(program.procedure().variables(), strategy.arithmetic());
    this.partitions = strategy.splitsOnFlags() ? program.flags() : Partitions.none(program);
    this.checkpoint = checkpoint;
    this.budget = budget;
    this.entries = new ArrayList<>(Collections.nCopies(blocks.size(), List.of()));
    this.exits = new ArrayList<>(entries);
  }

  /**
   * Solves a program.
   *
   * @param budget the work allowed, in cells of a state touched
   * @param checkpoint is run now and then, and may throw to cancel
   * @throws LimitExceeded if the budget runs out
   */
  public static Solution solve(
      Program program, Strategy strategy, long budget, Runnable checkpoint) {
    Fixpoint fixpoint = new Fixpoint(program, strategy, budget, checkpoint);
    fixpoint.run(0, List.of(fixpoint.transfer.top(strategy.domain())));
    fixpoint.runRange(1, fixpoint.blocks.size() - 1);
    return new Solution(
        program,
        fixpoint.transfer,
        fixpoint.entries,
        fixpoint.exits,
        fixpoint.reaching,
        strategy,
        fixpoint.work);
  }

  private void runRange(int first, int last) {
    int id = first;
    while (id <= last) {
      Block block = blocks.get(id);
      List<Store> arriving = partitions.merge(id, arriving(block, false));
      if (block.isLoopHead()) {
        runLoop(block, arriving);
        id = block.loopEnd() + 1;
      } else {
        run(id++, arriving);
      }
    }
  }

  /** The stores on a block's forward edges, or else on its backward ones. */
  private List<Store> arriving(Block block, boolean backward) {
    List<Store> stores = new ArrayList<>(2);
    BitSet live = program.liveIn(block.id());
    for (int predecessor : block.predecessors()) {
      if ((predecessor >= block.id()) == backward) {
        boolean losesSome = !program.liveOut(predecessor).equals(live);
        for (Store store : exits.get(predecessor)) {
          charge(store);
          stores.add(losesSome ? store.forget(id -> !live.get(id)) : store);
        }
      }
    }
    return stores;
  }

  private void runLoop(Block head, List<Store> arriving) {
    LoopHints hints = program.hints(head);
    if (!strategy.iterates() || (isDraft && hints.isSelfContained())) {
      List<Store> loose =
          arriving.stream().map(store -> store.forget(hints.written()::get)).toList();
      run(head.id(), loose);
      runRange(head.id() + 1, head.loopEnd());
      sketches++;
      return;
    }
    List<Store> initial = new ArrayList<>();
    for (Store store : partitions.entering(head, arriving)) {
      Store start = store;
      for (LinearForm sum : hints.sums()) {
        start = start.track(sum);
      }
      initial.add(start);
    }
    boolean wasDraft = isDraft;
    int sketchesBefore = sketches;
    Map<Integer, Store> invariant = partitions.group(head.id(), initial);
    isDraft = true;
    Map<Integer, Store> next = ascend(head, invariant, initial);
    isDraft = wasDraft;
    // The invariant covers every run, so what one round makes of it does too.
    if ((!isDraft && sketches > sketchesBefore) || !covers(next, invariant)) {
      run(head.id(), List.copyOf(next.values()));
      runRange(head.id() + 1, head.loopEnd());
    }
  }

  /** Grows an invariant until it covers what a round makes of it, and returns the latter. */
  private Map<Integer, Store> ascend(
      Block head, Map<Integer, Store> invariant, List<Store> initial) {
    Map<Integer, Store> next = round(head, invariant, initial);
    long[] hinted = program.hints(head).thresholds().stream().mapToLong(Long::longValue).toArray();
    for (int rounds = 0; !covers(invariant, next); rounds++) {
      long[] thresholds = rounds < THRESHOLD_ROUNDS ? hinted : new long[0];
      BinaryOperator<Store> grow =
          rounds < WIDENING_DELAY
              ? Store::join
              : (old, more) -> old.widen(old.join(more), thresholds);
      next.forEach((key, store) -> invariant.merge(key, store, grow));
      next = round(head, invariant, initial);
    }
    return next;
  }

  /** Runs a loop's blocks once, and returns all that then arrives at its head. */
  private Map<Integer, Store> round(Block head, Map<Integer, Store> start, List<Store> initial) {
    checkpoint.run();
    run(head.id(), List.copyOf(start.values()));
    runRange(head.id() + 1, head.loopEnd());
    List<Store> stores = new ArrayList<>(initial);
    stores.addAll(arriving(head, true));
    return partitions.group(head.id(), stores);
  }

  private static boolean covers(Map<Integer, Store> large, Map<Integer, Store> small) {
    for (Map.Entry<Integer, Store> part : small.entrySet()) {
      Store cover = large.get(part.getKey());
      if (cover == null || !cover.includes(part.getValue())) {
        return false;
      }
    }
    return true;
  }

  private void run(int block, List<Store> arriving) {
    entries.set(block, arriving);
    List<Store> stores = arriving;
    List<Program.Step> steps = program.steps(block);
    for (int i = 0, count = steps.size(); i < count; i++) {
      Program.Step step = steps.get(i);
      Instruction instruction = step.instruction();
      if (instruction instanceof Instruction.Require
          || instruction instanceof Instruction.Observe
          || instruction instanceof Instruction.Keep) {
        reaching.put(instruction, stores);
      }
      stores = after(step, stores);
    }
    exits.set(block, stores);
    work++;
  }

  private List<Store> after(Program.Step step, List<Store> stores) {
    int count = stores.size();
    ArrayList<Store> after = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Store store = stores.get(i);
      charge(store);
      Store result = transfer.step(store, step);
      if (!result.isBottom()) {
        after.add(result);
      }
    }
    return after;
  }

  private void charge(Store store) {
    work += STEP_COST + store.state().weight();
    if (work > budget) {
      throw new LimitExceeded("it needs more than %,d steps".formatted(budget));
    }
  }
}
