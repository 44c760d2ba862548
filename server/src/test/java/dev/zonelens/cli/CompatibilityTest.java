package dev.zonelens.cli;

import static dev.zonelens.cli.Run.objects;
import static dev.zonelens.cli.Run.zonelens;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What version 0.1 promised. The files in {@code released-0.1} are that version's own output. */
class CompatibilityTest {
  private static final Path RELEASED =
      Run.PROJECT.resolve("server/src/test/resources/released-0.1");
  private static final String SOURCE = "src/shop/Faults.java";

  @TempDir Path folder;
  private Path baseline;

  @BeforeEach
  void copyProject() throws IOException {
    Sources.write(folder, SOURCE, Files.readString(RELEASED.resolve(SOURCE)));
    baseline = Files.copy(RELEASED.resolve("baseline.json"), folder.resolve("baseline.json"));
  }

  @Test
  void itsBaselineAcceptsEveryFindingAndHasNoneToSpare() {
    Run run = check("--baseline", baseline, "--stale");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains("0 new, 9 in the baseline, 1 suppressed")
        .doesNotContain("stale:");
    assertThat(baseline).hasSameBinaryContentAs(RELEASED.resolve("baseline.json"));
  }

  @Test
  void itsBaselineSurvivesEditedComments() throws IOException {
    String text = Files.readString(folder.resolve(SOURCE));
    Sources.write(
        folder,
        SOURCE,
        text.replace("/* the end */", "/* past it */").replace("/* overloaded */", ""));
    assertThat(check("--baseline", baseline).status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void itsBaselineIsReadAsOtherSystemsAndEditorsLeaveIt(String encoding) throws IOException {
    String text = Files.readString(baseline).replace("ö", "o\u0308").replace("}\n  ]", "},\n  ]");
    Files.write(baseline, ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(encoding));
    assertThat(check("--baseline", baseline).status()).isZero();
  }

  @Test
  void itsBaselineStillFailsANewFinding() throws IOException {
    String text = Files.readString(folder.resolve(SOURCE));
    Sources.write(folder, SOURCE, text.replace("n / 2", "n / 0"));
    assertThat(check("--baseline", baseline).status()).isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          list-index   | java.util.List.of(1).get(1);
          range        | System.arraycopy(new int[1], 0, new int[1], 0, 2);
          argument     | "a".repeat(-1);
          precondition | at(new int[1], 1);
          """)
  void aLaterCodeIsListedButFailsNoBuildThatHasItsBaseline(String code, String fault)
      throws IOException {
    String later = "class Later { static int at(int[] a, int i) { return a[i]; } void f() { %s } }";
    Sources.write(folder, "src/Later.java", later.formatted(fault));
    Run run = check("--baseline", baseline);
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains("[" + code + ", newer than the baseline]", "(" + code + ") will not fail");
    assertThat(check("--write-baseline", baseline).err()).contains("Wrote 10 findings");
    assertThat(check("--baseline", baseline).out()).contains("0 new, 10 in the baseline");
  }

  @Test
  void everyJsonFieldKeepsItsPlaceAndType() throws IOException {
    JsonElement then = JsonParser.parseString(Files.readString(RELEASED.resolve("report.json")));
    Run now = check("--format", "json", "--invariants", "--baseline", baseline);
    assertThat(fields("", now.json())).containsAll(fields("", then));
    assertThat(verdicts(now.json())).containsAll(verdicts(then));
  }

  @Test
  void sarifFingerprintsAreTheSame() throws IOException {
    List<String> now =
        objects(objects(check("--format", "sarif").json(), "runs").get(0), "results").stream()
            .map(
                result ->
                    result.getAsJsonObject("partialFingerprints").get("zonelens/v1").getAsString())
            .toList();
    assertThat(now).isEqualTo(Files.readAllLines(RELEASED.resolve("fingerprints.txt")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --all --invariants --format text            | 1
          --format html --threads 1 --ideal-integers  | 1
          --domain zone-congruence --encoding UTF-8   | 1
          --exclude shop --exclude other              | 0
          --strict --baseline BASELINE                | 1
          --strict --write-baseline BASELINE          | 0
          --help                                      | 0
          --baseline missing.json                     | 2
          --encoding US-ASCII                         | 2
          """)
  void flagsGiveTheSameExitStatus(String flags, int status) {
    Object[] words =
        Stream.of(flags.split(" "))
            .map(word -> word.equals("BASELINE") ? baseline : word)
            .toArray();
    assertThat(check(words).status()).isEqualTo(status);
  }

  private Run check(Object... options) {
    return zonelens(Stream.concat(Stream.of("check", folder), Stream.of(options)).toArray());
  }

  /** The way to each value, and its type. The keys of a fact's terms are names from the source. */
  private static Set<String> fields(String way, JsonElement value) {
    Set<String> fields = new TreeSet<>();
    if (value.isJsonObject()) {
      value
          .getAsJsonObject()
          .asMap()
          .forEach(
              (key, member) ->
                  fields.addAll(
                      fields(way.endsWith("terms") ? way + ".*" : way + "." + key, member)));
    } else if (value.isJsonArray()) {
      fields.add(way + "[]");
      value.getAsJsonArray().forEach(item -> fields.addAll(fields(way + "[]", item)));
    } else {
      var primitive = value.getAsJsonPrimitive();
      fields.add(
          way
              + (primitive.isString()
                  ? ": text"
                  : primitive.isNumber() ? ": number" : ": boolean"));
    }
    return fields;
  }

  private static List<String> verdicts(JsonElement report) {
    List<String> keys =
        List.of(
            "line", "column", "endLine", "endColumn", "kind", "verdict", "suppressed", "baselined");
    return objects(objects(report.getAsJsonObject(), "files").get(0), "checks").stream()
        .map(check -> keys.stream().map(check::get).toList().toString())
        .toList();
  }
}
