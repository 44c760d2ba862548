package dev.zonelens;

import dev.zonelens.id.MemberId;
import dev.zonelens.java.source.ParsedFile;
import dev.zonelens.java.syntax.SourceSyntax;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import dev.zonelens.report.Check;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.Note;
import dev.zonelens.report.Problem;
import dev.zonelens.report.Suppression;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The results of a file's members, at their places in its text. */
record FileAnalysis(List<Placed> members, List<Problem> problems, List<Suppression> suppressions) {
  private static final int BYTES_PER_CHECK = 150;

  /** One member's results, with spans that count from the start of the file. */
  record Placed(MemberId id, String name, Span span, Span nameSpan, List<Check> checks) {}

  record Of(Path file) implements Query.Bulky<FileAnalysis> {
    @Override
    public FileAnalysis compute(Queries queries) {
      ParsedFile parsed = ParsedFile.whole(queries, file);
      List<Placed> members = new ArrayList<>();
      List<Problem> problems = new ArrayList<>();
      parsed.syntax().problems().forEach(each -> problems.add(MemberAnalysis.problemOf(each)));
      parsed
          .members()
          .forEach(
              (id, member) -> {
                MemberAnalysis analysis = queries.get(new MemberAnalysis.Of(id));
                int start = member.span().start();
                for (Problem each : analysis.problems()) {
                  problems.add(new Problem(each.span().shift(start), each.cause(), each.message()));
                }
                if (analysis.hasParsed()) {
                  List<Check> checks =
                      analysis.checks().stream()
                          .map(c -> placed(c, start, parsed.syntax()))
                          .toList();
                  members.add(
                      new Placed(id, member.name(), member.span(), member.nameSpan(), checks));
                }
              });
      problems.sort(Comparator.comparing(Problem::span));
      return new FileAnalysis(
          List.copyOf(members), List.copyOf(problems), parsed.syntax().suppressions());
    }

    @Override
    public long weight(FileAnalysis analysis) {
      return BYTES_PER_CHECK * analysis.members.stream().mapToLong(m -> 1 + m.checks.size()).sum();
    }
  }

  private static Check placed(Check check, int start, SourceSyntax syntax) {
    Span span = check.span().shift(start);
    return new Check(
        span,
        check.kind(),
        check.verdict(),
        check.message(),
        check.notes().stream()
            .map(note -> new Note(note.span().shift(start), note.message()))
            .toList(),
        check.obstacle(),
        !check.verdict().isProved() && syntax.suppresses(span, check.kind().id()));
  }

  FileReport report(String text, Revisit revisit) {
    return new FileReport(
        new LineMap(text),
        members.stream().<MemberReport>map(member -> new PlacedMember(member, revisit)).toList(),
        problems,
        List.of(),
        suppressions);
  }
}
