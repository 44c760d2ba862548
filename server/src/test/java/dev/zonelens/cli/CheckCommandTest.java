package dev.zonelens.cli;

import static dev.zonelens.cli.Run.zonelens;
import static dev.zonelens.cli.Sources.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.DomainName;
import dev.zonelens.cli.format.Format;
import dev.zonelens.cli.terminal.Streams;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CheckCommandTest {
  @TempDir Path folder;

  @Test
  void onlyFaultsFailARun() throws IOException {
    assertThat(status(Sources.SAFE)).isZero();
    assertThat(status(Sources.UNPROVEN)).isZero();
    assertThat(status(Sources.SUPPRESSED)).isZero();
    assertThat(status(Sources.POSSIBLE)).isOne();
    assertThat(status(Sources.DEFINITE)).isOne();
  }

  @Test
  void strictFailsOnUnprovenChecksToo() throws IOException {
    assertThat(zonelens("check", "--strict", write(folder, "A.java", Sources.SAFE)).status())
        .isZero();
    assertThat(zonelens("check", "--strict", write(folder, "A.java", Sources.UNPROVEN)).status())
        .isOne();
  }

  @Test
  void badFilesAreNamedAndCostNoOtherResult() throws IOException {
    write(folder, "Broken.java", Sources.BROKEN);
    write(folder, "Fault.java", Sources.DEFINITE);
    Files.write(folder.resolve("Binary.java"), new byte[100]);
    Run run = zonelens("check", folder, folder.resolve("missing"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .containsPattern("Binary.java: error: .*binary")
        .containsPattern("Broken.java:3:\\d+: error: .*\\[syntax]")
        .containsPattern("missing: error: .*no such file");
    assertThat(run.out()).contains("Fault.java:3:12: error", "3 files could not be read or parsed");
  }

  @Test
  void saysSoWhenThereIsNothingToCheck() {
    Run run = zonelens("check", folder);
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("no Java file");
  }

  @Test
  void excludedFilesAreNotChecked() throws IOException {
    write(folder, "gen/Fault.java", Sources.DEFINITE);
    write(folder, "Kept.java", Sources.SAFE);
    Run run = zonelens("check", "--exclude", "**/gen/**", folder);
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("1 check in 1 file");
  }

  @Test
  void theEncodingDecidesTheLengthOfALiteral() throws IOException {
    Path file = folder.resolve("A.java");
    Files.write(file, Sources.method("return \"日本\".charAt(3);").getBytes("EUC-JP"));
    assertThat(zonelens("check", "--encoding", "EUC-JP", file).status()).isOne();
  }

  @ParameterizedTest
  @EnumSource
  void outputIsTheSameOnAnyNumberOfThreads(Format format) {
    Run alone = zonelens("check", "--invariants", "--format", format, "--threads", 1, Run.DEMO);
    Run together = zonelens("check", "--invariants", "--format", format, "--threads", 4, Run.DEMO);
    assertThat(alone.status()).isOne();
    assertThat(together).isEqualTo(alone);
  }

  @ParameterizedTest
  @EnumSource(names = {"TEXT", "SARIF", "HTML"})
  void aReportSaysWhenIntegersAreIdeal(Format format) {
    assertThat(zonelens("check", "--format", format, "--ideal-integers", folder).out())
        .contains("nothing overflows");
    assertThat(zonelens("check", "--format", format, folder).out()).doesNotContain("overflows");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          check                                       | PATH
          chek .                                      | zonelens check
          check --strikt .                            | --strict
          check --format xml .                        | text, json, sarif, html
          check --domain octagon .                    | zone-congruence
          check --encoding klingon .                  | not an encoding
          check --threads 0 .                         | from 1
          check --disable divide .                    | array-index, string-index
          check --release latest .                    | not a Java release
          check --report out.xml .                    | FORMAT=FILE
          check --exclude [ .                         | not a glob
          check --baseline a --write-baseline b .     | not both
          """)
  void wrongUsageIsExplainedOnStderr(String command, String explanation) {
    Run run = zonelens((Object[]) command.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(explanation).doesNotContain("Exception");
  }

  @ParameterizedTest
  @EnumSource
  void helpNamesEveryDomain(DomainName domain) {
    assertThat(zonelens("check", "--help").out()).contains(domain.id());
  }

  @Test
  void aReportThatCannotBeWrittenFailsTheRun() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    StringWriter err = new StringWriter();
    Streams streams = new Streams(closed, new PrintWriter(err), false, false, Map.of());
    assertThat(Main.run(streams, "check", folder.toString())).isEqualTo(2);
    assertThat(err.toString()).contains("Cannot write the report");
  }

  private int status(String source) throws IOException {
    return zonelens("check", write(folder, "A.java", source)).status();
  }
}
