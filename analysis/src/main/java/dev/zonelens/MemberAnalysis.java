package dev.zonelens;

import dev.zonelens.engine.Attempt;
import dev.zonelens.engine.Solution;
import dev.zonelens.explain.Facts;
import dev.zonelens.explain.Verdicts;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Procedure;
import dev.zonelens.java.lower.Sites;
import dev.zonelens.java.syntax.Member;
import dev.zonelens.java.syntax.SyntaxProblem;
import dev.zonelens.report.Check;
import dev.zonelens.report.Observation;
import dev.zonelens.report.Problem;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiPredicate;

/** The results for one member's text. Spans count from its start, so they survive its moving. */
final class MemberAnalysis {
  private final Member member;
  private final FileContext context;
  private final List<Problem> problems = new ArrayList<>(0);
  private final boolean hasParsed;
  private final List<Check> checks;

  MemberAnalysis(Member member, FileContext context, Runnable checkpoint) {
    this.member = member;
    this.context = context;
    member.code().problems().forEach(problem -> problems.add(problemOf(problem)));
    this.hasParsed = problems.isEmpty();
    this.checks = hasParsed ? judgeOrReport(checkpoint) : List.of();
  }

  boolean hasParsed() {
    return hasParsed;
  }

  List<Check> checks() {
    return checks;
  }

  List<Problem> problems() {
    return problems;
  }

  private List<Check> judgeOrReport(Runnable checkpoint) {
    try {
      return judge(checkpoint);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      problems.add(internal(nameSpan(), e));
      return Verdicts.unanalysed(Sites.in(member));
    }
  }

  private List<Check> judge(Runnable checkpoint) {
    Procedure procedure = context.lower(member, null);
    List<Instruction.Require> checked = procedure.instructions(Instruction.Require.class);
    if (checked.isEmpty()) {
      return List.of();
    }
    Attempt attempt = Attempt.toSolve(procedure, context.strategy(), checkpoint);
    Solution solution = attempt.solution();
    if (attempt.limit() != null) {
      String outcome = solution == null ? "was not analysed" : "was analysed less precisely";
      problems.add(
          new Problem(
              nameSpan(),
              Problem.Cause.LIMIT,
              "This code %s: %s.".formatted(outcome, attempt.limit())));
    }
    if (solution == null) {
      return Verdicts.unanalysed(checked.stream().map(Instruction.Require::site).toList());
    }
    return Verdicts.of(solution, () -> attempt.withoutOverflow(checkpoint), member.code().text());
  }

  /** Lowers and solves the member again, with probes at the wanted places. */
  List<Observation> observe(BiPredicate<Observation.Kind, Span> wanted) {
    if (problems.stream().anyMatch(problem -> problem.cause() == Problem.Cause.INTERNAL)) {
      return List.of();
    }
    return DeepStack.call(
        () -> {
          Procedure procedure = context.lower(member, wanted);
          return procedure.instructions(Instruction.Observe.class).isEmpty()
              ? List.of()
              : Facts.of(
                  procedure, Attempt.toSolve(procedure, context.strategy(), () -> {}).solution());
        });
  }

  private Span nameSpan() {
    return member.nameSpan().shift(-member.span().start());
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
