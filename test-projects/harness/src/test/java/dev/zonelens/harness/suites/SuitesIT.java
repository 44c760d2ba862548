package dev.zonelens.harness.suites;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.harness.oracle.Plant;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The hash functions of commons-codec, which wrap around on purpose. */
class SuitesIT {
  @TempDir Path folder;

  private record Outcome(int status, String output) {}

  @Test
  void noTestContradictsAReport() throws Exception {
    Outcome outcome = run(Plant.NONE);

    assertThat(outcome.status()).as(outcome.output()).isZero();
    assertThat(outcome.output()).containsPattern(": [1-9]\\d+ tests passed, .* 0 failed");
  }

  @Test
  void catchesAnAnalysisThatIgnoresWrapAround() throws Exception {
    Outcome outcome = run(Plant.WRAP_AROUND);

    assertThat(outcome.status()).isOne();
    assertThat(outcome.output()).containsPattern("MurmurHash\\d.java:\\d+: statement claims");
  }

  private Outcome run(Plant plant) throws Exception {
    SuitesCommand command = new SuitesCommand();
    command.tests = "MurmurHash";
    command.plant = plant;
    Path output = folder.resolve("output.txt");
    int status = command.start(Suite.CODEC, Redirect.to(output.toFile())).waitFor();
    return new Outcome(status, Files.readString(output));
  }
}
