package dev.zonelens.cli.format.json;

import com.google.gson.stream.JsonWriter;
import dev.zonelens.files.Json;
import dev.zonelens.report.ClassReport;
import dev.zonelens.report.Fact;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.Location;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.MethodContract;
import dev.zonelens.report.Observation;
import dev.zonelens.report.Precondition;
import dev.zonelens.text.LineMap;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What {@code --invariants} adds to a file: what holds of its statements, methods and classes. */
final class JsonFacts {
  private JsonFacts() {}

  /** The lines of each array, by its name. */
  static Map<String, List<String>> of(FileReport report) {
    LineMap source = report.source();
    Map<String, List<String>> arrays = new LinkedHashMap<>();
    arrays.put(
        "invariants",
        report.invariants().stream()
            .map(s -> Json.line(json -> statement(json, source, s)))
            .toList());
    arrays.put(
        "contracts",
        report.members().stream()
            .map(MemberReport::contract)
            .filter(Objects::nonNull)
            .map(contract -> Json.line(json -> contract(json, contract)))
            .toList());
    arrays.put(
        "classInvariants",
        report.classes().stream()
            .filter(type -> !type.invariant().isEmpty())
            .map(type -> Json.line(json -> classInvariant(json, source, type)))
            .toList());
    return arrays;
  }

  private static void statement(JsonWriter json, LineMap source, Observation statement)
      throws IOException {
    JsonPlaces.start(json, Location.of(null, source, statement.span()));
    json.name("reachable").value(statement.reachable());
    facts(json.name("facts"), statement.facts());
  }

  private static void contract(JsonWriter json, MethodContract contract) throws IOException {
    JsonPlaces.start(json, contract.declaration());
    json.name("name").value(contract.name()).name("requires").beginArray();
    for (Precondition condition : contract.requires()) {
      json.beginObject().name("text").value(condition.text());
      json.name("java").value(condition.java()).endObject();
    }
    json.endArray().name("returns").value(contract.returns()).name("outcomes").beginArray();
    for (List<Fact> outcome : contract.outcomes()) {
      facts(json, outcome);
    }
    json.endArray();
    List<String> writes = contract.writes();
    if (writes != null) {
      json.name("writes").beginArray();
      for (String field : writes) {
        json.value(field);
      }
      json.endArray();
    }
  }

  private static void classInvariant(JsonWriter json, LineMap source, ClassReport type)
      throws IOException {
    JsonPlaces.start(json, Location.of(null, source, type.nameSpan()));
    facts(json.name("name").value(type.name()).name("facts"), type.invariant());
  }

  private static void facts(JsonWriter json, List<Fact> facts) throws IOException {
    json.beginArray();
    for (Fact fact : facts) {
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
}
