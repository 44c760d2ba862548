package dev.zonelens.ir;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lays out a procedure's blocks in the order in which they are placed. It also follows which marks
 * are set on every path so far.
 */
public final class GraphBuilder {
  /** A block, which may be jumped to before it is placed. */
  public static final class Label {
    private final List<Label> successors = new ArrayList<>(2);
    private final List<Object> steps = new ArrayList<>();
    private @Nullable BitSet marks;
    private int id = -1;
    private int loopEnd = -1;
  }

  /** A position whose instructions, if any, are decided later. */
  public static final class Slot {
    private final Label block;
    private List<Instruction> instructions = List.of();

    private Slot(Label block) {
      this.block = block;
    }

    public void fill(Instruction instruction) {
      fill(List.of(instruction));
    }

    public void fill(List<Instruction> decided) {
      instructions = decided;
    }

    public int block() {
      return block.id;
    }
  }

  private final List<Label> placed = new ArrayList<>();
  private Label current = new Label();
  private BitSet marks = new BitSet();
  private boolean open;

  public GraphBuilder() {
    place(current);
  }

  public void add(Instruction instruction) {
    openBlock().steps.add(instruction);
  }

  public Slot reserve() {
    Slot slot = new Slot(openBlock());
    openBlock().steps.add(slot);
    return slot;
  }

  /** Starts the given block; control falls into it unless it has just jumped away. */
  public void place(Label label) {
    jump(label);
    label.id = placed.size();
    placed.add(label);
    current = label;
    marks = label.marks == null ? new BitSet() : label.marks;
    label.marks = null;
    open = true;
  }

  public void jump(Label target) {
    if (open) {
      link(target);
      open = false;
    }
  }

  /** Ends the path. */
  public void stop() {
    open = false;
  }

  /** Lets control either go to the target or carry on. */
  public void fork(Label target) {
    if (open) {
      link(target);
      place(new Label());
    }
  }

  /** Jumps back to a placed label, which becomes the head of a loop that ends here. */
  public void closeLoop(Label head) {
    jump(head);
    head.loopEnd = current.id;
  }

  public void mark(int mark) {
    marks.set(mark);
  }

  /** Whether a mark is set on every path to here. */
  public boolean isMarked(int mark) {
    return marks.get(mark);
  }

  public void unmark(int mark) {
    marks.clear(mark);
  }

  /** Those of some marks that are set on every path to here. */
  public BitSet marksAmong(BitSet chosen) {
    BitSet both = (BitSet) chosen.clone();
    both.and(marks);
    return both;
  }

  /** The variables that the instructions so far may change, after a position. */
  public BitSet writtenAfter(Slot position) {
    BitSet written = new BitSet();
    boolean isAfter = false;
    for (Label label : placed) {
      for (Object step : label.steps) {
        if (isAfter) {
          instructionsOf(step).forEach(instruction -> instruction.addWritesTo(written));
        }
        isAfter |= step == position;
      }
    }
    return written;
  }

  private static List<Instruction> instructionsOf(Object step) {
    return step instanceof Slot slot ? slot.instructions : List.of((Instruction) step);
  }

  public List<Block> build() {
    List<Block> blocks = new ArrayList<>(placed.size());
    for (Label label : placed) {
      List<Instruction> instructions = new ArrayList<>(label.steps.size());
      for (Object step : label.steps) {
        if (step instanceof Slot slot) {
          instructions.addAll(slot.instructions);
        } else {
          instructions.add((Instruction) step);
        }
      }
      blocks.add(
          new Block(label.id, instructions, new ArrayList<>(2), new ArrayList<>(2), label.loopEnd));
    }
    for (Label label : placed) {
      for (Label successor : label.successors) {
        blocks.get(label.id).successors().add(successor.id);
        blocks.get(successor.id).predecessors().add(label.id);
      }
    }
    return blocks;
  }

  private void link(Label target) {
    if (!current.successors.contains(target)) {
      current.successors.add(target);
    }
    if (target.id >= 0) {
      return;
    }
    if (target.marks == null) {
      target.marks = (BitSet) marks.clone();
    } else {
      target.marks.and(marks);
    }
  }

  /** Code after a jump gets a block that nothing leads to. */
  private Label openBlock() {
    if (!open) {
      place(new Label());
    }
    return current;
  }
}
