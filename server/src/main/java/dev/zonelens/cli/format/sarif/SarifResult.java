package dev.zonelens.cli.format.sarif;

import com.google.gson.stream.JsonWriter;
import dev.zonelens.cli.result.CheckedFile;
import dev.zonelens.cli.result.Step;
import dev.zonelens.gate.Standing;
import dev.zonelens.gate.baseline.Fingerprint;
import dev.zonelens.report.Check;
import dev.zonelens.report.Example;
import dev.zonelens.report.MemberReport;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** One finding as a SARIF result. */
final class SarifResult {
  private final SarifLocations locations;
  private final CheckedFile file;
  private final Check check;
  private final List<Step> steps;

  SarifResult(SarifLocations locations, CheckedFile file, Check check) {
    this.locations = locations;
    this.file = file;
    this.check = check;
    this.steps = Step.of(file, check);
  }

  void write(JsonWriter json, Fingerprint fingerprint) throws IOException {
    json.name("ruleId").value(check.kind().id());
    json.name("level").value(level());
    json.name("message").beginObject().name("text").value(text()).endObject();
    locations.only(json, file, check.span());
    json.name("relatedLocations").beginArray();
    for (int i = 0; i < steps.size(); i++) {
      step(json.beginObject().name("id").value(i + 1), steps.get(i));
      json.endObject();
    }
    json.endArray();
    if (steps.stream().anyMatch(step -> !isInOwnMember(step)) || check.target() != null) {
      codeFlow(json);
    }
    json.name("partialFingerprints").beginObject();
    json.name("zonelens/v1").value(fingerprint.digest(locations.uri(file.path()))).endObject();
    json.name("suppressions").beginArray();
    if (file.isAccepted(check)) {
      json.beginObject().name("kind").value(check.suppressed() ? "inSource" : "external");
      json.endObject();
    }
    json.endArray();
    properties(json);
  }

  /** GitHub shows a related location only if the message links to it. */
  private String text() {
    StringBuilder text = new StringBuilder(SarifText.escape(check.message()));
    for (int i = 0; i < steps.size(); i++) {
      text.append('\n').append(SarifText.link(steps.get(i).message(), i + 1));
    }
    Example example = check.example();
    if (example != null) {
      text.append('\n').append(SarifText.escape(example.sentence()));
    }
    return text.toString();
  }

  /** The steps in the order in which they run: those inside a callee come after its call. */
  private void codeFlow(JsonWriter json) throws IOException {
    List<Step> flow = new ArrayList<>(steps);
    int position = flow.size();
    while (check.target() != null && position > 0 && !isInOwnMember(flow.get(position - 1))) {
      position--;
    }
    flow.add(position, new Step(file.locate(check.span()), check.message()));
    json.name("codeFlows").beginArray().beginObject().name("threadFlows").beginArray();
    json.beginObject().name("locations").beginArray();
    for (Step step : flow) {
      step(json.beginObject().name("location").beginObject(), step);
      json.endObject().endObject();
    }
    json.endArray().endObject().endArray().endObject().endArray();
  }

  private boolean isInOwnMember(Step step) {
    int offset = file.report().source().offset(step.place().line(), step.place().column());
    return file.holds(step.place())
        && file.report().members().stream()
            .map(MemberReport::span)
            .anyMatch(member -> member.contains(check.span()) && member.contains(offset));
  }

  private void step(JsonWriter json, Step step) throws IOException {
    locations.physical(json, file, step.place());
    SarifText.message(json, step.message());
  }

  private void properties(JsonWriter json) throws IOException {
    json.name("properties").beginObject().name("verdict").value(check.verdict().id());
    if (check.requires() != null) {
      json.name("requires").value(check.requires());
    }
    Example example = check.example();
    if (example != null) {
      json.name("example").beginObject().name("code").value(example.code());
      json.name("throws").value(example.exception()).endObject();
    }
    if (file.findings().of(check) == Standing.NEWER_CODE) {
      json.name("newerThanBaseline").value(true);
    }
    json.endObject();
  }

  private String level() {
    return switch (check.verdict()) {
      case DEFINITE -> "error";
      case POSSIBLE -> "warning";
      case UNPROVEN, SAFE, UNREACHABLE -> "note";
    };
  }
}
