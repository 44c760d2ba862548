package dev.zonelens.cli;

import static dev.zonelens.cli.Html.escape;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.zonelens.report.Verdict;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Objects;

/** One self-contained page with no script: a summary by file and verdict, then each source. */
final class HtmlReport implements Report {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Zonelens report</title>
      <style>
      %s</style>
      </head>
      <body>
      <h1>Zonelens report</h1>
      """;

  private final Request request;
  private final Writer out;
  private final StringBuilder rows = new StringBuilder();

  // The summary comes first on the page but is known last, so the sources wait on disk.
  private final FileChannel spool;
  private final Writer sources;

  HtmlReport(Request request, Writer out) throws IOException {
    this.request = request;
    this.out = out;
    spool =
        FileChannel.open(Files.createTempFile("zonelens", ".html"), READ, WRITE, DELETE_ON_CLOSE);
    sources = Channels.newWriter(spool, UTF_8);
  }

  @Override
  public Section layOut(CheckedFile file) {
    Tally tally = Tally.of(file);
    HtmlListing listing = new HtmlListing(file);
    String link = "<a href=\"#" + listing.id() + "\">" + escape(file.name()) + "</a>";
    String row = row(link, tally, file.report().problems().size());
    String section = listing.html();
    return () -> {
      rows.append(row);
      sources.write(section);
    };
  }

  @Override
  public void finish(Tally total) throws IOException {
    out.write(HEAD.formatted(styleSheet()));
    for (String sentence : Summary.sentences(total, request)) {
      out.write("<p>" + escape(sentence) + "</p>\n");
    }
    writeLegend();
    out.write("<table>\n<thead><tr><th>File</th>");
    for (Verdict verdict : Verdict.values()) {
      out.write("<th>" + Html.badge(verdict) + "</th>");
    }
    out.append("<th>problems</th></tr></thead>\n<tbody>\n")
        .append(rows)
        .append("</tbody>\n</table>\n");
    sources.flush();
    Channels.newReader(spool.position(0), UTF_8).transferTo(out);
    out.write("</body>\n</html>\n");
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }

  private void writeLegend() throws IOException {
    out.write("<dl>\n");
    for (Verdict verdict : Verdict.values()) {
      out.write("<dt>" + Html.badge(verdict) + "</dt><dd>" + meaning(verdict) + "</dd>\n");
    }
    out.write("</dl>\n<p>Point at a check for its reason, or at an underlined line number");
    out.write(" for what holds there.</p>\n");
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

  private static String row(String heading, Tally tally, int problems) {
    StringBuilder row = new StringBuilder("<tr><th>").append(heading).append("</th>");
    for (Verdict verdict : Verdict.values()) {
      row.append(cell(tally.count(verdict), verdict.isFault() ? verdict.id() : "count"));
    }
    return row.append(cell(problems, "problem")).append("</tr>\n").toString();
  }

  private static String cell(int count, String style) {
    return "<td class=\"" + (count == 0 ? "zero" : style) + "\">" + count + "</td>";
  }

  private static String styleSheet() throws IOException {
    try (InputStream css = HtmlReport.class.getResourceAsStream("report.css")) {
      return new String(Objects.requireNonNull(css).readAllBytes(), UTF_8);
    }
  }
}
