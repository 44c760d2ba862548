package dev.zonelens;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.domain.Domains;
import dev.zonelens.engine.Arithmetic;
import dev.zonelens.engine.Attempt;
import dev.zonelens.engine.Solution;
import dev.zonelens.engine.Strategy;
import dev.zonelens.explain.Facts;
import dev.zonelens.explain.Verdicts;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Procedure;
import dev.zonelens.java.lower.ClassFacts;
import dev.zonelens.java.lower.Lowering;
import dev.zonelens.java.lower.Sites;
import dev.zonelens.java.source.ParsedFile;
import dev.zonelens.java.syntax.Member;
import dev.zonelens.java.syntax.SyntaxProblem;
import dev.zonelens.project.MemberSource;
import dev.zonelens.project.Project;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import dev.zonelens.report.Check;
import dev.zonelens.report.Observation;
import dev.zonelens.report.Problem;
import dev.zonelens.text.Span;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** The results for one member's text. Spans count from its start, so they survive its moving. */
record MemberAnalysis(boolean hasParsed, List<Check> checks, List<Problem> problems) {
  /** The verdicts of a member that exists. */
  record Of(MemberId id) implements Query<MemberAnalysis> {
    @Override
    public MemberAnalysis compute(Queries queries) {
      MemberSource source = Project.member(queries, id);
      if (source == null) {
        Member member = Objects.requireNonNull(ParsedFile.member(queries, id));
        List<Problem> problems =
            member.code().problems().stream().map(MemberAnalysis::problemOf).toList();
        return new MemberAnalysis(false, List.of(), problems);
      }
      try {
        return judge(queries, source);
      } catch (CancellationException e) {
        throw e;
      } catch (RuntimeException | StackOverflowError e) {
        List<Check> checks = Verdicts.unanalysed(Sites.in(source.member()));
        return new MemberAnalysis(true, checks, List.of(internal(source.nameSpan(), e)));
      }
    }
  }

  private static MemberAnalysis judge(Queries queries, MemberSource source) {
    Procedure procedure = lower(source, null);
    List<Instruction.Require> checked = procedure.instructions(Instruction.Require.class);
    if (checked.isEmpty()) {
      return new MemberAnalysis(true, List.of(), List.of());
    }
    Attempt attempt = solve(queries, procedure);
    Solution solution = attempt.solution();
    List<Problem> problems = List.of();
    if (attempt.limit() != null) {
      String outcome = solution == null ? "was not analysed" : "was analysed less precisely";
      String message = "This code %s: %s.".formatted(outcome, attempt.limit());
      problems = List.of(new Problem(source.nameSpan(), Problem.Cause.LIMIT, message));
    }
    String text = source.member().code().text();
    List<Check> checks =
        solution == null
            ? Verdicts.unanalysed(checked.stream().map(Instruction.Require::site).toList())
            : Verdicts.of(solution, () -> attempt.withoutOverflow(queries::checkpoint), text);
    return new MemberAnalysis(true, checks, problems);
  }

  /** Lowers and solves a member again, with probes at the wanted places. */
  static List<Observation> observe(
      Queries queries, MemberId id, BiPredicate<Observation.Kind, Span> wanted) {
    MemberSource source = Project.member(queries, id);
    if (source == null
        || queries.get(new Of(id)).problems.stream()
            .anyMatch(problem -> problem.cause() == Problem.Cause.INTERNAL)) {
      return List.of();
    }
    Procedure procedure = lower(source, wanted);
    return procedure.instructions(Instruction.Observe.class).isEmpty()
        ? List.of()
        : Facts.of(procedure, solve(queries, procedure).solution());
  }

  private static Attempt solve(Queries queries, Procedure procedure) {
    return Attempt.toSolve(procedure, queries.constant(Strategy.class), queries::checkpoint);
  }

  private static Procedure lower(
      MemberSource source, @Nullable BiPredicate<Observation.Kind, Span> wanted) {
    ClassFacts facts = new ClassFacts(MemberAnalysis::rangeAtProbes);
    return Lowering.lower(source.member(), source.owner().scope().file(), facts, wanted);
  }

  private static long @Nullable [] rangeAtProbes(Procedure procedure) {
    Strategy strategy = new Strategy(Domains.product(), Arithmetic.WRAPPING, false, false);
    Solution solution = Attempt.toSolve(procedure, strategy, () -> {}).solution();
    StridedInterval range = solution == null ? StridedInterval.EMPTY : solution.rangeAtProbes();
    return range.isEmpty() ? null : new long[] {range.lo(), range.hi()};
  }

  static Problem problemOf(SyntaxProblem problem) {
    return new Problem(
        problem.span(),
        problem.isLimit() ? Problem.Cause.LIMIT : Problem.Cause.SYNTAX,
        problem.message());
  }

  static Problem internal(Span span, Throwable fault) {
    StackTraceElement[] trace = fault.getStackTrace();
    String where = trace.length == 0 ? "" : " at " + trace[0];
    return new Problem(
        span,
        Problem.Cause.INTERNAL,
        "Zonelens failed on this code, which is a bug: " + fault + where);
  }
}
