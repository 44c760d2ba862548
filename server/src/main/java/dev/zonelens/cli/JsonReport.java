package dev.zonelens.cli;

import com.google.gson.stream.JsonWriter;
import dev.zonelens.report.Check;
import dev.zonelens.report.Fact;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.Note;
import dev.zonelens.report.Observation;
import dev.zonelens.report.Problem;
import dev.zonelens.report.Verdict;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Everything that the analysis found, for programs. Fields may be added, but never removed. */
final class JsonReport implements Report {
  private static final int VERSION = 1;

  private final boolean withInvariants;
  private final Writer out;
  private final JsonWriter document;

  JsonReport(Request request, Writer out) throws IOException {
    this.withInvariants = request.invariants();
    this.out = out;
    this.document = Json.document(out).beginObject();
    document.name("version").value(VERSION);
    document.name("domain").value(request.options().domain().id());
    document.name("idealIntegers").value(request.options().idealIntegers());
    document.name("files").beginArray();
  }

  @Override
  public Section layOut(CheckedFile file) {
    FileReport report = file.report();
    LineMap source = report.source();
    String name = file.name();
    List<String> checks =
        report.checks().stream().map(c -> Json.line(json -> check(json, file, c))).toList();
    List<String> problems =
        report.problems().stream().map(p -> Json.line(json -> problem(json, source, p))).toList();
    List<Observation> statements = withInvariants ? report.invariants() : List.of();
    List<String> invariants =
        statements.stream().map(s -> Json.line(json -> invariant(json, source, s))).toList();
    return () -> {
      document.beginObject().name("path").value(name);
      Json.array(document, "checks", checks);
      Json.array(document, "problems", problems);
      if (withInvariants) {
        Json.array(document, "invariants", invariants);
      }
      document.endObject();
    };
  }

  @Override
  public void finish(Tally total) throws IOException {
    document.endArray().name("summary").jsonValue(Json.line(json -> summary(json, total)));
    document.endObject();
    out.write('\n');
  }

  private static void check(JsonWriter json, CheckedFile file, Check check) throws IOException {
    LineMap source = file.report().source();
    range(json, source, check.span());
    json.name("kind").value(check.kind().id());
    json.name("verdict").value(check.verdict().id());
    json.name("message").value(check.message());
    if (check.verdict() == Verdict.UNPROVEN) {
      json.name("obstacle")
          .value(check.obstacle().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    json.name("suppressed").value(check.suppressed());
    json.name("baselined").value(file.isBaselined(check));
    json.name("notes").beginArray();
    for (Note note : check.notes()) {
      range(json.beginObject(), source, note.span());
      json.name("message").value(note.message()).endObject();
    }
    json.endArray();
  }

  private static void problem(JsonWriter json, LineMap source, Problem problem) throws IOException {
    start(json, source, problem.span());
    json.name("cause").value(problem.cause().id());
    json.name("message").value(problem.message());
  }

  private static void invariant(JsonWriter json, LineMap source, Observation statement)
      throws IOException {
    start(json, source, statement.span());
    json.name("reachable").value(statement.reachable());
    json.name("facts").beginArray();
    for (Fact fact : statement.facts()) {
      fact(json, fact);
    }
    json.endArray();
  }

  private static void fact(JsonWriter json, Fact fact) throws IOException {
    json.beginObject().name("terms").beginObject();
    for (Map.Entry<String, Long> term : fact.terms().entrySet()) {
      json.name(term.getKey()).value(term.getValue().longValue());
    }
    json.endObject();
    if (fact.min().isPresent()) {
      json.name("min").value(fact.min().getAsLong());
    }
    if (fact.max().isPresent()) {
      json.name("max").value(fact.max().getAsLong());
    }
    if (fact.modulus() > 1) {
      json.name("modulus").value(fact.modulus()).name("residue").value(fact.residue());
    }
    json.endObject();
  }

  private static void summary(JsonWriter json, Tally total) throws IOException {
    json.name("files").value(total.files()).name("checks").value(total.checks());
    for (Verdict verdict : Verdict.values()) {
      json.name(verdict.id()).value(total.count(verdict));
    }
    json.name("newFindings").value(total.failures());
    json.name("suppressed").value(total.suppressed()).name("baselined").value(total.baselined());
  }

  private static void range(JsonWriter json, LineMap source, Span span) throws IOException {
    start(json, source, span);
    json.name("endLine").value(source.line(span.end()));
    json.name("endColumn").value(source.column(span.end()));
  }

  private static void start(JsonWriter json, LineMap source, Span span) throws IOException {
    json.name("line").value(source.line(span.start()));
    json.name("column").value(source.column(span.start()));
  }
}
