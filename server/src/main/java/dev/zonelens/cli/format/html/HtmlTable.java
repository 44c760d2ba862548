package dev.zonelens.cli.format.html;

import dev.zonelens.cli.result.CheckedFile;
import dev.zonelens.cli.result.Summary;
import dev.zonelens.cli.result.Tally;
import dev.zonelens.report.Check;
import dev.zonelens.report.Verdict;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The verdicts of each file that has a check or a problem, the worst file first. */
final class HtmlTable {
  /** A longer table would push the sources out of sight, so it starts closed. */
  private static final int OPEN_ROWS = 20;

  private static final Comparator<Row> WORST_FIRST =
      Comparator.comparingInt(Row::errors)
          .thenComparingInt(Row::warnings)
          .thenComparingInt(Row::problems)
          .thenComparingInt(Row::unproven)
          .reversed();

  private final List<Row> rows = new ArrayList<>();

  /** A file's row. Its errors and warnings are those that nobody has accepted. */
  record Row(int errors, int warnings, int problems, int unproven, String html) {}

  /**
   * Lays out a row.
   *
   * @param anchor where the file's name leads; null if its source is not on the page
   */
  static Row row(CheckedFile file, @Nullable String anchor) {
    Tally tally = Tally.of(file);
    List<Verdict> live =
        file.findings().where(standing -> !standing.isAccepted()).stream()
            .map(Check::verdict)
            .toList();
    String name = Html.fileName(file.name());
    StringBuilder html = new StringBuilder("<tr><th>");
    html.append(anchor == null ? name : Html.link(anchor, name)).append(Html.folder(file.name()));
    html.append("</th>");
    for (Verdict verdict : Verdict.values()) {
      html.append(
          cell(
              tally.count(verdict),
              verdict.isFault() && live.contains(verdict) ? verdict.id() : ""));
    }
    int problems = file.report().problems().size();
    return new Row(
        Collections.frequency(live, Verdict.DEFINITE),
        Collections.frequency(live, Verdict.POSSIBLE),
        problems,
        tally.count(Verdict.UNPROVEN),
        html.append(cell(problems, "problem")).append("</tr>\n").toString());
  }

  void add(Row row) {
    rows.add(row);
  }

  void write(Writer out) throws IOException {
    if (rows.isEmpty()) {
      return;
    }
    out.write("<h2>Verdicts</h2>\n<dl>\n");
    for (Verdict verdict : Verdict.values()) {
      out.write("<dt>" + Html.badge(verdict) + "</dt><dd>" + meaning(verdict) + "</dd>\n");
    }
    out.write(rows.size() <= OPEN_ROWS ? "</dl>\n<details open>" : "</dl>\n<details>");
    out.write(
        "<summary>" + Summary.count(rows.size(), "file") + " with checks or problems</summary>\n");
    out.write("<table>\n<thead><tr><th>File</th>");
    for (Verdict verdict : Verdict.values()) {
      out.write("<th>" + Html.badge(verdict) + "</th>");
    }
    out.write("<th><span class=\"badge problem\">problems</span></th></tr></thead>\n<tbody>\n");
    rows.sort(WORST_FIRST);
    for (Row row : rows) {
      out.write(row.html());
    }
    out.write("</tbody>\n</table></details>\n");
  }

  private static String meaning(Verdict verdict) {
    return switch (verdict) {
      case SAFE -> "No run fails here.";
      case UNREACHABLE -> "No run gets here.";
      case DEFINITE -> "Every run that gets here fails.";
      case POSSIBLE -> "Not proved, and the code gives evidence of a fault.";
      case UNPROVEN -> "Not proved, and nothing points to a fault.";
    };
  }

  private static String cell(int count, String style) {
    String shown = count == 0 ? "zero" : style;
    return (shown.isEmpty() ? "<td>" : "<td class=\"" + shown + "\">") + count + "</td>";
  }
}
