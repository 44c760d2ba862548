package dev.zonelens.example;

import dev.zonelens.code.Code;
import dev.zonelens.code.Declarations;
import dev.zonelens.example.run.Program;
import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Ancestry;
import dev.zonelens.ir.tree.ClassOutline;
import dev.zonelens.ir.tree.Header;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.query.Queries;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The project's code. The running query comes to depend on just what is asked for. */
public record SourceProgram(Queries queries) implements Program {
  /** Each search reads the classes that it runs, so a larger one is treated as not in source. */
  private static final int MAX_MEMBERS = 2_000;

  @Override
  public @Nullable Routine routine(MemberId member) {
    return Code.routine(queries, member);
  }

  @Override
  public @Nullable Header header(MemberId member) {
    return Declarations.header(queries, member);
  }

  @Override
  public @Nullable ClassOutline outline(ClassId type) {
    ClassOutline outline = Code.outline(queries, type);
    return outline == null || outline.members().size() > MAX_MEMBERS ? null : outline;
  }

  @Override
  public @Nullable Ancestry ancestry(ClassId type) {
    return Declarations.ancestry(queries, type);
  }

  @Override
  public @Nullable MemberId implementation(ClassId exact, MemberId method) {
    return Code.implementation(queries, exact, method);
  }

  @Override
  public List<MemberId> mentioning(ClassId inside, String name) {
    return Code.mentioning(queries, inside, name);
  }
}
