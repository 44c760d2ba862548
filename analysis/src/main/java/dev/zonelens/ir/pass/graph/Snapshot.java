package dev.zonelens.ir.pass.graph;

import dev.zonelens.contract.Term;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Operand;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A point at which some terms are kept.
 *
 * @param terms each a variable or a constant
 * @param callee at a call, what is called
 * @param unless a check, if the point matters only in the runs that fail it
 */
public record Snapshot(
    Instruction.Keep point,
    Map<Term, Operand> terms,
    @Nullable MemberId callee,
    Instruction.@Nullable Require unless) {
  static Snapshot of(
      Map<Term, Operand> terms, @Nullable MemberId callee, Instruction.@Nullable Require unless) {
    return new Snapshot(new Instruction.Keep(List.copyOf(terms.values())), terms, callee, unless);
  }
}
