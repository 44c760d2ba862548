package dev.zonelens.code;

import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.pass.Usage;
import dev.zonelens.ir.tree.ClassOutline;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.java.lower.Lowering;
import dev.zonelens.java.lower.Outlines;
import dev.zonelens.java.symbols.MethodSymbol;
import dev.zonelens.java.symbols.SourceClass;
import dev.zonelens.project.MemberSource;
import dev.zonelens.project.Project;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks up code. Each answer is null for what is compiled, local or gone, or does not parse. */
public final class Code {
  private static final int BYTES_PER_CHARACTER = 12;

  private Code() {}

  private record LoweredOf(MemberId id) implements Query.Bulky<@Nullable Lowered> {
    @Override
    public @Nullable Lowered compute(Queries queries) {
      MemberSource source = Project.member(queries, id);
      Routine routine =
          source == null ? implicit(queries) : Lowering.lower(id, source.member(), source.owner());
      return routine == null ? null : new Lowered(routine, new Usage(routine.body()));
    }

    private @Nullable Routine implicit(Queries queries) {
      SourceClass owner =
          id.isConstructor() && !Project.members(queries, id.owner()).contains(id)
              ? Project.sourceClass(queries, id.owner())
              : null;
      ClassOutline outline = owner == null ? null : outline(queries, id.owner());
      // A tool may write the constructors of an annotated class.
      return owner == null || outline == null || !outline.isClosed()
          ? null
          : Lowering.implicitConstructor(id, owner);
    }

    @Override
    public long weight(@Nullable Lowered lowered) {
      return lowered == null
          ? 0
          : 1000 + (long) BYTES_PER_CHARACTER * lowered.routine().text().length();
    }
  }

  private record OutlineOf(ClassId id) implements Query<@Nullable ClassOutline> {
    @Override
    public @Nullable ClassOutline compute(Queries queries) {
      SourceClass symbol = Project.sourceClass(queries, id);
      return symbol == null ? null : Outlines.lower(symbol, !symbol.scope().file().isDamaged());
    }
  }

  private record ImplementationOf(ClassId exact, MemberId method)
      implements Query<@Nullable MemberId> {
    @Override
    public @Nullable MemberId compute(Queries queries) {
      SourceClass receiver = Project.sourceClass(queries, exact);
      SourceClass owner = Project.sourceClass(queries, method.owner());
      MethodSymbol found =
          receiver == null || owner == null
              ? null
              : owner.methods(method.name()).candidates().stream()
                  .filter(declared -> declared.id().equals(method))
                  .findFirst()
                  .map(receiver::implementation)
                  .orElse(null);
      return found == null || !found.hasBody() ? null : found.id();
    }
  }

  /** A member's code. It throws what lowering it does. */
  public static @Nullable Lowered own(Queries queries, MemberId id) {
    return queries.get(new LoweredOf(id));
  }

  /**
   * The code of a member that another one rests on, for which a fault in it is just unknown code.
   */
  public static @Nullable Lowered lowered(Queries queries, MemberId id) {
    Lowered lowered = Faults.orNull(() -> own(queries, id));
    return lowered == null || lowered.routine().has(Routine.Trait.BODILESS) ? null : lowered;
  }

  public static @Nullable Routine routine(Queries queries, MemberId id) {
    Lowered lowered = lowered(queries, id);
    return lowered == null ? null : lowered.routine();
  }

  public static @Nullable ClassOutline outline(Queries queries, ClassId id) {
    return id.isLocal() ? null : queries.get(new OutlineOf(id));
  }

  /** The method in source that a call of one runs on an instance of exactly this class. */
  public static @Nullable MemberId implementation(Queries queries, ClassId exact, MemberId method) {
    return queries.get(new ImplementationOf(exact, method));
  }

  /** The members of a class's nest that have a name among their tokens. */
  public static List<MemberId> mentioning(Queries queries, ClassId id, String name) {
    return Project.mentioning(queries, id, name);
  }

  /** The members of the top-level class around a class, and of all its member classes. */
  public static List<MemberId> nestMembers(Queries queries, ClassId id) {
    return Project.nestMembers(queries, id);
  }
}
