package dev.zonelens.cli.format.sarif;

import com.google.gson.stream.JsonWriter;
import dev.zonelens.cli.result.CheckedFile;
import dev.zonelens.cli.result.Report;
import dev.zonelens.cli.result.Request;
import dev.zonelens.cli.result.Summary;
import dev.zonelens.cli.result.Tally;
import dev.zonelens.cli.result.Version;
import dev.zonelens.files.Json;
import dev.zonelens.gate.baseline.Fingerprint;
import dev.zonelens.report.Check;
import dev.zonelens.report.CheckKind;
import dev.zonelens.report.Problem;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The findings as a SARIF 2.1.0 log, for code-scanning services and viewers. */
public final class SarifReport implements Report {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  private final Request request;
  private final Writer out;
  private final JsonWriter document;
  private final SarifLocations locations;
  private final List<String> notifications = new ArrayList<>();

  public SarifReport(Request request, Writer out) throws IOException {
    this.request = request;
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
      remark(Request.IDEAL_INTEGERS);
    }
  }

  @Override
  public Section layOut(CheckedFile file) {
    Map<Check, Fingerprint> fingerprints =
        Fingerprint.withComments(file.report(), request.findingsOf(file));
    List<String> results = new ArrayList<>();
    fingerprints.forEach(
        (check, print) ->
            results.add(
                Json.line(json -> new SarifResult(locations, file, check).write(json, print))));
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
    Summary.newerCodes(total).ifPresent(this::remark);
    document.endArray().name("invocations").beginArray().beginObject();
    document.name("executionSuccessful").value(total.incompleteFiles() == 0);
    Json.array(document, "toolExecutionNotifications", notifications);
    document.endObject().endArray();
    document.endObject().endArray().endObject();
    out.write('\n');
  }

  private void notification(JsonWriter json, CheckedFile file, Problem problem) throws IOException {
    json.name("level").value(file.isFatal(problem) ? "error" : "warning");
    SarifText.message(json, problem.message());
    locations.only(json, file, problem.span());
    json.name("properties").beginObject().name("cause").value(problem.cause().id()).endObject();
  }

  private void remark(String sentence) {
    notifications.add(
        Json.line(json -> SarifText.message(json.name("level").value("note"), sentence)));
  }
}
