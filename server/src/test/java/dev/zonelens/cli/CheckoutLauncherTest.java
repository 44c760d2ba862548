package dev.zonelens.cli;

import static dev.zonelens.cli.Sources.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When {@code ./zonelens} builds. Scripts stand in for Maven and for the jar's own launcher. */
@DisabledOnOs(OS.WINDOWS)
class CheckoutLauncherTest {
  @TempDir Path checkout;

  @BeforeEach
  void layOut() throws IOException {
    Files.copy(Run.PROJECT.resolve("zonelens"), checkout.resolve("zonelens"));
    for (String name :
        List.of(
            "pom.xml",
            "analysis/pom.xml",
            "server/pom.xml",
            "linker/src/main/L.java",
            "analysis/src/main/A.java",
            "server/src/main/B.java")) {
      write(checkout, name, "");
    }
    write(checkout, "server/src/release/zonelens", "echo \"ran $1\"");
    maven("echo chatter; mkdir -p server/target; touch server/target/zonelens.jar");
  }

  @Test
  void buildsOnceAndOffStdout() throws Exception {
    Run first = launch();
    assertThat(first.out()).isEqualTo("ran a b\n");
    assertThat(first.err()).contains("Building").doesNotContain("chatter");
    assertThat(launch()).isEqualTo(new Run(0, "ran a b\n", ""));
  }

  @Test
  void buildsAgainAfterAnEdit() throws Exception {
    launch();
    FileTime built = Files.getLastModifiedTime(checkout.resolve("server/target/zonelens.jar"));
    FileTime later = FileTime.from(built.toInstant().plus(Duration.ofMinutes(1)));
    Files.setLastModifiedTime(checkout.resolve("analysis/src/main/A.java"), later);
    assertThat(launch().err()).contains("Building");
  }

  @Test
  void findsItsCheckoutThroughARelativeLinkInALinkedFolder() throws Exception {
    Files.createSymbolicLink(checkout.resolve("bin/zl"), Path.of("../zonelens"));
    Path linked = Files.createSymbolicLink(checkout.resolve("server/bin"), checkout.resolve("bin"));
    assertThat(launch(linked.resolve("zl")).out()).isEqualTo("ran a b\n");
  }

  @Test
  void aFailedBuildShowsWhyAndRunsNothing() throws Exception {
    maven("echo does not compile; exit 1");
    Run run = launch();
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("does not compile");
  }

  private void maven(String script) throws IOException {
    Path mvn = write(checkout, "bin/mvn", "#!/bin/sh\n" + script + "\n");
    Files.setPosixFilePermissions(mvn, PosixFilePermissions.fromString("rwx------"));
  }

  private Run launch() throws IOException, InterruptedException {
    return launch(checkout.resolve("zonelens"));
  }

  private Run launch(Path script) throws IOException, InterruptedException {
    ProcessBuilder command = new ProcessBuilder("sh", script.toString(), "a b");
    command
        .environment()
        .merge("PATH", checkout.resolve("bin").toString(), (path, bin) -> bin + ":" + path);
    return Run.process(command);
  }
}
