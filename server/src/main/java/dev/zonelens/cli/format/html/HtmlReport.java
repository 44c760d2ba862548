package dev.zonelens.cli.format.html;

import static dev.zonelens.cli.format.html.Html.escape;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.zonelens.cli.format.html.HtmlFindings.Card;
import dev.zonelens.cli.result.CheckedFile;
import dev.zonelens.cli.result.Report;
import dev.zonelens.cli.result.Request;
import dev.zonelens.cli.result.Summary;
import dev.zonelens.cli.result.Tally;
import dev.zonelens.files.PathNames;
import dev.zonelens.report.Check;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One self-contained page with no script: the findings, the verdicts by file, then the sources. */
public final class HtmlReport implements Report {
  /**
   * Up to this many bytes of source are shown whole unasked; their page is about four times that.
   */
  private static final long SMALL_PROJECT = 500_000;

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
  private final boolean isWhole;
  private final Set<String> wholeFiles;
  private final List<Card> cards = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();
  private final HtmlTable table = new HtmlTable();

  // The findings come first on the page but are known last, so the sources wait on disk.
  private final FileChannel spool;
  private final Writer sources;

  public HtmlReport(Request request, Writer out) throws IOException {
    this.request = request;
    this.out = out;
    long bytes = request.files().stream().mapToLong(file -> file.toFile().length()).sum();
    isWhole = request.wants(Request.Detail.ALL) || bytes <= SMALL_PROJECT;
    wholeFiles =
        isWhole
            ? request.files().stream().map(PathNames::of).collect(Collectors.toSet())
            : Set.of();
    spool =
        FileChannel.open(Files.createTempFile("zonelens", ".html"), READ, WRITE, DELETE_ON_CLOSE);
    sources = Channels.newWriter(spool, UTF_8);
  }

  @Override
  public Section layOut(CheckedFile file) {
    List<Check> listed = request.findingsOf(file);
    HtmlFindings findings = new HtmlFindings(request, wholeFiles, file);
    List<Card> ownCards = listed.stream().map(findings::card).toList();
    List<String> ownProblems = file.report().problems().stream().map(findings::card).toList();
    boolean isWholeFile = wholeFiles.contains(file.name());
    BitSet lines = isWholeFile ? Excerpts.whole(file) : Excerpts.of(file, listed);
    String listing = lines.isEmpty() ? "" : new HtmlListing(file, findings, lines).html(listed);
    HtmlTable.Row row = HtmlTable.row(file, lines.isEmpty() ? null : landing(file, listed, lines));
    boolean hasRow = !file.findings().checks().isEmpty() || !ownProblems.isEmpty();
    return () -> {
      cards.addAll(ownCards);
      problems.addAll(ownProblems);
      if (hasRow) {
        table.add(row);
      }
      sources.write(listing);
    };
  }

  /** Where a file's link leads: past its licence and imports, to what there is to see. */
  private static String landing(CheckedFile file, List<Check> listed, BitSet lines) {
    String anchor = Html.anchor(file.name());
    return Stream.of(
            listed.stream().filter(check -> !file.isAccepted(check)),
            listed.stream(),
            file.findings().checks().stream())
        .flatMap(checks -> checks.map(check -> file.report().source().line(check.span().start())))
        .filter(lines::get)
        .findFirst()
        .map(line -> anchor + "-" + line)
        .orElse(anchor);
  }

  @Override
  public void finish(Tally total) throws IOException {
    out.write(HEAD.formatted(styleSheet()));
    for (String sentence : Summary.sentences(total, request)) {
      out.write("<p>" + escape(sentence) + "</p>\n");
    }
    writeFindings();
    if (!problems.isEmpty()) {
      out.write("<h2>" + Summary.count(problems.size(), "problem") + "</h2>\n" + list(problems));
    }
    table.write(out);
    sources.flush();
    if (spool.size() > 0) {
      out.write("<h2>Sources</h2>\n<p class=\"hint\">Point at a check for its reason, or at an");
      out.write(" underlined line number for what holds there.");
      out.write(
          isWhole
              ? ""
              : " This is the code around the findings; <code>--all</code> adds the rest.");
      out.write("</p>\n");
      Channels.newReader(spool.position(0), UTF_8).transferTo(out);
    }
    out.write("</body>\n</html>\n");
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }

  private void writeFindings() throws IOException {
    cards.sort(Comparator.comparingInt(Card::rank));
    List<String> live = cards.stream().filter(card -> !card.isAccepted()).map(Card::html).toList();
    List<String> accepted = cards.stream().filter(Card::isAccepted).map(Card::html).toList();
    String noun = accepted.isEmpty() ? "finding" : "new finding";
    out.write(
        "<h2>"
            + (live.isEmpty() ? "No " + noun + "s" : Summary.count(live.size(), noun))
            + "</h2>\n");
    out.write(live.isEmpty() ? "" : list(live));
    if (!accepted.isEmpty()) {
      out.write(
          "<details><summary>"
              + Summary.count(accepted.size(), "accepted finding")
              + "</summary>\n");
      out.write(list(accepted) + "</details>\n");
    }
  }

  private static String list(List<String> items) {
    return "<ol class=\"cards\">\n" + String.join("", items) + "</ol>\n";
  }

  private static String styleSheet() throws IOException {
    try (InputStream css = HtmlReport.class.getResourceAsStream("report.css")) {
      return new String(Objects.requireNonNull(css).readAllBytes(), UTF_8);
    }
  }
}
