package dev.zonelens.warning;

import dev.zonelens.code.Code;
import dev.zonelens.example.Finding;
import dev.zonelens.example.Search;
import dev.zonelens.example.SourceProgram;
import dev.zonelens.example.Target;
import dev.zonelens.example.Witness;
import dev.zonelens.example.run.Program;
import dev.zonelens.example.story.Remark;
import dev.zonelens.example.story.Story;
import dev.zonelens.example.story.Trail;
import dev.zonelens.example.trace.Blame;
import dev.zonelens.example.trace.Failure;
import dev.zonelens.explain.Judgement;
import dev.zonelens.explain.Suspicion;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.query.Queries;
import dev.zonelens.report.Breach;
import dev.zonelens.report.Check;
import dev.zonelens.report.CheckKind;
import dev.zonelens.report.Obstacle;
import dev.zonelens.report.Verdict;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * An open check is a warning if the code itself offers the value that fails it. A run on ordinary
 * input shows that, unless the {@linkplain Blame blame} for it is the caller's. So does a path in
 * the graph that a run bears out. A direct path needs no run, but is dropped if many get through
 * the check and none fails.
 */
public final class Warnings {
  /** How many runs must get through a check to outweigh a path, and for each one that is lost. */
  private static final int CONVINCING_PASSES = 12;

  private static final int PASSES_PER_LOST_RUN = 3;

  private final Program program;
  private final Routine routine;

  private Warnings(Program program, Routine routine) {
    this.program = program;
    this.routine = routine;
  }

  /** The final verdicts of a member's checks, in their order. */
  public static List<Reviewed> review(Queries queries, MemberId member, List<Judgement> checks) {
    Routine routine =
        checks.stream().allMatch(judged -> judged.check().verdict().isProved())
            ? null
            : Code.routine(queries, member);
    if (routine == null) {
      return checks.stream().map(Reviewed::asItIs).toList();
    }
    Warnings warnings = new Warnings(new SourceProgram(queries), routine);
    List<Target> targets =
        checks.stream().filter(warnings::isWorthRunning).map(Warnings::targetOf).toList();
    Iterator<Finding> findings =
        Search.run(warnings.program, routine, targets, queries::checkpoint).iterator();
    return checks.stream()
        .map(
            judged ->
                warnings.isWorthRunning(judged)
                    ? warnings.decide(judged, findings.next())
                    : Reviewed.asItIs(judged))
        .toList();
  }

  private boolean isWorthRunning(Judgement judged) {
    Check check = judged.check();
    // A script does not keep to declared ranges, and no small one makes a number overflow.
    return check.verdict().isFault()
        || (check.verdict() == Verdict.UNPROVEN
            && !judged.site().isCaught()
            && routine.ranges().isEmpty()
            && check.obstacle() != Obstacle.NOT_ANALYSED
            && check.obstacle() != Obstacle.OVERFLOW);
  }

  private static Target targetOf(Judgement judged) {
    Check check = judged.check();
    boolean isCall = check.kind() == CheckKind.PRECONDITION;
    return new Target(
        check.span(),
        isCall,
        !check.verdict().isFault() ? null : isCall ? Breach.NONE : check.breach());
  }

  private Reviewed decide(Judgement judged, Finding finding) {
    Witness witness = finding.witness();
    Suspicion suspicion = judged.suspicion();
    if (judged.check().verdict().isFault()) {
      if (suspicion != null && !stands(suspicion, finding)) {
        return Reviewed.asItIs(
            judged.with(suspicion.otherwise()).requiring(judged.check().requires()));
      }
      return witness == null ? Reviewed.asItIs(judged) : shown(judged, witness);
    }
    return witness == null
            || witness.isMisuse()
            || isLeftToCalls(judged.check(), witness)
            || new Trail(witness.failure()).passesDeclaredRange(program)
        ? Reviewed.asItIs(judged)
        : shown(judged, witness);
  }

  private static boolean stands(Suspicion suspicion, Finding finding) {
    return switch (suspicion.strength()) {
      case BEYOND_RUNS -> true;
      case DIRECT ->
          finding.failures() > 0
              || finding.passes()
                  < Math.max(CONVINCING_PASSES, PASSES_PER_LOST_RUN * finding.lost());
      case INDIRECT -> finding.witness() != null;
    };
  }

  /** What a helper's precondition rules out is warned of at the call that breaks it. */
  private static boolean isLeftToCalls(Check check, Witness witness) {
    return check.requires() != null && Blame.isOnCaller(witness.failure(), witness.frame());
  }

  /**
   * A check with the run that fails it. The graph's words stay if they tell of the same failure.
   */
  private Reviewed shown(Judgement judged, Witness witness) {
    Check check = judged.check();
    Failure failure = witness.failure();
    boolean isCall = check.kind() == CheckKind.PRECONDITION;
    boolean keepsWords =
        check.verdict() == Verdict.DEFINITE
            || (check.verdict().isFault() && !isCall && check.breach() == failure.breach());
    Verdict verdict = check.verdict().isFault() ? check.verdict() : Verdict.POSSIBLE;
    Story story = new Story(failure);
    Check told =
        new Check(
            check.span(),
            check.kind(),
            verdict,
            keepsWords
                ? check.message()
                : isCall ? story.ofCall(check.span(), routine.text()) : story.message(),
            keepsWords ? check.notes() : List.of(),
            verdict == Verdict.POSSIBLE ? Obstacle.EVIDENCE : check.obstacle(),
            false,
            check.requires(),
            null,
            witness.example(),
            failure.breach());
    List<Remark> remarks =
        new Trail(failure)
            .remarks(program).stream()
                .filter(remark -> !keepsWords || !remark.member().equals(routine.id()))
                .filter(
                    remark ->
                        !(remark.member().equals(routine.id())
                            && remark.span().equals(check.span())))
                .toList();
    if (!isCall) {
      return new Reviewed(judged.with(told), remarks, null);
    }
    List<Remark> chain = story.chainFrom(witness.frame());
    List<Remark> all =
        Stream.concat(
                remarks.stream().filter(remark -> chain.stream().noneMatch(remark::covers)),
                chain.stream())
            .toList();
    return new Reviewed(judged.with(told), all, chain.get(chain.size() - 1));
  }
}
