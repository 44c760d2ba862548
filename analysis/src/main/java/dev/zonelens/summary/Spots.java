package dev.zonelens.summary;

import dev.zonelens.code.Code;
import dev.zonelens.code.Faults;
import dev.zonelens.code.Lowered;
import dev.zonelens.contract.Obligation;
import dev.zonelens.ir.Excerpt;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import dev.zonelens.text.Span;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Names checks in a way that edits elsewhere in their member leave alone. */
public final class Spots {
  private Spots() {}

  static Obligation.Spot of(Routine routine, Span span) {
    String text = Excerpt.of(routine.text(), span);
    return new Obligation.Spot(routine.id(), text, alike(routine, text).headSet(span).size());
  }

  /** Where a spot lies in its member; null if that has changed. */
  public static @Nullable Span spanOf(Queries queries, Obligation.Spot spot) {
    return queries.get(new SpanOf(spot));
  }

  private record SpanOf(Obligation.Spot spot) implements Query<@Nullable Span> {
    @Override
    public @Nullable Span compute(Queries queries) {
      return find(queries, spot);
    }
  }

  private static @Nullable Span find(Queries queries, Obligation.Spot spot) {
    Lowered code = Faults.orNull(() -> Code.own(queries, spot.member()));
    return code == null
        ? null
        : alike(code.routine(), spot.text()).stream()
            .skip(spot.occurrence())
            .findFirst()
            .orElse(null);
  }

  private static SortedSet<Span> alike(Routine routine, String text) {
    SortedSet<Span> spans = new TreeSet<>();
    routine.ranges().forEach(range -> spans.add(range.span()));
    routine
        .body()
        .walk(
            node ->
                spans.addAll(
                    node instanceof Expr
                            && !text.isEmpty()
                            && routine.text().startsWith(text.substring(0, 1), node.span().start())
                        ? Set.of(node.span())
                        : Set.of()));
    spans.removeIf(span -> !Excerpt.of(routine.text(), span).equals(text));
    return spans;
  }
}
