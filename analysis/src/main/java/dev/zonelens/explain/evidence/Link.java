package dev.zonelens.explain.evidence;

import dev.zonelens.engine.Affine;
import dev.zonelens.ir.Instruction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A step of a path that leads to a check.
 *
 * @param instruction null where the path goes round a loop any number of times
 * @param pinned a sum that is taken to be 0 after the step
 */
record Link(
    Point point,
    @Nullable Instruction instruction,
    @Nullable Affine pinned,
    Evidence.@Nullable Clue clue,
    @Nullable Link next) {

  /** An instruction that changes nothing, for a step that only pins a value or gives a clue. */
  static final Instruction NOTHING = new Instruction.Inspect(List.of());

  static boolean hasClue(@Nullable Link path) {
    return path != null && (path.clue != null || hasClue(path.next));
  }
}
