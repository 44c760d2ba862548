package dev.zonelens.ir;

import java.util.List;

/**
 * Instructions that run in order, after which control passes to any one successor.
 *
 * @param loopEnd for a loop's head, the loop's last block; otherwise −1
 */
public record Block(
    int id,
    List<Instruction> instructions,
    List<Integer> predecessors,
    List<Integer> successors,
    int loopEnd) {
  public Block with(List<Instruction> others) {
    return new Block(id, others, predecessors, successors, loopEnd);
  }

  public boolean isLoopHead() {
    return loopEnd >= 0;
  }
}
