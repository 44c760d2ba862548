package dev.zonelens;

import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import dev.zonelens.java.source.ParsedFile;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import dev.zonelens.report.Check;
import dev.zonelens.report.ClassReport;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.Problem;
import dev.zonelens.report.Suppression;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The results of a file's members, at their places in its text. */
record FileAnalysis(
    List<Placed> members,
    List<Problem> problems,
    Map<ClassId, Span> classes,
    List<Suppression> suppressions) {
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
                          .map(judged -> new Placement(queries, parsed).placed(judged, start))
                          .toList();
                  members.add(
                      new Placed(id, member.name(), member.span(), member.nameSpan(), checks));
                }
              });
      problems.sort(Comparator.comparing(Problem::span));
      return new FileAnalysis(
          List.copyOf(members),
          List.copyOf(problems),
          parsed.classNames(),
          parsed.syntax().suppressions());
    }

    @Override
    public long weight(FileAnalysis analysis) {
      return BYTES_PER_CHECK * analysis.members.stream().mapToLong(m -> 1 + m.checks.size()).sum();
    }
  }

  FileReport report(String text, Revisit revisit) {
    return new FileReport(
        new LineMap(text),
        members.stream().<MemberReport>map(member -> new PlacedMember(member, revisit)).toList(),
        problems,
        classes.entrySet().stream()
            .<ClassReport>map(named -> new PlacedClass(named.getKey(), named.getValue(), revisit))
            .toList(),
        suppressions);
  }
}
