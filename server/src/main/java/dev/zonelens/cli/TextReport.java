package dev.zonelens.cli;

import dev.zonelens.report.Check;
import dev.zonelens.report.Observation;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The default report: each finding as a compiler would print it, then the counts. */
final class TextReport implements Report {
  private final Request request;
  private final Writer out;
  private final boolean color;

  TextReport(Request request, Writer out, boolean color) {
    this.request = request;
    this.out = out;
    this.color = color;
  }

  @Override
  public Section layOut(CheckedFile file) {
    DiagnosticText diagnostics = new DiagnosticText(file, color);
    if (request.invariants()) {
      for (Observation statement : file.report().invariants()) {
        List<String> facts = Invariants.words(statement);
        if (!facts.isEmpty()) {
          diagnostics.addInvariant(statement.span(), String.join("; ", facts));
        }
      }
    }
    for (Check check : request.all() ? file.report().checks() : file.failures()) {
      diagnostics.add(check);
    }
    String text = diagnostics.toString();
    return () -> out.write(text);
  }

  @Override
  public void finish(Tally total) throws IOException {
    for (String sentence : Summary.sentences(total, request)) {
      out.write(sentence + "\n");
    }
  }
}
