package dev.zonelens.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.zonelens.maven.Shop.Build;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The manual's recipe, in real Gradle. */
@DisabledOnOs(OS.WINDOWS)
class GradleIT {
  @TempDir Path scratch;
  private Shop shop;

  @BeforeEach
  void copyProject() throws IOException {
    shop = Shop.in(scratch);
  }

  @AfterEach
  void cleanUp() throws IOException {
    shop.unlinkRepository();
  }

  @Test
  void aNewFaultFailsTheBuildUntilItIsAccepted() throws Exception {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "gradle"))),
        "Gradle is not on PATH");
    for (String script : List.of("core/build.gradle", "app/build.gradle")) {
      shop.write(script, shop.read(script) + "apply from: \"$rootDir/zonelens.gradle\"\n");
    }
    shop.write("zonelens.gradle", Shop.fromManual("groovy"));
    shop.write("zonelens.json", "{\"baseline\": \"zonelens-baseline.json\"}");
    shop.addClass("core/src/main", "Sibling", "return n / Basket.EMPTY;");
    shop.addClass(
        "app/src/test", "Jar", "return a[org.apache.commons.lang3.ArrayUtils.INDEX_NOT_FOUND];");

    Build failing = gradle("--continue", "check");
    assertThat(failing.status()).isOne();
    assertThat(failing.log()).contains("Sibling.java:5:12: error", "Jar.java:5:12: error");

    Build accepting = gradle("--parallel", "zonelensBaseline", "check");
    assertThat(accepting.status()).as(accepting.log()).isZero();
    assertThat(shop.read("zonelens-baseline.json")).contains("Sibling.java", "Jar.java");
  }

  private Build gradle(String... arguments) throws IOException, InterruptedException {
    String options = "-Xmx768m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC";
    List<String> command =
        new ArrayList<>(
            List.of(
                "gradle",
                "--no-daemon",
                "--console=plain",
                "--configuration-cache",
                "-Dorg.gradle.jvmargs=" + options));
    command.addAll(List.of(arguments));
    Path home = Path.of("target/gradle-home").toAbsolutePath();
    return shop.run(Map.of("GRADLE_OPTS", options, "GRADLE_USER_HOME", home.toString()), command);
  }
}
