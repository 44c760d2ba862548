package dev.zonelens.ir;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The graph of one member. Block 0 is the entry, and the blocks stand in a weak topological order:
 * a loop is a run of consecutive blocks, and the only backward edges go to the head of one.
 *
 * @param variables indexed by their id
 */
public record Procedure(List<Block> blocks, List<Variable> variables) {
  /** The blocks of the loop with this head, inner loops included. */
  public List<Block> loop(Block head) {
    return blocks.subList(head.id(), head.loopEnd() + 1);
  }

  /** Every instruction of one kind, in block order. */
  public <T extends Instruction> List<T> instructions(Class<T> kind) {
    List<T> found = new ArrayList<>();
    for (Block block : blocks) {
      for (Instruction instruction : block.instructions()) {
        if (kind.isInstance(instruction)) {
          found.add(kind.cast(instruction));
        }
      }
    }
    return found;
  }

  /** The variables that the loop with this head may change. */
  public BitSet writtenIn(Block head) {
    BitSet written = new BitSet();
    for (Block block : loop(head)) {
      for (Instruction instruction : block.instructions()) {
        instruction.addWritesTo(written);
      }
    }
    return written;
  }
}
