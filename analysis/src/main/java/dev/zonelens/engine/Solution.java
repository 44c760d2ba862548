package dev.zonelens.engine;

import dev.zonelens.ir.Block;
import dev.zonelens.ir.Instruction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The settled states of a program. Each point has a few stores, which together cover its runs. */
public final class Solution {
  private final Program program;
  private final Transfer transfer;
  private final List<List<Store>> entries;
  private final List<List<Store>> exits;
  private final Map<Instruction, List<Store>> reaching;
  private final Strategy strategy;
  private final long work;
  private final Map<Integer, List<List<Store>>> traces = new HashMap<>();

  Solution(
      Program program,
      Transfer transfer,
      List<List<Store>> entries,
      List<List<Store>> exits,
      Map<Instruction, List<Store>> reaching,
      Strategy strategy,
      long work) {
    this.strategy = strategy;
    this.work = work;
    this.program = program;
    this.transfer = transfer;
    this.entries = entries;
    this.exits = exits;
    this.reaching = reaching;
  }

  public Program program() {
    return program;
  }

  public Strategy strategy() {
    return strategy;
  }

  /** What it took, in cells of a state touched. */
  public long work() {
    return work;
  }

  public Transfer transfer() {
    return transfer;
  }

  /** The stores just before a check or a probe; none if no run gets there. */
  public List<Store> before(Instruction instruction) {
    return reaching.getOrDefault(instruction, List.of());
  }

  /** The stores before a block's step, or at its end for the number of steps. */
  public List<Store> before(int block, int step) {
    if (step == 0) {
      return entries.get(block);
    }
    return step == program.steps(block).size()
        ? exits.get(block)
        : traces.computeIfAbsent(block, this::trace).get(step);
  }

  /** The stores before an instruction of a block, with the ways into that block kept apart. */
  public List<Store> arrivingAt(int block, Instruction point) {
    Block last = program.procedure().blocks().get(block);
    if (last.predecessors().isEmpty() || last.isLoopHead()) {
      return before(point);
    }
    List<Store> arriving = new ArrayList<>();
    for (int predecessor : last.predecessors()) {
      for (Store store : exits.get(predecessor)) {
        Store next = store;
        for (Program.Step step : program.steps(block)) {
          if (step.instruction() == point) {
            break;
          }
          next = transfer.step(next, step);
        }
        arriving.addAll(next.isBottom() ? List.of() : List.of(next));
      }
    }
    return arriving;
  }

  /** Whether any run gets to the end of a block. */
  public boolean isLeft(int block) {
    return !exits.get(block).isEmpty();
  }

  private List<List<Store>> trace(int block) {
    List<List<Store>> trace = new ArrayList<>();
    List<Store> stores = entries.get(block);
    for (Program.Step step : program.steps(block)) {
      trace.add(stores);
      List<Store> after = new ArrayList<>(stores.size());
      for (Store store : stores) {
        Store result = transfer.step(store, step);
        if (!result.isBottom()) {
          after.add(result);
        }
      }
      stores = after;
    }
    return trace;
  }
}
