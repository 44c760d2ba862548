package dev.zonelens.explain.evidence;

import dev.zonelens.engine.Store;
import dev.zonelens.engine.Transfer;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Requirement;
import java.util.List;

/**
 * A requirement that is not proved.
 *
 * @param stores the states in which it is tested, the check's earlier requirements having passed
 */
public record Failure(
    Point point, Instruction.Require check, Requirement requirement, List<Store> stores) {
  /** A store at the check, given that the requirements before this one hold. */
  Store pastEarlierRequirements(Store arriving, Transfer transfer) {
    Store store = arriving;
    List<Requirement> all = check.requirements();
    for (Requirement earlier : all.subList(0, all.indexOf(requirement))) {
      store = transfer.assume(store, earlier.condition());
    }
    return store;
  }
}
