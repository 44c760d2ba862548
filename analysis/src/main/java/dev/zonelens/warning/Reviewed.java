package dev.zonelens.warning;

import dev.zonelens.example.story.Remark;
import dev.zonelens.explain.Judgement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A check's final verdict.
 *
 * @param remarks the places that a failing run went through, in any member, down to its target
 * @param target for a call, the operation at which that run failed
 */
public record Reviewed(Judgement judgement, List<Remark> remarks, @Nullable Remark target) {
  public static Reviewed asItIs(Judgement judgement) {
    return new Reviewed(judgement, List.of(), null);
  }
}
