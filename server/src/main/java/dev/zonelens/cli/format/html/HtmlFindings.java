package dev.zonelens.cli.format.html;

import static dev.zonelens.cli.format.html.Html.escape;

import dev.zonelens.cli.result.CheckedFile;
import dev.zonelens.cli.result.Request;
import dev.zonelens.cli.result.Step;
import dev.zonelens.report.Check;
import dev.zonelens.report.Example;
import dev.zonelens.report.Location;
import dev.zonelens.report.Problem;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.util.Set;

/** The findings and problems of one file, at the top of the page and beside their lines. */
final class HtmlFindings {
  /** How far a quoted line reaches on either side of a check: generated lines can be endless. */
  private static final int REACH = 120;

  private final Request request;
  private final Set<String> wholeFiles;
  private final CheckedFile file;
  private final LineMap source;

  /** A finding at the top of the page. The lower its rank, the worse it is. */
  record Card(boolean isAccepted, int rank, String html) {}

  /**
   * Lays out the findings of a file.
   *
   * @param wholeFiles the names of the files whose every line is on the page
   */
  HtmlFindings(Request request, Set<String> wholeFiles, CheckedFile file) {
    this.request = request;
    this.wholeFiles = wholeFiles;
    this.file = file;
    this.source = file.report().source();
  }

  Card card(Check check) {
    String html =
        "<li class=\"card %s\">%s%s<pre>%s</pre>%s</li>\n"
            .formatted(
                style(check),
                headline(check),
                place(check.span()),
                quote(check.span()),
                causes(check));
    boolean isShown = check.example() != null;
    int rank =
        switch (check.verdict()) {
          case DEFINITE -> isShown ? 0 : 1;
          case POSSIBLE -> isShown ? 2 : 3;
          case UNPROVEN, SAFE, UNREACHABLE -> 4;
        };
    return new Card(file.isAccepted(check), rank, html);
  }

  String card(Problem problem) {
    return "<li class=\"card problem\">" + headline(problem) + place(problem.span()) + "</li>\n";
  }

  String inline(Check check) {
    return "<div class=\"finding "
        + style(check)
        + "\">"
        + headline(check)
        + causes(check)
        + "</div>\n";
  }

  String inline(Problem problem) {
    return "<div class=\"finding problem\">" + headline(problem) + "</div>\n";
  }

  /** The line on which a span starts; what follows the last line break belongs to the last line. */
  int line(Span span) {
    return Math.min(source.line(span.start()), lastLine());
  }

  int lastLine() {
    return source.lineCount() - (source.lineSpan(source.lineCount()).length() == 0 ? 1 : 0);
  }

  /** The class by which the style sheet colours a check. */
  String style(Check check) {
    return file.isAccepted(check) ? check.verdict().id() + " accepted" : check.verdict().id();
  }

  private String headline(Check check) {
    String badge =
        file.isAccepted(check)
            ? "<span class=\"badge\">"
                + (check.suppressed() ? "suppressed" : "baselined")
                + "</span>"
            : Html.badge(check.verdict());
    String label = file.isAccepted(check) ? check.kind().id() : file.label(check);
    return "<p>" + badge + " " + escape(check.message()) + " <small>" + label + "</small></p>";
  }

  private static String headline(Problem problem) {
    return "<p>" + escape(problem.message()) + " <small>" + problem.cause().id() + "</small></p>";
  }

  private String place(Span span) {
    String name = Html.fileName(file.name());
    String link =
        file.hasText()
            ? Html.link(Html.anchor(file.name()) + "-" + line(span), name + ":" + line(span))
            : name;
    return "<p class=\"place\">" + link + Html.folder(file.name()) + "</p>";
  }

  private String quote(Span check) {
    Span line = source.lineSpan(source.line(check.start()));
    int from = Math.max(line.start(), check.start() - REACH);
    int to = Math.min(line.end(), check.start() + 2 * REACH);
    int end = Math.min(check.end(), to);
    String text = source.text();
    return (from > line.start() ? "…" : "")
        + escape(text.substring(from, check.start()).stripLeading())
        + ("<mark>" + escape(text.substring(check.start(), end)) + "</mark>")
        + escape(text.substring(end, to))
        + (to < line.end() ? "…" : "");
  }

  private String causes(Check check) {
    StringBuilder html = new StringBuilder();
    Example example = check.example();
    if (example != null) {
      html.append("<p class=\"example\">").append(escape(example.sentence())).append("</p>");
      // A summary leaves out the statements that prepare a call.
      if (!example.code().strip().endsWith(example.summary() + ";")
          || example.code().strip().contains("\n")) {
        html.append("<pre>").append(escape(example.code().strip())).append("</pre>");
      }
    }
    for (Step step : Step.of(file, check)) {
      html.append("<p class=\"step\">").append(link(step.place())).append(": ");
      html.append(escape(step.message())).append("</p>");
    }
    return html.toString();
  }

  private String link(Location place) {
    String name = request.nameOf(place, file);
    String anchor = Html.anchor(name) + "-" + place.line();
    if (file.holds(place)) {
      return Html.link(anchor, "Line " + place.line());
    }
    String words = Html.fileName(name) + ":" + place.line();
    return wholeFiles.contains(name)
        ? Html.link(anchor, words)
        : "<span title=\"" + escape(name) + "\">" + words + "</span>";
  }
}
