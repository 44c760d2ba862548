package dev.zonelens.cli.format.json;

import com.google.gson.stream.JsonWriter;
import dev.zonelens.cli.result.CheckedFile;
import dev.zonelens.cli.result.Report;
import dev.zonelens.cli.result.Request;
import dev.zonelens.cli.result.Request.Detail;
import dev.zonelens.cli.result.Stale;
import dev.zonelens.cli.result.Tally;
import dev.zonelens.files.Json;
import dev.zonelens.gate.Standing;
import dev.zonelens.report.Check;
import dev.zonelens.report.Example;
import dev.zonelens.report.Location;
import dev.zonelens.report.Note;
import dev.zonelens.report.Problem;
import dev.zonelens.report.Verdict;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Everything that the analysis found, for programs. Fields may be added, but never removed. */
public final class JsonReport implements Report {
  private static final int VERSION = 1;

  private final Request request;
  private final Writer out;
  private final JsonWriter document;

  public JsonReport(Request request, Writer out) throws IOException {
    this.request = request;
    this.out = out;
    this.document = Json.document(out).beginObject();
    document.name("version").value(VERSION);
    document.name("domain").value(request.options().domain().id());
    document.name("idealIntegers").value(request.options().idealIntegers());
    document.name("files").beginArray();
  }

  @Override
  public Section layOut(CheckedFile file) {
    String name = file.name();
    Map<String, List<String>> arrays = new LinkedHashMap<>();
    arrays.put(
        "checks",
        request.checksOf(file).stream().map(c -> Json.line(json -> check(json, file, c))).toList());
    arrays.put(
        "problems",
        file.report().problems().stream()
            .map(p -> Json.line(json -> problem(json, file, p)))
            .toList());
    if (request.wants(Detail.INVARIANTS)) {
      arrays.putAll(JsonFacts.of(file.report()));
    }
    return () -> {
      document.beginObject().name("path").value(name);
      for (Map.Entry<String, List<String>> array : arrays.entrySet()) {
        Json.array(document, array.getKey(), array.getValue());
      }
      document.endObject();
    };
  }

  @Override
  public void finish(Tally total) throws IOException {
    document.endArray();
    if (request.wants(Detail.STALE)) {
      Json.array(
          document,
          "stale",
          total.stale().stream().map(s -> Json.line(json -> stale(json, s))).toList());
    }
    document.name("summary").jsonValue(Json.line(json -> summary(json, total))).endObject();
    out.write('\n');
  }

  private void check(JsonWriter json, CheckedFile file, Check check) throws IOException {
    JsonPlaces.range(json, file.locate(check.span()));
    json.name("kind").value(check.kind().id());
    json.name("verdict").value(check.verdict().id());
    json.name("message").value(check.message());
    if (check.verdict() == Verdict.UNPROVEN) {
      json.name("obstacle")
          .value(check.obstacle().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    if (check.requires() != null) {
      json.name("requires").value(check.requires());
    }
    Location target = check.target();
    if (target != null) {
      json.name("target").beginObject().name("path").value(request.nameOf(target, file));
      JsonPlaces.start(json, target);
      json.endObject();
    }
    Example example = check.example();
    if (example != null) {
      json.name("example").beginObject().name("code").value(example.code());
      json.name("throws").value(example.exception()).endObject();
    }
    Standing standing = file.findings().of(check);
    json.name("suppressed").value(check.suppressed());
    json.name("baselined").value(standing == Standing.BASELINED);
    if (standing == Standing.NEWER_CODE) {
      json.name("newerThanBaseline").value(true);
    }
    json.name("notes").beginArray();
    for (Note note : check.notes()) {
      note(json, file, note);
    }
    json.endArray();
  }

  private void note(JsonWriter json, CheckedFile file, Note note) throws IOException {
    Location place = Objects.requireNonNullElse(note.elsewhere(), file.locate(note.span()));
    json.beginObject();
    if (!file.holds(place)) {
      json.name("path").value(request.nameOf(place, file));
    }
    JsonPlaces.range(json, place);
    json.name("message").value(note.message()).endObject();
  }

  private static void problem(JsonWriter json, CheckedFile file, Problem problem)
      throws IOException {
    JsonPlaces.start(json, file.locate(problem.span()));
    json.name("cause").value(problem.cause().id());
    json.name("message").value(problem.message());
  }

  private static void stale(JsonWriter json, Stale item) throws IOException {
    json.name("kind").value(item.kind().id()).name("path").value(item.path());
    if (item.line() > 0) {
      json.name("line").value(item.line()).name("column").value(item.column());
    }
    json.name("message").value(item.message());
  }

  private static void summary(JsonWriter json, Tally total) throws IOException {
    json.name("files").value(total.files()).name("checks").value(total.checks());
    for (Verdict verdict : Verdict.values()) {
      json.name(verdict.id()).value(total.count(verdict));
    }
    json.name("newFindings").value(total.count(Standing.NEW));
    json.name("suppressed").value(total.count(Standing.SUPPRESSED));
    json.name("baselined").value(total.count(Standing.BASELINED));
    if (total.count(Standing.NEWER_CODE) > 0) {
      json.name("newerThanBaseline").value(total.count(Standing.NEWER_CODE));
    }
  }
}
