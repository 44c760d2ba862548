package dev.zonelens.cli;

import static dev.zonelens.cli.Run.objects;
import static dev.zonelens.cli.Run.zonelens;
import static dev.zonelens.cli.Sources.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Contracts, targets in other files and examples, in each format. */
class AcrossMethodsTest {
  private static final String CALLEE =
      """
      class Cells {
        private int turn;

        static int at(int[] cells, int index) {
          return cells[index];
        }

        static int low(int n) {
          return n & 7;
        }

        void next() {
          turn = (turn + 1) & 3;
        }
      }
      """;

  private static final String CALLER =
      """
      class User {
        static int last(int[] row) {
          return pick(row, row.length);
        }

        static int pick(int[] row, int place) {
          return Cells.at(row, place);
        }
      }
      """;

  @TempDir Path folder;
  private Path callee;

  @BeforeEach
  void writeSources() throws IOException {
    callee = write(folder, "Cells.java", CALLEE);
    write(folder, "User.java", CALLER);
  }

  @Test
  void jsonHasTheConditionTheTargetAndTheExample() {
    Run run = zonelens("check", "--format=json", folder);
    assertThat(checkAt(run, 5).get("requires").getAsString()).contains("index", "cells.length");
    JsonObject call = checkAt(run, 3);
    assertThat(call.get("kind").getAsString()).isEqualTo("precondition");
    JsonObject target = new JsonObject();
    target.add("path", objects(run.json(), "files").get(0).get("path"));
    target.addProperty("line", 5);
    target.addProperty("column", 12);
    assertThat(call.get("target")).isEqualTo(target);
    JsonObject example = call.getAsJsonObject("example");
    assertThat(example.get("code").getAsString()).contains("User.last(");
    assertThat(example.get("throws").getAsString())
        .isEqualTo("java.lang.ArrayIndexOutOfBoundsException");
    assertThat(objects(call, "notes"))
        .anyMatch(note -> !note.has("path"))
        .filteredOn(note -> note.has("path"))
        .singleElement()
        .matches(
            note ->
                note.get("path").equals(target.get("path")) && note.get("line").getAsInt() == 5);
  }

  @Test
  void textLeadsToTheTargetAndGivesTheExample() {
    assertThat(zonelens("check", folder).out())
        .containsPattern("User.java:3:12: (warning|error): .*\\[precondition]")
        .containsOnlyOnce("Cells.java:5:12: note: ")
        .containsPattern("\n  Fails for .*last\\(");
    assertThat(zonelens("check", "--all", callee).out())
        .containsPattern("Safe if, on entry: .*cells.length");
  }

  @Test
  void sarifHasTheChainOfCallsAsACodeFlow() throws IOException {
    Run run = zonelens("check", "--format=sarif", folder);
    assertThat(SarifReportTest.violations(run.out())).isEmpty();
    JsonObject result = objects(objects(run.json(), "runs").get(0), "results").get(0);
    assertThat(result.get("message").toString()).contains("Fails for ");
    assertThat(
            objects(
                objects(objects(result, "codeFlows").get(0), "threadFlows").get(0), "locations"))
        .map(step -> step.getAsJsonObject("location").getAsJsonObject("physicalLocation"))
        .map(
            place ->
                place.getAsJsonObject("artifactLocation").get("uri").getAsString()
                    + ":"
                    + place.getAsJsonObject("region").get("startLine"))
        .endsWith("User.java:3", "User.java:7", "Cells.java:5");
  }

  @Test
  void htmlLinksTheTargetAndShowsTheExampleAndTheContracts() {
    String page = zonelens("check", "--format=html", folder).out();
    String anchor =
        Pattern.compile("href=\"#([^\"]+)\">Cells.java:5<")
            .matcher(page)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    assertThat(page)
        .containsPattern("id=\"" + anchor + "\">.*cells\\[index]")
        .containsPattern("class=\"example\">Fails for .*last\\(")
        .containsPattern("class=\"contract\">requires .*cells.length")
        .containsPattern("class=\"contract\">invariant .*turn");
  }

  @Test
  void invariantsIncludeThoseOfMethodsAndClasses() {
    assertThat(zonelens("check", "--invariants", callee).out())
        .containsPattern("Cells.java:1:7: class invariant: .*turn.*3")
        .containsPattern("Cells.java:4:14: contract: requires .*index < cells.length")
        .containsPattern("Cells.java:8:14: contract: returns .*7");
    Run json = zonelens("check", "--invariants", "--format=json", callee);
    assertThat(json.all("classInvariants"))
        .singleElement()
        .asString()
        .contains("{\"this.turn\":1}", "\"min\":0", "\"max\":3");
    List<JsonObject> contracts = json.all("contracts");
    assertThat(contracts.get(0).get("requires").toString())
        .contains("\"text\"", "\"java\"", "cells.length");
    assertThat(contracts.get(1).get("outcomes").toString())
        .contains("\\result\":1}", "\"min\":0", "\"max\":7");
    assertThat(contracts.get(2).get("writes").toString()).isEqualTo("[\"turn\"]");
  }

  private static JsonObject checkAt(Run run, int line) {
    return run.all("checks").stream()
        .filter(check -> check.get("line").getAsInt() == line)
        .findFirst()
        .orElseThrow();
  }
}
