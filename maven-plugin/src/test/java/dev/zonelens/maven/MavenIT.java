package dev.zonelens.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.maven.Shop.Build;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The plugin as the manual sets it up, inherited from the parent POM of a real project. */
@DisabledOnOs(OS.WINDOWS)
class MavenIT {
  private static final String FAULT = "return a[a.length];";

  @TempDir Path scratch;
  private Shop shop;

  @BeforeEach
  void followTheManual() throws IOException {
    shop = Shop.in(scratch);
    shop.edit("pom.xml", "</plugins>", Shop.fromManual("xml") + "</plugins>");
  }

  @AfterEach
  void cleanUp() throws IOException {
    shop.unlinkRepository();
  }

  @Test
  void aNewFaultFailsTheBuildUntilItIsAcceptedOrFixed() throws Exception {
    shop.addClass("core/src/main", "Old", FAULT);
    shop.addClass("app/src/test", "OldHelper", FAULT);
    Build accepting = maven("-T2", "zonelens:baseline");
    assertThat(accepting.status()).as(accepting.log()).isZero();
    assertThat(shop.read("zonelens.json")).contains("zonelens-baseline.json");
    assertThat(shop.read("zonelens-baseline.json"))
        .contains(
            "\"core/src/main/java/shop/Old.java\"", "\"app/src/test/java/shop/OldHelper.java\"");

    shop.addClass("app/src/main", "Fresh", "return n / Basket.EMPTY;");
    Build failing = maven("-T2", "verify");
    assertThat(failing.status()).isOne();
    assertThat(failing.log())
        .contains("Fresh.java:5:12: error", "mvn zonelens:baseline")
        .doesNotContain("Old.java:", "OldHelper.java:");

    shop.addClass("app/src/main", "Fresh", "return n / (Basket.EMPTY + 1);");
    Build passing = maven("verify");
    assertThat(passing.status()).as(passing.log()).isZero();
    assertThat(passing.log()).contains("Tests run: 1", "0 new, 1 in the baseline");
  }

  @Test
  void theBaselineOfOneModuleLeavesTheOthersEntries() throws Exception {
    shop.addClass("core/src/main", "Old", FAULT);
    shop.addClass("app/src/main", "Kept", FAULT);
    maven("zonelens:baseline");
    shop.addClass("core/src/main", "Old", "return 0;");
    assertThat(maven("-pl", "core", "zonelens:baseline").status()).isZero();
    assertThat(shop.read("zonelens-baseline.json"))
        .contains("Kept.java")
        .doesNotContain("Old.java");
  }

  @Test
  void theBuildGivesTheClassPathTheEncodingAndTheRelease() throws Exception {
    shop.edit("pom.xml", "UTF-8</project.build", "EUC-JP</project.build");
    shop.edit(
        "pom.xml", "<annotationProcessorPaths>", "<release>8</release><annotationProcessorPaths>");
    shop.addClass(
        "app/src/main", "Jar", "return a[org.apache.commons.lang3.ArrayUtils.INDEX_NOT_FOUND];");
    shop.write(
        "app/src/main/java/shop/Yield.java",
        "package shop; class Yield { void yield() { yield(); } }");
    Files.writeString(
        shop.folder().resolve("app/src/main/java/shop/Text.java"),
        "package shop; class Text { char c = \"日本\".charAt(3); }",
        Charset.forName("EUC-JP"));
    Build build =
        maven("zonelens:check", "-Dzonelens.failOnFindings=false", "-Dzonelens.reports=sarif,html");
    assertThat(build.status()).as(build.log()).isZero();
    assertThat(build.log()).contains("Jar.java:5:12: error", "Text.java:1:37: error");
    assertThat(shop.read("app/target/zonelens.sarif"))
        .contains("\"app/src/main/java/shop/Jar.java\"");
    assertThat(shop.read("app/target/zonelens.html")).contains("2 findings");
  }

  @Test
  void theProjectFileIsObeyedAndAWrongOneFailsTheBuild() throws Exception {
    shop.addClass("core/src/main", "Legacy", FAULT);
    shop.write("zonelens.json", "{\"exclude\": [\"Legacy.java\"]}");
    shop.write("app/zonelens.json", "{\n\"strikt\": true}");
    Build build = maven("zonelens:check");
    assertThat(build.status()).isOne();
    assertThat(build.log())
        .containsPattern("core \\.+ SUCCESS")
        .contains("app/zonelens.json:2:1: Unknown key");
  }

  private Build maven(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of(System.getProperty("maven.home") + "/bin/mvn", "-B", "-ntp"));
    command.addAll(List.of(arguments));
    return shop.run(Map.of("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"), command);
  }
}
