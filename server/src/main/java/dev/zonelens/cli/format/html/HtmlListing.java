package dev.zonelens.cli.format.html;

import static dev.zonelens.cli.format.html.Html.escape;
import static java.util.stream.Collectors.groupingBy;

import dev.zonelens.cli.result.CheckedFile;
import dev.zonelens.cli.result.Invariants;
import dev.zonelens.report.Check;
import dev.zonelens.report.ClassReport;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.Observation;
import dev.zonelens.report.Problem;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** One file on the HTML page: its source, with each check marked and each finding spelt out. */
final class HtmlListing {
  private final CheckedFile file;
  private final HtmlFindings findings;
  private final BitSet lines;
  private final LineMap source;
  private final String anchor;
  private final List<MemberReport> members;
  private final Innermost<Check> checks;
  private final Map<Integer, List<Check>> checksByEnd;
  private final List<Observation> invariants;
  private final Innermost<Observation> statements;
  private final Map<Span, String> factsByStatement = new HashMap<>();
  private final StringBuilder html = new StringBuilder();

  /** A listing of the lines whose numbers are given. */
  HtmlListing(CheckedFile file, HtmlFindings findings, BitSet lines) {
    this.file = file;
    this.findings = findings;
    this.lines = lines;
    this.source = file.report().source();
    this.anchor = Html.anchor(file.name());
    this.members = file.report().members().stream().filter(m -> isShown(m.span())).toList();
    this.checks = new Innermost<>(file.findings().checks(), Check::span);
    this.checksByEnd = file.findings().checks().stream().collect(groupingBy(c -> c.span().end()));
    this.invariants = members.stream().flatMap(member -> member.invariants().stream()).toList();
    this.statements = new Innermost<>(invariants, Observation::span);
  }

  String html(List<Check> listed) {
    List<Problem> problems = file.report().problems();
    boolean open = !problems.isEmpty() || !listed.stream().allMatch(file::isAccepted);
    // A browser opens a closed section when a link leads to something inside it.
    html.append(open ? "<details open>" : "<details>").append("<summary>");
    html.append(Html.fileName(file.name())).append(Html.folder(file.name())).append("</summary>\n");
    html.append("<div class=\"listing\" id=\"").append(anchor).append("\">\n");
    Map<Integer, List<Check>> findingsAt = byLine(listed, Check::span);
    Map<Integer, List<Problem>> problemsAt = byLine(problems, Problem::span);
    Map<Integer, List<Observation>> statementsAt = byLine(invariants, Observation::span);
    Map<Integer, List<MemberReport>> membersAt = byLine(members, MemberReport::nameSpan);
    Map<Integer, List<ClassReport>> classesAt =
        byLine(file.report().classes(), ClassReport::nameSpan);
    problemsAt.getOrDefault(0, List.of()).forEach(problem -> html.append(findings.inline(problem)));
    int last = findings.lastLine();
    for (int line = lines.nextSetBit(1);
        line >= 0 && line <= last;
        line = lines.nextSetBit(line + 1)) {
      if (line > 1 && !lines.get(line - 1)) {
        html.append("<div class=\"gap\">⋮</div>\n");
      }
      classesAt
          .getOrDefault(line, List.of())
          .forEach(c -> contract("invariant ", Invariants.words(c)));
      membersAt.getOrDefault(line, List.of()).forEach(m -> contract("", Invariants.words(m)));
      line(line, statementsAt.getOrDefault(line, List.of()));
      problemsAt
          .getOrDefault(line, List.of())
          .forEach(problem -> html.append(findings.inline(problem)));
      findingsAt
          .getOrDefault(line, List.of())
          .forEach(check -> html.append(findings.inline(check)));
    }
    return html.append("</div></details>\n").toString();
  }

  private boolean isShown(Span span) {
    int next = lines.nextSetBit(source.line(span.start()));
    return next >= 0 && next <= source.line(span.end());
  }

  private <T> Map<Integer, List<T>> byLine(List<T> items, Function<T, Span> span) {
    return items.stream().collect(groupingBy(item -> findings.line(span.apply(item))));
  }

  private void contract(String lead, List<String> words) {
    if (!words.isEmpty()) {
      html.append("<div class=\"contract\">").append(lead);
      html.append(escape(String.join("; ", words))).append("</div>\n");
    }
  }

  private void line(int number, List<Observation> startingHere) {
    html.append("<div class=\"line\" id=\"")
        .append(anchor)
        .append('-')
        .append(number)
        .append("\"><b");
    String facts = startingHere.isEmpty() ? "" : factsBefore(startingHere.get(0));
    if (!facts.isEmpty()) {
      tip(facts);
    }
    html.append('>').append(number).append("</b><code>");
    Span line = source.lineSpan(number);
    for (int from = line.start(); from < line.end(); ) {
      int to = Math.min(checks.nextChange(from), line.end());
      stretch(new Span(from, to));
      checksByEnd.getOrDefault(to, List.of()).forEach(this::symbol);
      from = to;
    }
    html.append("</code></div>\n");
  }

  /** Checks nest and cross lines, so each stretch of text goes to the innermost check around it. */
  private void stretch(Span stretch) {
    String text = escape(stretch.in(source.text()));
    Check check = checks.at(stretch.start());
    if (check == null) {
      html.append(text);
    } else {
      checkSpan(check, "check", text);
    }
  }

  /** The symbol follows its check, where there is room for one even if checks end together. */
  private void symbol(Check check) {
    checkSpan(check, "mark", "");
  }

  private void checkSpan(Check check, String role, String content) {
    Observation statement = statements.at(check.span().start());
    String facts = statement == null ? "" : factsBefore(statement);
    String requires = check.requires() == null ? "" : "\nSafe if, on entry: " + check.requires();
    html.append("<span class=\"")
        .append(role)
        .append(' ')
        .append(findings.style(check))
        .append('"');
    tip((check.verdict().id() + ": " + check.message() + requires + "\n\n" + facts).strip());
    html.append(content.isEmpty() ? " tabindex=\"0\">" : ">").append(content).append("</span>");
  }

  private void tip(String text) {
    html.append(" data-tip=\"").append(escape(text)).append('"');
  }

  private String factsBefore(Observation statement) {
    return factsByStatement.computeIfAbsent(
        statement.span(),
        span -> {
          List<String> facts = Invariants.words(statement);
          String heading =
              "Before the statement at "
                  + source.line(span.start())
                  + ":"
                  + source.column(span.start());
          return facts.isEmpty() ? "" : heading + "\n  " + String.join("\n  ", facts);
        });
  }
}
