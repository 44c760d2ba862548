package dev.zonelens.ir.pass.graph;

import dev.zonelens.contract.Clause;
import dev.zonelens.contract.Effects;
import dev.zonelens.contract.Obligation;
import dev.zonelens.contract.Term;
import dev.zonelens.ir.Block;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Procedure;
import dev.zonelens.ir.tree.Field;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A member's procedure, with what ties it to other code.
 *
 * @param entry the point at which the parameters have been received, with the entry values
 * @param exit the normal exit, with the entry values and those that a caller can name afterwards
 * @param snapshots the other points that were asked for
 * @param obligations the precondition behind each check of a call
 * @param recalled the assumptions of class invariants, each with a field that it is about
 * @param writes what it changes that its callers can see
 * @param alias the path that every {@code return} gives, if there is one
 * @param returnsFresh whether each gives a new array, collection or builder that nothing else holds
 */
public record Graph(
    Procedure procedure,
    Snapshot entry,
    Snapshot exit,
    List<Snapshot> snapshots,
    IdentityHashMap<Instruction.Require, Obligation> obligations,
    IdentityHashMap<Instruction, Field> recalled,
    List<Write> writes,
    int exitBlock,
    @Nullable Term alias,
    boolean returnsFresh) {
  /**
   * An effect in a block.
   *
   * @param isAbrupt whether it happens only when an exception is thrown
   */
  public record Write(int block, Effects effects, boolean isAbrupt) {}

  /** All that some of its writes change. */
  public Effects effects(Predicate<Write> chosen) {
    return Effects.all(writes.stream().filter(chosen).map(Write::effects).toList());
  }

  /** The procedure for the runs that meet some clauses at its entry. */
  public Procedure assuming(List<Clause> clauses) {
    List<Instruction> first = new ArrayList<>();
    for (Instruction instruction : procedure.blocks().get(0).instructions()) {
      first.add(instruction);
      if (instruction == entry.point()) {
        clauses.forEach(
            clause -> first.addAll(Clauses.assumed(clause, entry.terms()::get, new Span(0, 0))));
      }
    }
    List<Block> blocks = new ArrayList<>(procedure.blocks());
    blocks.set(0, blocks.get(0).with(first));
    return new Procedure(blocks, procedure.variables());
  }
}
