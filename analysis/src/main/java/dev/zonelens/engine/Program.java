package dev.zonelens.engine;

import dev.zonelens.ir.Block;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.LimitExceeded;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Procedure;
import dev.zonelens.linear.LinearForm;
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

  private static final int[] NONE = {};

  /** An instruction, and the variables that are of no use after it. */
  public static final class Step {
    private final Instruction instruction;
    final int[] dying;

    private Step(Instruction instruction, int[] dying) {
      this.instruction = instruction;
      this.dying = dying;
    }

    public Instruction instruction() {
      return instruction;
    }

    boolean ends(int variable) {
      for (int dead : dying) {
        if (dead == variable) {
          return true;
        }
      }
      return false;
    }
  }

  private final Procedure procedure;
  private final BitSet[] liveIn;
  private final BitSet[] liveOut;
  private final List<List<Step>> steps = new ArrayList<>();
  private final Map<Integer, LoopHints> hints = new HashMap<>();

  private @Nullable Partitions flags;

  public Program(Procedure procedure) {
    this.procedure = procedure;
    List<Block> blocks = procedure.blocks();
    if ((long) blocks.size() * procedure.variables().size() > MAX_TABLE_BITS) {
      throw new LimitExceeded("it has too many branches and variables");
    }
    liveIn = new BitSet[blocks.size()];
    liveOut = new BitSet[blocks.size()];
    Arrays.setAll(liveIn, id -> new BitSet(0));
    // Without a loop, the one pass that keeps the steps finds all that is live.
    boolean isSettled = blocks.stream().noneMatch(Block::isLoopHead);
    while (!isSettled) {
      isSettled = true;
      for (int id = blocks.size() - 1; id >= 0; id--) {
        BitSet live = scan(blocks.get(id), null);
        isSettled &= !blocks.get(id).isLoopHead() || live.equals(liveIn[id]);
        liveIn[id] = live;
      }
    }
    for (int id = blocks.size() - 1; id >= 0; id--) {
      ArrayList<Step> kept = new ArrayList<>(blocks.get(id).instructions().size());
      liveIn[id] = scan(blocks.get(id), kept);
      Collections.reverse(kept);
      steps.add(kept);
    }
    Collections.reverse(steps);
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

  /** How the states are parted by its flags. */
  Partitions flags() {
    if (flags == null) {
      flags = Partitions.onFlags(this);
    }
    return flags;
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
      liveOut[block.id()] = new BitSet(0);
      liveOut[block.id()].or(live);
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
      for (int k = 0, count = operands.size(); k < count; k++) {
        operands.get(k).form().addVariablesTo(live);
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

  private static int[] dying(List<Operand> operands, BitSet live) {
    int[] dying = NONE;
    for (int k = 0, count = operands.size(); k < count; k++) {
      LinearForm form = operands.get(k).form();
      for (int term = 0; term < form.size(); term++) {
        if (!live.get(form.variable(term))) {
          dying = Arrays.copyOf(dying, dying.length + 1);
          dying[dying.length - 1] = form.variable(term);
        }
      }
    }
    return dying;
  }
}
