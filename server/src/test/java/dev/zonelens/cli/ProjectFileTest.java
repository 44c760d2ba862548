package dev.zonelens.cli;

import static dev.zonelens.cli.Run.zonelens;
import static dev.zonelens.cli.Sources.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {}                                          |                        | 1
          {"exclude": ["gen"]}                        |                        | 0
          {"exclude": "src\\\\gen\\\\*.java"}         |                        | 0
          {"exclude": ["other"]}                      |                        | 1
          {"exclude": ["gen"]}                        | --exclude=other        | 1
          {"disable": ["array-index"]}                |                        | 0
          {"disable": ["division"]}                   |                        | 1
          {"disable": ["array-index"]}                | --disable=division     | 1
          {"disable": ["array-index"]}                | --disable=             | 1
          {}                                          | --disable=range,array-index | 0
          {"exclude": ["gen"], "strict": true}        |                        | 1
          {"exclude": ["gen"], "strict": true}        | --no-strict            | 0
          {"exclude": ["gen"], "strict": false}       | --strict               | 1
          {"exclude": ["gen"], "strict": null, "$schema": "x"} |               | 0
          """)
  void keysApplyUnlessAFlagOverridesThem(String json, String flag, int status) throws IOException {
    write(folder, "zonelens.json", json);
    write(folder, "src/gen/A.java", Sources.DEFINITE);
    write(folder, "src/B.java", Sources.UNPROVEN);
    Path sources = folder.resolve("src");
    Run run = flag == null ? zonelens("check", sources) : zonelens("check", flag, sources);
    assertThat(run.status()).as(run.toString()).isEqualTo(status);
  }

  @Test
  void theDomainAndTheEncodingApply() throws IOException {
    write(folder, "zonelens.json", "{\"domain\": \"zone\", \"encoding\": \"EUC-JP\"}");
    Files.write(
        folder.resolve("A.java"), Sources.method("return \"日本\".charAt(3);").getBytes("EUC-JP"));
    Run run = zonelens("check", "--format", "json", folder);
    assertThat(run.status()).isOne();
    assertThat(run.json().get("domain").getAsString()).isEqualTo("zone");
  }

  @Test
  void eachSourceObeysTheNearestFileWhereverTheRunStarts() throws IOException {
    write(folder, "zonelens.json", "{\"disable\": [\"array-index\"]}");
    write(folder, "lax/A.java", Sources.DEFINITE);
    write(folder, "stern/zonelens.json", "{\"strict\": true}");
    write(folder, "stern/src/B.java", Sources.UNPROVEN);
    assertThat(zonelens("check", folder).out()).contains("B.java:3").doesNotContain("A.java");
    assertThat(zonelens("check", folder.resolve("lax/A.java")).status()).isZero();
    assertThat(zonelens("check", folder.resolve("stern/src")).status()).isOne();
  }

  @Test
  void theFoldersAboveAProjectExcludeNothingOfIt() throws IOException {
    write(folder, "gen/zonelens.json", "{\"exclude\": [\"gen\", \"**/gen/**\"]}");
    write(folder, "gen/A.java", Sources.DEFINITE);
    assertThat(zonelens("check", folder).status()).isOne();
  }

  @Test
  void itIsFoundThroughALinkIntoTheProject() throws IOException {
    write(folder, "project/zonelens.json", "{\"exclude\": [\"src/gen\"]}");
    write(folder, "project/src/gen/A.java", Sources.DEFINITE);
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("project/src"));
    assertThat(zonelens("check", link).status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void aByteOrderMarkCrlfAndCommentsAreTaken(String encoding) throws IOException {
    String json =
        "\uFEFF// Ours.\r\n{ /* for now */\r\n\"disable\": [\"array-index\",], // all\r\n}\r\n";
    Files.write(folder.resolve("zonelens.json"), json.getBytes(encoding));
    write(folder, "A.java", Sources.DEFINITE);
    assertThat(zonelens("check", folder)).extracting(Run::status, Run::err).containsExactly(0, "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "excludes": []                   | Unknown key 'excludes'
          "strict": "yes"                  | true, false
          "strict": [true]                 | true or false
          "disable": ["divide"]            | 'divide' is not one of array-index
          "exclude": ["["]                 | not a glob
          "exclude": [["a"]]               | a list of globs
          "exclude": {"a": 1}              | a list of globs
          "baseline": 1                    | one path
          "baseline": ""                   | one path
          "encoding": "klingon"            | not an encoding
          "domain": "octagon"              | zone-congruence
          "release": 17.5                  | not a Java release
          "classPath": ["a\\u0000"]        | not a path
          "strict": true, "strict": false  | given twice
          "strict": true "release": 8      | not valid JSON
          "release": NaN                   | not valid JSON
          strict: true                     | not valid JSON
          "strict": true}, {               | not valid JSON
          """)
  void aWrongFileIsNamedWithItsLine(String member, String explanation) throws IOException {
    write(folder, "zonelens.json", "{\r\n// Ours.\r\n" + member + "\r\n}");
    Run run = zonelens("check", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .contains("zonelens.json:3:", explanation)
        .doesNotContain("Exception", "(code", "Feature");
  }

  @Test
  void itsBaselineServesOnceWrittenAndCanBeSetAside() throws IOException {
    write(folder, "zonelens.json", "{\"baseline\": \"accepted.json\"}");
    Path source = write(folder, "src/A.java", Sources.DEFINITE);
    Run before = zonelens("check", source);
    assertThat(before.status()).isOne();
    assertThat(before.err()).contains("accepted.json does not exist");
    assertThat(
            zonelens("check", source, "--write-baseline", folder.resolve("accepted.json")).status())
        .isZero();
    assertThat(zonelens("check", source).status()).isZero();
    assertThat(zonelens("check", source, "--no-baseline").status()).isOne();
  }
}
