package dev.zonelens.cli;

import static dev.zonelens.cli.Run.objects;
import static dev.zonelens.cli.Run.zonelens;
import static dev.zonelens.cli.Sources.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.zonelens.report.CheckKind;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SarifReportTest {
  @TempDir Path folder;

  @Test
  void meetsThePublishedSchema() throws IOException {
    write(folder, "a b/Possible.java", Sources.POSSIBLE);
    write(folder, "Suppressed.java", Sources.SUPPRESSED);
    write(folder, "Unproven.java", Sources.UNPROVEN);
    write(folder, "Broken.java", Sources.BROKEN);
    Run run =
        zonelens(
            "check",
            "--format=sarif",
            "--strict",
            "--ideal-integers",
            folder,
            folder.resolve("missing"));
    assertThat(results(run)).hasSize(3);
    assertThat(violations(run.out())).isEmpty();
    assertThat(violations(run.out().replace("\"warning\"", "\"mild\""))).isNotEmpty();
  }

  static Set<?> violations(String log) throws IOException {
    try (InputStream published = Run.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
          .getSchema(published)
          .validate(log, InputFormat.JSON);
    }
  }

  @Test
  void aResultHasItsRuleARelativePathAndItsCause() throws IOException {
    write(folder, "a b/#1.java", Sources.POSSIBLE);
    JsonObject result = results().get(0);
    assertThat(result.get("ruleId").getAsString()).isEqualTo("array-index");
    assertThat(result.get("level").getAsString()).isEqualTo("warning");
    assertThat(result.get("locations").toString())
        .contains("\"uri\":\"a%20b/%231.java\"", "\"startLine\":3");
    assertThat(result.getAsJsonArray("relatedLocations")).isNotEmpty();
  }

  @Test
  void aMessageLinksItsRelatedLocationsAndNothingElse() throws IOException {
    write(
        folder,
        "A.java",
        "class A { int f(int[][] a) { int n = 0; for (int i = 0; i <= a[0].length; i++) n += a[0][i]; return n; } }");
    write(folder, "B.java", Sources.method("return \"[x](1){0}\".charAt(9);"));
    for (JsonObject result : results()) {
      String text = result.getAsJsonObject("message").get("text").getAsString();
      List<String> links =
          Pattern.compile("\\[[^\\[\\]]+]\\((\\d+)\\)|[\\[\\]]")
              .matcher(text.replaceAll("\\\\.", "_"))
              .results()
              .map(link -> String.valueOf(link.group(1)))
              .toList();
      assertThat(links)
          .as(text)
          .isEqualTo(
              objects(result, "relatedLocations").stream()
                  .map(place -> place.get("id").getAsString())
                  .toList());
    }
    assertThat(results().toString()).contains("a\\\\[0\\\\].length", "](1)");
  }

  @Test
  void everyCodeHasARuleWithMarkdownHelpAndAPrecision() {
    JsonObject run = objects(zonelens("check", "--format", "sarif", folder).json(), "runs").get(0);
    assertThat(objects(run.getAsJsonObject("tool").getAsJsonObject("driver"), "rules"))
        .hasSameSizeAs(CheckKind.values())
        .allSatisfy(
            rule -> {
              assertThat(rule.getAsJsonObject("help").get("markdown").getAsString())
                  .contains("zonelens:ignore " + rule.get("id").getAsString());
              assertThat(rule.getAsJsonObject("properties").has("precision")).isTrue();
            });
  }

  @Test
  void aSuppressedResultSaysSo() throws IOException {
    write(folder, "A.java", Sources.SUPPRESSED);
    assertThat(results().get(0).get("suppressions").toString()).contains("inSource");
  }

  @Test
  void fingerprintsAreDistinctAndSurviveMovedLines() throws IOException {
    String twice = Sources.method("if (n > 0) return a[-1]; else return a[-1];");
    write(folder, "A.java", twice);
    write(folder, "B.java", twice);
    List<String> before = fingerprints();
    write(folder, "A.java", "\n\n" + twice.replace("else", "\nelse"));
    assertThat(before).hasSize(4).doesNotHaveDuplicates().isEqualTo(fingerprints());
  }

  private List<String> fingerprints() {
    return results().stream().map(result -> result.get("partialFingerprints").toString()).toList();
  }

  private List<JsonObject> results() {
    return results(zonelens("check", "--format", "sarif", folder));
  }

  private static List<JsonObject> results(Run run) {
    return objects(objects(run.json(), "runs").get(0), "results");
  }
}
