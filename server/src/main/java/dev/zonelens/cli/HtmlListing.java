package dev.zonelens.cli;

import static dev.zonelens.cli.Html.escape;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;

import dev.zonelens.report.Check;
import dev.zonelens.report.Note;
import dev.zonelens.report.Observation;
import dev.zonelens.report.Problem;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;

/** One file on the HTML page: its source, with each check marked and each finding spelt out. */
final class HtmlListing {
  private final CheckedFile file;
  private final LineMap source;
  private final String id;
  private final Innermost<Check> checks;
  private final Map<Integer, List<Check>> checksByEnd;
  private final Innermost<Observation> statements;
  private final Map<Span, String> factsByStatement = new HashMap<>();
  private final StringBuilder html = new StringBuilder();

  HtmlListing(CheckedFile file) {
    this.file = file;
    this.source = file.report().source();
    this.id = "f" + UUID.nameUUIDFromBytes(file.name().getBytes(UTF_8)).toString().substring(24);
    this.checks = new Innermost<>(file.report().checks(), Check::span);
    this.checksByEnd = file.report().checks().stream().collect(groupingBy(c -> c.span().end()));
    this.statements = new Innermost<>(file.report().invariants(), Observation::span);
  }

  /** The anchor of the file, the same in every run. */
  String id() {
    return id;
  }

  String html() {
    List<Problem> problems = file.report().problems();
    boolean open = !file.failures().isEmpty() || !problems.isEmpty();
    // A browser opens a closed section when a link leads to something inside it.
    html.append(open ? "<details open>" : "<details>");
    html.append("<summary>").append(escape(file.name())).append("</summary>\n");
    html.append("<div class=\"listing\" id=\"").append(id).append("\">\n");
    problems.forEach(this::problem);
    Map<Integer, List<Check>> findings = byLine(file.findings(), Check::span);
    Map<Integer, List<Observation>> starts = byLine(file.report().invariants(), Observation::span);
    for (int line = 1; line <= lastLine(); line++) {
      line(line, starts.getOrDefault(line, List.of()));
      findings.getOrDefault(line, List.of()).forEach(this::finding);
    }
    return html.append("</div></details>\n").toString();
  }

  private int lastLine() {
    return source.lineCount() - (source.lineSpan(source.lineCount()).length() == 0 ? 1 : 0);
  }

  private <T> Map<Integer, List<T>> byLine(List<T> items, Function<T, Span> span) {
    return items.stream().collect(groupingBy(item -> source.line(span.apply(item).start())));
  }

  private void line(int number, List<Observation> startingHere) {
    html.append("<div class=\"line\" id=\"").append(anchor(number)).append("\"><b");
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
    html.append("<span class=\"").append(role).append(' ').append(check.verdict().id()).append('"');
    tip((check.verdict().id() + ": " + check.message() + "\n\n" + facts).strip());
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

  private void finding(Check check) {
    html.append("<div class=\"finding ").append(check.verdict().id()).append("\">");
    html.append(Html.badge(check.verdict())).append(' ').append(escape(check.message()));
    html.append(" <small>").append(file.label(check)).append("</small>");
    for (Note note : check.notes()) {
      html.append("<br>").append(link(note.span())).append(escape(note.message()));
    }
    html.append("</div>\n");
  }

  private void problem(Problem problem) {
    html.append("<div class=\"finding problem\">")
        .append(file.hasText() ? link(problem.span()) : "");
    html.append(escape(problem.message()));
    html.append(" <small>").append(problem.cause().id()).append("</small></div>\n");
  }

  private String link(Span place) {
    int line = Math.min(source.line(place.start()), lastLine());
    return "<a href=\"#" + anchor(line) + "\">Line " + line + "</a>: ";
  }

  private String anchor(int line) {
    return id + "-" + line;
  }
}
