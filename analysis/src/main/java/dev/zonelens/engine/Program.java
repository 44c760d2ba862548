package dev.zonelens.engine;

import dev.zonelens.ir.Block;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.LimitExceeded;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Procedure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A procedure made ready to run: without the instructions whose results nothing reads, and with the
 * point at which each variable is last needed.
 */
public final class Program {
  /** Blocks × variables, the size in bits of the tables below. */
  private static final long MAX_TABLE_BITS = 400_000_000;

  /** An instruction, and the variables that are of no use after it. */
  public record Step(Instruction instruction, List<Integer> dying) {}

  private final Procedure procedure;
  private final BitSet[] liveIn;
  private final BitSet[] liveOut;
  private final List<List<Step>> steps = new ArrayList<>();
  private final Map<Integer, LoopHints> hints = new HashMap<>();

  public Program(Procedure procedure) {
    this.procedure = procedure;
    List<Block> blocks = procedure.blocks();
    if ((long) blocks.size() * procedure.variables().size() > MAX_TABLE_BITS) {
      throw new LimitExceeded("it has too many branches and variables");
    }
    liveIn = new BitSet[blocks.size()];
    liveOut = new BitSet[blocks.size()];
    Arrays.setAll(liveIn, id -> new BitSet(0));
    boolean isSettled = false;
    while (!isSettled) {
      isSettled = true;
      for (int id = blocks.size() - 1; id >= 0; id--) {
        BitSet live = scan(blocks.get(id), null);
        isSettled &= !blocks.get(id).isLoopHead() || live.equals(liveIn[id]);
        liveIn[id] = live;
      }
    }
    for (Block block : blocks) {
      List<Step> kept = new ArrayList<>(block.instructions().size());
      scan(block, kept);
      Collections.reverse(kept);
      steps.add(kept);
    }
  }

  public Procedure procedure() {
    return procedure;
  }

  public List<Step> steps(int block) {
    return steps.get(block);
  }

  BitSet liveIn(int block) {
    return liveIn[block];
  }

  BitSet liveOut(int block) {
    return liveOut[block];
  }

  /** The variables that the loop with this head may change. */
  public BitSet writtenIn(Block head) {
    return hints(head).written();
  }

  LoopHints hints(Block head) {
    return hints.computeIfAbsent(head.id(), id -> LoopHints.of(this, head));
  }

  /** Walks a block backwards, and returns what is live at its start. */
  private BitSet scan(Block block, @Nullable List<Step> kept) {
    BitSet live = new BitSet(0);
    for (int successor : block.successors()) {
      live.or(liveIn[successor]);
    }
    if (kept != null) {
      liveOut[block.id()] = (BitSet) live.clone();
    }
    for (int i = block.instructions().size() - 1; i >= 0; i--) {
      Instruction instruction = block.instructions().get(i);
      if (!isNeeded(instruction, live)) {
        continue;
      }
      List<Operand> operands = instruction.operands();
      if (kept != null) {
        kept.add(new Step(instruction, dying(operands, live)));
      }
      if (instruction instanceof Instruction.Definition definition) {
        live.clear(definition.target().id());
      } else if (instruction instanceof Instruction.Invalidate invalidate) {
        live.andNot(invalidate.variables());
      }
      for (Operand operand : operands) {
        for (int term = 0; term < operand.form().size(); term++) {
          live.set(operand.form().variable(term));
        }
      }
    }
    return live;
  }

  private static boolean isNeeded(Instruction instruction, BitSet live) {
    if (instruction instanceof Instruction.Definition definition) {
      return live.get(definition.target().id());
    } else if (instruction instanceof Instruction.Invalidate invalidate) {
      return live.intersects(invalidate.variables());
    }
    return !(instruction instanceof Instruction.Refine refine) || live.get(refine.subject().id());
  }

  private static List<Integer> dying(List<Operand> operands, BitSet live) {
    List<Integer> dying = new ArrayList<>(0);
    for (Operand operand : operands) {
      for (int term = 0; term < operand.form().size(); term++) {
        if (!live.get(operand.form().variable(term))) {
          dying.add(operand.form().variable(term));
        }
      }
    }
    return dying;
  }
}
