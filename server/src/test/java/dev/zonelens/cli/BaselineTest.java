package dev.zonelens.cli;

import static dev.zonelens.cli.Run.zonelens;
import static dev.zonelens.cli.Sources.method;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
  @TempDir Path folder;
  private Path project;

  @BeforeEach
  void makeProject() throws IOException {
    project = Files.createDirectory(folder.resolve("project"));
  }

  @Test
  void survivesMovedAndReformattedCode() throws IOException {
    accept(Sources.POSSIBLE);
    assertThat(newLines("\n\n" + Sources.POSSIBLE.replace("n += a[i]", "\n n +=\n a[ i ]")))
        .isEmpty();
  }

  @Test
  void survivesAMovedCheckout() throws IOException {
    accept(Sources.POSSIBLE);
    project = Files.move(project, folder.resolve("elsewhere"));
    assertThat(newLines(Sources.POSSIBLE)).isEmpty();
  }

  @Test
  void survivesEditedComments() throws IOException {
    accept(method("return a[/* one */ a.length // two\n + \"//\".length()];"));
    assertThat(newLines(method("return a[a.length /* it's 3 */ + // four\n \"//\".length()];")))
        .isEmpty();
    assertThat(newLines(method("return a[a.length + \"//x\".length()];"))).containsExactly(3);
  }

  @ParameterizedTest
  @CsvSource({"link, project", "project, link", "link, link", "project, inner"})
  void servesThroughSymbolicLinks(String baselineFolder, String sources) throws IOException {
    Sources.write(project, "src/A.java", Sources.DEFINITE);
    Files.createSymbolicLink(folder.resolve("link"), project);
    Files.createSymbolicLink(folder.resolve("inner"), project.resolve("src"));
    Path named = folder.resolve(baselineFolder).resolve("baseline.json");
    zonelens("check", "--write-baseline", named, folder.resolve(sources));
    assertThat(baseline()).content().contains("\"src/A.java\"");
    assertThat(zonelens("check", "--baseline", named, folder.resolve(sources)).status()).isZero();
  }

  @Test
  void anUpdateKeepsTheEntriesOfOtherFilesThatStillExist() throws IOException {
    for (String name : List.of("one/Fixed.java", "two/Kept.java", "three/Gone.java")) {
      Sources.write(project, name, Sources.DEFINITE);
    }
    zonelens("check", "--write-baseline", baseline(), project);
    Sources.write(project, "one/Fixed.java", Sources.SAFE);
    Sources.write(project, "one/Fresh.java", Sources.DEFINITE);
    Files.delete(project.resolve("three/Gone.java"));
    assertThat(zonelens("check", "--update-baseline", baseline(), project.resolve("one")).status())
        .isZero();
    assertThat(baseline()).content().contains("Fresh", "Kept").doesNotContain("Fixed", "Gone");
  }

  @Test
  void updatesAtTheSameTimeLoseNoEntry() throws IOException {
    List<Path> modules = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      modules.add(Sources.write(project, "m" + i + "/A.java", Sources.DEFINITE).getParent());
    }
    modules.parallelStream()
        .forEach(module -> zonelens("check", "--update-baseline", baseline(), module));
    assertThat(zonelens("check", "--baseline", baseline(), project).out())
        .contains("0 new, 12 in the baseline");
  }

  @Test
  void aFindingWithANewerCodeIsListedButFailsNothingUntilTheNextWriting() throws IOException {
    Files.writeString(baseline(), "{\"version\": 1, \"codes\": [\"division\"], \"findings\": []}");
    Sources.write(project, "A.java", Sources.DEFINITE);
    Run run = zonelens("check", "--baseline", baseline(), project);
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains("A.java:3:12: error", "[array-index, newer than the baseline]")
        .containsOnlyOnce("until the baseline is written again");
    assertThat(check().out()).contains("\"newerThanBaseline\": true", "\"newFindings\": 0");
    assertThat(check().err()).contains("until the baseline is written again");
    accept(Sources.DEFINITE);
    assertThat(newLines(method("return a[-2];"))).containsExactly(3);
  }

  @Test
  void aSecondFindingWithTheSameCodeIsNew() throws IOException {
    accept(Sources.DEFINITE);
    assertThat(newLines(method("if (n > 0) n = a[-1];\nreturn a[-1];"))).containsExactly(3);
  }

  @Test
  void ofTwoEqualLinesTheOneThatBrokeIsNew() throws IOException {
    String loops =
        "if (n > 0) for (int i = 0; i %s a.length; i++)\nn += a[i];\nelse for (int i = 0; i <= a.length; i++)\nn += a[i];\nreturn n;";
    accept(method(loops.replace("%s", "<")));
    assertThat(newLines(method(loops.replace("%s", "<=")))).containsExactly(4);
  }

  @Test
  void anOverloadDoesNotTakeAnothersEntry() throws IOException {
    accept(Sources.DEFINITE);
    assertThat(
            newLines(
                Sources.DEFINITE.replace(
                    "class A {", "class A { long f(long[] a) {\nreturn a[-1];\n}")))
        .containsExactly(2);
  }

  @Test
  void aFindingThatGrowsWorseIsNewAndOneThatImprovesIsNot() throws IOException {
    String definite = method("int i = a.length; return a[i];");
    accept(Sources.POSSIBLE);
    assertThat(newLines(definite)).containsExactly(3);
    accept(definite);
    assertThat(newLines(Sources.POSSIBLE)).isEmpty();
  }

  @Test
  void aFindingAtTheOtherBoundIsNew() throws IOException {
    String loop = "for (int i = %s a.length; i++) if (n++ > 5) n += a[i]; return n;";
    accept(method(loop.replace("%s", "-1; i <")));
    assertThat(newLines(method(loop.replace("%s", "-2; i <")))).isEmpty();
    assertThat(newLines(method(loop.replace("%s", "0; i <=")))).containsExactly(3);
  }

  @Test
  void anAcceptedFindingKeepsItsVerdict() throws IOException {
    accept(Sources.DEFINITE);
    assertThat(check().out()).containsPattern("\"verdict\": \"definite\".*\"baselined\": true");
  }

  @Test
  void writingLeavesOneFileThatRepeats() throws IOException {
    accept(Sources.POSSIBLE);
    String first = Files.readString(baseline());
    accept("\n" + Sources.POSSIBLE);
    assertThat(baseline()).hasContent(first);
    try (Stream<Path> files = Files.list(project)) {
      assertThat(files).containsExactlyInAnyOrder(baseline(), project.resolve("A.java"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[]",
        "{\"version\": 1, \"findings\": [",
        "{\"version\": 1, \"findings\": [{\"path\": null}]}",
        "{\"version\": \"one\", \"findings\": []}",
        "{\"version\": 0, \"findings\": []}",
        "{\"version\": 1, \"files\": []}",
        "<<<<<<< HEAD",
        "class A {}"
      })
  void aDamagedFileIsNeitherUsedNorReplaced(String content) throws IOException {
    assertRefused(content, "damaged");
  }

  @Test
  void aNewerFileIsNeitherUsedNorReplaced() throws IOException {
    assertRefused("{\"version\": 2}", "newer");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mistyped", "Broken.java", "empty"})
  void anIncompleteRunKeepsTheOldFile(String path) throws IOException {
    accept(Sources.POSSIBLE);
    String before = Files.readString(baseline());
    Sources.write(project, "Broken.java", "class Broken { int f( }");
    Files.createDirectory(project.resolve("empty"));

    Run run = zonelens("check", "--write-baseline", baseline(), project.resolve(path));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("as it was");
    assertThat(baseline()).hasContent(before);
  }

  @Test
  void aMissingFileIsAnError() {
    assertThat(check().status()).isEqualTo(2);
    assertThat(check().err()).contains("baseline.json", "no such file");
  }

  @Test
  void aBaselineMovedAwayFromItsSourcesIsPointedOut() throws IOException {
    accept(Sources.DEFINITE);
    Path moved = Files.move(baseline(), folder.resolve("moved.json"));
    assertThat(zonelens("check", "--baseline", moved, project).err())
        .contains("names none of these files");
  }

  private void assertRefused(String content, String reason) throws IOException {
    Files.writeString(baseline(), content);
    for (String option : List.of("--baseline", "--write-baseline")) {
      Run run = zonelens("check", option, baseline(), project);
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).contains("baseline.json", reason);
    }
    assertThat(baseline()).hasContent(content);
  }

  private void accept(String source) throws IOException {
    Sources.write(project, "A.java", source);
    Run run = zonelens("check", "--write-baseline", baseline(), project);
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("Wrote 1 finding ");
  }

  /** The lines of the findings that fail a run on this source. */
  private List<Integer> newLines(String source) throws IOException {
    Sources.write(project, "A.java", source);
    Run run = check();
    List<Integer> lines =
        run.all("checks").stream()
            .filter(check -> !check.get("baselined").getAsBoolean())
            .map(check -> check.get("line").getAsInt())
            .toList();
    assertThat(run.status()).isEqualTo(lines.isEmpty() ? 0 : 1);
    return lines;
  }

  private Run check() {
    return zonelens("check", "--format", "json", "--baseline", baseline(), project);
  }

  private Path baseline() {
    return project.resolve("baseline.json");
  }
}
