package dev.zonelens.cli;

import static dev.zonelens.cli.Run.zonelens;
import static dev.zonelens.cli.Sources.method;
import static dev.zonelens.cli.Sources.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsonReportTest {
  @TempDir Path folder;

  @Test
  void listsASafeCheckWithColumnsInUtf16Units() throws IOException {
    Run run = report(method("/*😀*/ return n / 2;"));
    assertIncludes(run.json(), "{version: 1, domain: auto, idealIntegers: false}");
    assertIncludes(
        run.all("checks").get(0),
        "{line: 3, column: 19, endLine: 3, endColumn: 24, kind: division, verdict: safe}");
  }

  @Test
  void aSuppressedCheckKeepsItsVerdict() throws IOException {
    assertIncludes(
        report(Sources.SUPPRESSED).all("checks").get(0),
        "{verdict: definite, suppressed: true, baselined: false}");
  }

  @Test
  void problemsHaveALineAndACause() throws IOException {
    assertIncludes(report(Sources.BROKEN).all("problems").get(0), "{line: 3, cause: syntax}");
    Run missing = zonelens("check", "--format", "json", folder.resolve("missing"));
    assertIncludes(missing.all("problems").get(0), "{line: 1, cause: read}");
  }

  @Test
  void invariantsBoundSumsOfTerms() throws IOException {
    Run run = report(method("int odd = (n & 3) * 2 + 1;\n    return odd;"));
    JsonObject atReturn = run.all("invariants").get(1);
    assertIncludes(atReturn, "{line: 4, column: 5, reachable: true}");
    assertThat(atReturn.getAsJsonArray("facts"))
        .contains(
            JsonParser.parseString("{terms: {odd: 1}, min: 1, max: 7, modulus: 2, residue: 1}"));
  }

  @Test
  void invariantsComeOnlyOnRequest() {
    assertThat(zonelens("check", "--format", "json", Run.DEMO).out())
        .doesNotContain("\"invariants\"");
  }

  private Run report(String source) throws IOException {
    return zonelens("check", "--format", "json", "--invariants", write(folder, "A.java", source));
  }

  private static void assertIncludes(JsonObject actual, String expected) {
    assertThat(actual.asMap())
        .containsAllEntriesOf(JsonParser.parseString(expected).getAsJsonObject().asMap());
  }
}
