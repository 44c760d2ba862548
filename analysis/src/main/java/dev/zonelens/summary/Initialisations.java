package dev.zonelens.summary;

import dev.zonelens.code.Code;
import dev.zonelens.code.Faults;
import dev.zonelens.code.Lowered;
import dev.zonelens.contract.Effects;
import dev.zonelens.contract.library.Purity;
import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.pass.graph.Graph;
import dev.zonelens.ir.pass.graph.Translation;
import dev.zonelens.ir.pass.graph.Watch;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.ClassOutline;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What initialising a class may change. It needs no summary, so that summaries can rest on it. */
final class Initialisations {
  private Initialisations() {}

  record Of(ClassId id, int depth) implements Query<Effects> {
    @Override
    public Effects compute(Queries queries) {
      ClassOutline outline = Code.outline(queries, id);
      if (outline == null) {
        return Purity.isQuietBase(id) ? Effects.NONE : Effects.UNKNOWN;
      }
      if (!outline.isClosed()
          || outline.has(ClassOutline.Trait.HAS_INTERFACE_STATE)
          || !(outline.superclass() instanceof Type.Named base)) {
        return Effects.UNKNOWN;
      }
      List<Effects> parts = new ArrayList<>(List.of(queries.get(new Of(base.id(), depth))));
      for (ClassOutline.Signature member : outline.members()) {
        if (!parts.get(parts.size() - 1).isUnknown()
            && member.kind() == Body.Kind.INITIALISER
            && member.isStatic()) {
          parts.add(
              Objects.requireNonNullElse(
                  queries.get(new EffectsOf(member.id(), depth)), Effects.UNKNOWN));
        }
      }
      Effects all = Effects.all(parts);
      return all.isUnknown() ? Effects.UNKNOWN : all;
    }
  }

  /** All that a member may change on any path; null if it has no code in sight. */
  record EffectsOf(MemberId id, int depth) implements Query<@Nullable Effects> {
    @Override
    public @Nullable Effects compute(Queries queries) {
      Lowered code = Code.lowered(queries, id);
      return code == null
          ? null
          : Faults.orNull(
              () -> {
                Graph graph =
                    Translation.of(
                        code.routine(),
                        code.usage(),
                        Surroundings.bare(queries, code, depth),
                        Watch.CHECKS);
                return graph.effects(write -> true);
              });
    }
  }
}
