package dev.zonelens.code;

import dev.zonelens.ir.pass.Usage;
import dev.zonelens.ir.tree.Routine;
import org.jspecify.annotations.Nullable;

/** A routine with its usage, which refers to that very tree. */
public record Lowered(Routine routine, Usage usage) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Lowered lowered && routine.equals(lowered.routine);
  }

  @Override
  public int hashCode() {
    return routine.id().hashCode();
  }
}
