package dev.zonelens;

import dev.zonelens.explain.Verdicts;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.Interest;
import dev.zonelens.java.lower.Sites;
import dev.zonelens.java.source.ParsedFile;
import dev.zonelens.java.syntax.Member;
import dev.zonelens.java.syntax.SyntaxProblem;
import dev.zonelens.project.MemberSource;
import dev.zonelens.project.Project;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import dev.zonelens.report.Observation;
import dev.zonelens.report.Problem;
import dev.zonelens.summary.Assessment;
import dev.zonelens.text.Span;
import dev.zonelens.warning.Reviewed;
import dev.zonelens.warning.Warnings;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;

/** The results for one member's text. Spans count from its start, so they survive its moving. */
record MemberAnalysis(boolean hasParsed, List<Reviewed> checks, List<Problem> problems) {
  private static final MemberAnalysis NOTHING = new MemberAnalysis(true, List.of(), List.of());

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
      if (!source.member().code().mayOperate()) {
        return NOTHING;
      }
      try {
        return judge(queries, source);
      } catch (CancellationException e) {
        throw e;
      } catch (RuntimeException | StackOverflowError e) {
        List<Reviewed> checks =
            Verdicts.unanalysed(Sites.in(source.member())).stream().map(Reviewed::asItIs).toList();
        return new MemberAnalysis(true, checks, List.of(internal(source.nameSpan(), e)));
      }
    }
  }

  private static MemberAnalysis judge(Queries queries, MemberSource source) {
    Assessment assessment = Assessment.of(queries, source.id());
    String limit = assessment.limit();
    if (limit == null && assessment.checks().isEmpty()) {
      return NOTHING;
    }
    return new MemberAnalysis(
        true,
        queries.constant(Options.class).findsExamples()
            ? Warnings.review(queries, source.id(), assessment.checks())
            : assessment.checks().stream().map(Reviewed::asItIs).toList(),
        limit == null
            ? List.of()
            : List.of(new Problem(source.nameSpan(), Problem.Cause.LIMIT, limit)));
  }

  /** Lowers and solves a member again, with probes at the wanted places. */
  static List<Observation> observe(Queries queries, MemberId id, Interest wanted) {
    MemberSource source = Project.member(queries, id);
    if (source == null
        || queries.get(new Of(id)).problems.stream()
            .anyMatch(problem -> problem.cause() == Problem.Cause.INTERNAL)) {
      return List.of();
    }
    return Assessment.observe(queries, id, wanted);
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
