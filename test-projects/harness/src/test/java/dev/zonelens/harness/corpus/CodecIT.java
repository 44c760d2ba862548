package dev.zonelens.harness.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.harness.support.Checkout;
import dev.zonelens.harness.support.JsonCounts;
import dev.zonelens.harness.support.Jvm;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodecIT {
  @Test
  void theJarAloneChecksAllOfCommonsCodec(@TempDir Path elsewhere) throws Exception {
    Path jar = Files.copy(Checkout.jar(), elsewhere.resolve("zonelens.jar"));
    Path output = elsewhere.resolve("report.json");

    Process check =
        new ProcessBuilder(
                Jvm.tool("java", "-jar", jar, "check", "--format=json", Library.CODEC.sources()))
            .directory(elsewhere.toFile())
            .redirectOutput(output.toFile())
            .redirectError(elsewhere.resolve("errors.txt").toFile())
            .start();

    assertThat(check.waitFor()).isIn(0, 1);
    JsonCounts report = JsonCounts.read(output);
    assertThat(report.files()).hasSize(80).flatMap(JsonCounts.File::problems).isEmpty();
    assertThat(report.checks()).filteredOn(each -> each.kind().equals("array-index")).hasSize(654);
  }
}
