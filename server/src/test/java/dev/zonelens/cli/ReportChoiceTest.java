package dev.zonelens.cli;

import static dev.zonelens.cli.Run.zonelens;
import static dev.zonelens.cli.Sources.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.cli.format.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where reports go, and which findings they hold. */
class ReportChoiceTest {
  @TempDir Path folder;

  @Test
  void oneRunWritesEachReportAsItsOwnRunWould() throws IOException {
    Path source = write(folder, "A.java", Sources.POSSIBLE);
    Path sarif = folder.resolve("new/folder/out.sarif");
    Path html = folder.resolve("page");
    Run run = zonelens("check", source, "--report", sarif, "--report", "html=" + html);
    assertThat(run).isEqualTo(zonelens("check", source));
    assertThat(Files.readString(sarif))
        .isEqualTo(zonelens("check", source, "--format=sarif").out());
    assertThat(Files.readString(html)).isEqualTo(zonelens("check", source, "--format=html").out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"A.java", "zonelens.json", "accepted.json"})
  void aReportReplacesNoFileThatTheRunReads(String name) throws IOException {
    write(folder, "A.java", Sources.DEFINITE);
    write(folder, "zonelens.json", "{\"baseline\": \"accepted.json\"}");
    write(folder, "accepted.json", "{\"version\": 1, \"findings\": []}");
    String before = Files.readString(folder.resolve(name));
    assertThat(zonelens("check", folder, "--report", "json=" + folder.resolve(name)).status())
        .isEqualTo(2);
    assertThat(folder.resolve(name)).hasContent(before);
  }

  @Test
  void aReportThatCannotBeWrittenIsNamed() throws IOException {
    Run run =
        zonelens("check", folder, "--report", Files.createDirectory(folder.resolve("out.json")));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Cannot write the report", "out.json");
  }

  @ParameterizedTest
  @EnumSource
  void onlyNewLeavesOutAcceptedFindings(Format format) throws IOException {
    Path baseline = folder.resolve("baseline.json");
    write(folder, "A.java", Sources.method("return n / 0;"));
    write(folder, "B.java", Sources.method("return n % 0; // zonelens:ignore"));
    zonelens("check", folder, "--write-baseline", baseline);
    write(folder, "C.java", Sources.DEFINITE);
    String division =
        switch (format) {
          case TEXT -> "[division";
          case JSON -> "\"kind\": \"division\"";
          case SARIF -> "\"ruleId\": \"division\"";
          case HTML -> "<small>division";
        };
    assertThat(zonelens("check", folder, "--all", "--format", format, "--baseline", baseline).out())
        .contains(division);
    Run run =
        zonelens(
            "check", folder, "--all", "--format", format, "--baseline", baseline, "--only-new");
    assertThat(run.status()).isOne();
    assertThat(run.out())
        .doesNotContain(division)
        .contains(division.replace("division", "array-index"));
  }

  @Test
  void staleEntriesAndSuppressionsAreListedAndFailNothing() throws IOException {
    Path baseline = folder.resolve("baseline.json");
    for (String name : List.of("Fixed", "Gone", "Still")) {
      write(folder, name + ".java", Sources.DEFINITE);
    }
    zonelens("check", folder, "--write-baseline", baseline);
    write(folder, "Fixed.java", Sources.SAFE);
    Files.delete(folder.resolve("Gone.java"));
    write(folder, "Idle.java", Sources.method("return n / 2; // zonelens:ignore"));
    write(folder, "Used.java", Sources.SUPPRESSED);
    Run run = zonelens("check", folder, "--baseline", baseline, "--stale", "--format=json");
    assertThat(run.status()).isZero();
    assertThat(Run.objects(run.json(), "stale"))
        .map(
            item ->
                item.get("kind").getAsString()
                    + " "
                    + Path.of(item.get("path").getAsString()).getFileName())
        .containsExactly("baseline Fixed.java", "suppression Idle.java", "baseline Gone.java");
    assertThat(zonelens("check", folder, "--baseline", baseline, "--stale").out())
        .contains(
            "Fixed.java: stale: The baseline accepts 'a[-1]' in A.f", "Idle.java:3:19: stale: ");
    assertThat(zonelens("check", folder, "--baseline", baseline).out()).doesNotContain("stale");
  }

  @Test
  void whatWasNotLookedForIsNotStale() throws IOException {
    Path baseline = folder.resolve("baseline.json");
    write(folder, "Unproven.java", Sources.UNPROVEN);
    write(
        folder,
        "Disabled.java",
        Sources.method("if (n > 0) return n / 0;\nreturn n % 0; // zonelens:ignore"));
    write(folder, "Broken.java", Sources.DEFINITE);
    zonelens("check", folder, "--strict", "--write-baseline", baseline);
    write(folder, "Broken.java", Sources.BROKEN);
    assertThat(
            zonelens("check", folder, "--baseline", baseline, "--stale", "--disable=division")
                .out())
        .contains("Stale baseline entries and suppressions: 0.");
  }

  @Test
  void aMisspeltCodeInASuppressionIsPointedOut() throws IOException {
    Run run =
        zonelens(
            "check",
            write(folder, "A.java", Sources.method("return n / 0; // zonelens:ignore divison")));
    assertThat(run.status()).isOne();
    assertThat(run.err()).containsPattern("A.java:3:19: note: .*divison");
  }
}
