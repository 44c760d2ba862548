package dev.zonelens.explain.evidence;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.engine.Program;
import dev.zonelens.engine.Solution;
import dev.zonelens.engine.Store;
import dev.zonelens.engine.Transfer;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a path forwards, to see that nothing on it stands in the way of a failure. */
final class Replay {
  private final Solution solution;

  Replay(Solution solution) {
    this.solution = solution;
  }

  /** The path as evidence, if the check can fail at its end. */
  @Nullable Evidence run(Point start, @Nullable Link path, Failure failure) {
    Transfer transfer = solution.transfer();
    List<Store> stores = solution.before(start.block(), start.step());
    List<Evidence.Clue> clues = new ArrayList<>();
    for (Link link = path; link != null && !stores.isEmpty(); link = link.next()) {
      stores = follow(link, stores);
      if (link.clue() != null) {
        clues.add(link.clue());
      }
    }
    Condition fails = failure.requirement().condition().negate();
    List<Store> failing =
        stores.stream()
            .map(store -> transfer.assume(failure.pastEarlierRequirements(store, transfer), fails))
            .filter(store -> !store.isBottom())
            .toList();
    return failing.isEmpty() ? null : new Evidence(clues, failing);
  }

  private List<Store> follow(Link link, List<Store> stores) {
    List<Store> after = new ArrayList<>();
    Program program = solution.program();
    for (Store store : stores) {
      if (link.instruction() != null) {
        Store next = solution.transfer().apply(store, link.instruction());
        after.add(pin(next, link));
      } else {
        int head = link.point().block();
        Store kept = store.forget(program.writtenIn(program.procedure().blocks().get(head))::get);
        solution.before(head, 0).stream().map(kept::meet).reduce(Store::join).ifPresent(after::add);
      }
    }
    after.removeIf(Store::isBottom);
    return after;
  }

  private static Store pin(Store store, Link link) {
    if (link.pinned() == null) {
      return store;
    }
    Store pinned = store.guard(link.pinned(), StridedInterval.ZERO);
    // A loop that overshoots by far never gets to its last round, as the check fails before.
    boolean isLoopTest =
        link.instruction() instanceof Instruction.Assume test
            && test.reason() == Instruction.Reason.LOOP;
    return pinned.isBottom() && isLoopTest ? store : pinned;
  }
}
