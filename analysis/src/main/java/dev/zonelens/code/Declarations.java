package dev.zonelens.code;

import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Ancestry;
import dev.zonelens.ir.tree.Header;
import dev.zonelens.java.lower.Headers;
import dev.zonelens.java.symbols.SourceClass;
import dev.zonelens.java.syntax.Member;
import dev.zonelens.project.Project;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import org.jspecify.annotations.Nullable;

/**
 * Looks up what a caller must know of a class or a member. Each answer is null if it is not in
 * source.
 */
public final class Declarations {
  private Declarations() {}

  private record HeaderOf(MemberId id) implements Query<@Nullable Header> {
    @Override
    public @Nullable Header compute(Queries queries) {
      SourceClass owner = Project.sourceClass(queries, id.owner());
      Member member = owner == null ? null : Project.header(queries, id);
      if (owner != null && member != null) {
        return Headers.of(member.declaration(), owner);
      }
      return owner == null || Code.routine(queries, id) == null ? null : Headers.of(null, owner);
    }
  }

  private record AncestryOf(ClassId id) implements Query<@Nullable Ancestry> {
    @Override
    public @Nullable Ancestry compute(Queries queries) {
      SourceClass symbol = Project.sourceClass(queries, id);
      return symbol == null ? null : Headers.ancestry(symbol);
    }
  }

  public static @Nullable Header header(Queries queries, MemberId id) {
    return queries.get(new HeaderOf(id));
  }

  public static @Nullable Ancestry ancestry(Queries queries, ClassId id) {
    return id.isLocal() ? null : queries.get(new AncestryOf(id));
  }
}
