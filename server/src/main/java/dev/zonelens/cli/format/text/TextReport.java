package dev.zonelens.cli.format.text;

import dev.zonelens.cli.result.CheckedFile;
import dev.zonelens.cli.result.Invariants;
import dev.zonelens.cli.result.Report;
import dev.zonelens.cli.result.Request;
import dev.zonelens.cli.result.Request.Detail;
import dev.zonelens.cli.result.Stale;
import dev.zonelens.cli.result.Summary;
import dev.zonelens.cli.result.Tally;
import dev.zonelens.cli.terminal.TerminalText;
import dev.zonelens.report.Check;
import dev.zonelens.report.FileReport;
import dev.zonelens.text.Span;
import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The default report: each finding as a compiler would print it, then the counts. */
public final class TextReport implements Report {
  private final Request request;
  private final Writer out;
  private final boolean color;

  public TextReport(Request request, Writer out, boolean color) {
    this.request = request;
    this.out = out;
    this.color = color;
  }

  private record Statement(Span span, String label, List<String> words) {}

  @Override
  public Section layOut(CheckedFile file) {
    DiagnosticText diagnostics = new DiagnosticText(file, color);
    if (request.wants(Detail.INVARIANTS)) {
      statements(file.report())
          .filter(statement -> !statement.words().isEmpty())
          .sorted(Comparator.comparingInt(statement -> statement.span().start()))
          .forEach(s -> diagnostics.addFacts(s.span(), s.label(), String.join("; ", s.words())));
    }
    List<Check> listed =
        request.wants(Detail.ALL)
            ? request.checksOf(file)
            : file.findings().where(standing -> !standing.isAccepted());
    listed.forEach(check -> diagnostics.add(check, request));
    String text = diagnostics.toString();
    return () -> out.write(text);
  }

  private static Stream<Statement> statements(FileReport report) {
    return Stream.of(
            report.classes().stream()
                .map(c -> new Statement(c.nameSpan(), "class invariant", Invariants.words(c))),
            report.members().stream()
                .map(m -> new Statement(m.nameSpan(), "contract", Invariants.words(m))),
            report.invariants().stream()
                .map(o -> new Statement(o.span(), "invariant", Invariants.words(o))))
        .flatMap(Function.identity());
  }

  @Override
  public void finish(Tally total) throws IOException {
    if (request.wants(Detail.STALE)) {
      for (Stale item : total.stale()) {
        String place =
            item.path() + (item.line() > 0 ? ":" + item.line() + ":" + item.column() : "");
        out.write(TerminalText.printable(place + ": stale: " + item.message()) + "\n");
      }
    }
    for (String sentence : Summary.sentences(total, request)) {
      out.write(sentence + "\n");
    }
  }
}
