package dev.zonelens.cli;

import com.google.gson.stream.JsonWriter;
import dev.zonelens.report.Check;
import dev.zonelens.report.CheckKind;
import dev.zonelens.report.Note;
import dev.zonelens.report.Problem;
import dev.zonelens.text.Span;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The findings as a SARIF 2.1.0 log, for code-scanning services and viewers. */
final class SarifReport implements Report {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  private final Writer out;
  private final JsonWriter document;
  private final SarifLocations locations;
  private final List<String> notifications = new ArrayList<>();

  SarifReport(Request request, Writer out) throws IOException {
    this.out = out;
    this.document = Json.document(out).beginObject();
    this.locations = new SarifLocations(request.roots());
    document.name("$schema").value(SCHEMA).name("version").value("2.1.0");
    document.name("runs").beginArray().beginObject();
    document.name("tool").beginObject().name("driver").beginObject();
    document.name("name").value("Zonelens").name("version").value(Version.CURRENT);
    Json.array(document, "rules", Arrays.stream(CheckKind.values()).map(SarifRules::rule).toList());
    document.endObject().endObject();
    document.name("originalUriBaseIds").jsonValue(Json.line(locations::base));
    document.name("columnKind").value("utf16CodeUnits");
    document.name("properties").beginObject();
    document.name("domain").value(request.options().domain().id());
    document.name("idealIntegers").value(request.options().idealIntegers()).endObject();
    document.name("results").beginArray();
    if (request.options().idealIntegers()) {
      notifications.add(
          Json.line(json -> message(json.name("level").value("note"), Request.IDEAL_INTEGERS)));
    }
  }

  @Override
  public Section layOut(CheckedFile file) {
    Map<Check, Fingerprint> fingerprints = Fingerprint.of(file.report(), file.findings());
    List<String> results = new ArrayList<>();
    fingerprints.forEach(
        (check, print) -> results.add(Json.line(json -> result(json, file, check, print))));
    List<String> problems =
        file.report().problems().stream()
            .map(problem -> Json.line(json -> notification(json, file, problem)))
            .toList();
    return () -> {
      for (String result : results) {
        document.jsonValue(result);
      }
      notifications.addAll(problems);
    };
  }

  @Override
  public void finish(Tally total) throws IOException {
    document.endArray().name("invocations").beginArray().beginObject();
    document.name("executionSuccessful").value(total.incompleteFiles() == 0);
    Json.array(document, "toolExecutionNotifications", notifications);
    document.endObject().endArray();
    document.endObject().endArray().endObject();
    out.write('\n');
  }

  private void result(JsonWriter json, CheckedFile file, Check check, Fingerprint fingerprint)
      throws IOException {
    json.name("ruleId").value(check.kind().id());
    json.name("level").value(level(check));
    message(json, check.message());
    locate(json, file, check.span());
    json.name("relatedLocations").beginArray();
    int id = 1;
    for (Note note : check.notes()) {
      json.beginObject().name("id").value(id++);
      locations.physical(json, file, note.span());
      message(json, note.message());
      json.endObject();
    }
    json.endArray().name("partialFingerprints").beginObject();
    json.name("zonelens/v1").value(fingerprint.digest(locations.uri(file))).endObject();
    json.name("suppressions").beginArray();
    if (check.suppressed() || file.isBaselined(check)) {
      json.beginObject().name("kind").value(check.suppressed() ? "inSource" : "external");
      json.endObject();
    }
    json.endArray();
    json.name("properties").beginObject().name("verdict").value(check.verdict().id()).endObject();
  }

  private void notification(JsonWriter json, CheckedFile file, Problem problem) throws IOException {
    json.name("level").value(file.isFatal(problem) ? "error" : "warning");
    message(json, problem.message());
    locate(json, file, problem.span());
    json.name("properties").beginObject().name("cause").value(problem.cause().id()).endObject();
  }

  private void locate(JsonWriter json, CheckedFile file, Span span) throws IOException {
    locations.physical(json.name("locations").beginArray().beginObject(), file, span);
    json.endObject().endArray();
  }

  private static String level(Check check) {
    return switch (check.verdict()) {
      case DEFINITE -> "error";
      case POSSIBLE -> "warning";
      case UNPROVEN, SAFE, UNREACHABLE -> "note";
    };
  }

  /** In a SARIF message, single braces would mark a placeholder. */
  private static void message(JsonWriter json, String text) throws IOException {
    String escaped = text.replace("{", "{{").replace("}", "}}");
    json.name("message").beginObject().name("text").value(escaped).endObject();
  }
}
