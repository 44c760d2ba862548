package dev.zonelens.summary;

import dev.zonelens.code.Code;
import dev.zonelens.code.Lowered;
import dev.zonelens.contract.Context;
import dev.zonelens.contract.Obligation;
import dev.zonelens.engine.Attempt;
import dev.zonelens.engine.Strategy;
import dev.zonelens.explain.Facts;
import dev.zonelens.explain.Judgement;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Interest;
import dev.zonelens.ir.Procedure;
import dev.zonelens.ir.pass.graph.Translation;
import dev.zonelens.ir.pass.graph.Watch;
import dev.zonelens.query.Queries;
import dev.zonelens.report.Observation;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The verdicts of one member, whose spans count from its start.
 *
 * @param limit why it was not analysed in full, if it was not
 * @param obligations its preconditions
 */
public record Assessment(
    List<Judgement> checks, @Nullable String limit, List<Obligation> obligations) {
  static final Assessment EMPTY = new Assessment(List.of(), null, List.of());

  /** The verdicts of a member that parses. It throws what the analysis does. */
  public static Assessment of(Queries queries, MemberId id) {
    Lowered code = Objects.requireNonNull(Code.own(queries, id));
    return queries.constant(Reach.class) == Reach.PROJECT
        ? Assessments.complete(queries, code)
        : Assessments.judge(queries, code, new Surroundings(queries, code).build());
  }

  /** What holds at the wanted places of a member that parses. */
  public static List<Observation> observe(Queries queries, MemberId id, Interest wanted) {
    Lowered code = Objects.requireNonNull(Code.own(queries, id));
    Context context =
        new Surroundings(queries, code)
            .withEntry(Callers.entryOf(queries, code))
            .withSummariesAndInvariants(Map.of())
            .build();
    Procedure procedure =
        Translation.of(
                code.routine(), code.usage(), context, new Watch(Watch.Kind.CHECKS, wanted, null))
            .procedure();
    return procedure.instructions(Instruction.Observe.class).isEmpty()
        ? List.of()
        : Facts.of(
            procedure,
            Attempt.toSolve(procedure, queries.constant(Strategy.class), queries::checkpoint)
                .solution());
  }
}
