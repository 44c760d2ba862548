package dev.zonelens.cli;

import static dev.zonelens.cli.Run.zonelens;
import static dev.zonelens.cli.Sources.method;
import static dev.zonelens.cli.Sources.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** What the compiler would be told, from flags and from the project file. */
class BuildFlagsTest {
  private static final String USES_JAR = method("return n / picocli.CommandLine.ExitCode.OK;");

  @TempDir Path folder;

  @Test
  void aJarGivesItsConstants() throws Exception {
    Path source = write(folder, "src/A.java", USES_JAR);
    Path jar = copyJar();
    assertThat(zonelens("check", source).status()).isZero();
    assertThat(zonelens("check", "--class-path", jar, source).status()).isOne();
    write(folder, "zonelens.json", "{\"classPath\": [\"lib/*\"]}");
    assertThat(zonelens("check", source).status()).isOne();
    assertThat(zonelens("check", "--class-path=", source).status()).isZero();
  }

  @Test
  void aDamagedJarIsAProblemThatCostsNoOtherResult() throws Exception {
    Path source = write(folder, "src/A.java", USES_JAR);
    String path = write(folder, "damaged.jar", "PK") + File.pathSeparator + copyJar();
    Run run = zonelens("check", "--format=json", "--class-path", path, source);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("damaged.jar: error: ");
    assertThat(run.all("problems")).singleElement().asString().contains("\"cause\":\"read\"");
    assertThat(run.all("checks")).singleElement().asString().contains("\"verdict\":\"definite\"");
  }

  @Test
  void whatIsMissingOfABuildIsOnlyMentioned() throws IOException {
    Path source = write(folder, "A.java", Sources.SAFE);
    Run run =
        zonelens("check", "--class-path", folder.resolve("missing.jar"), "--release=99", source);
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("missing.jar", "99");
  }

  @Test
  void theSourcePathIsReadButNotChecked() throws IOException {
    write(
        folder,
        "shared/q/L.java",
        "package q; public class L { public static final int N = 0; int n = 1 / 0; }");
    Path source = write(folder, "app/code/A.java", method("return n / q.L.N;"));
    assertThat(zonelens("check", source).status()).isZero();
    Run run = zonelens("check", "--source-path", folder.resolve("shared"), source);
    assertThat(run.out()).contains("1 check in 1 file", "1 definite");
    write(folder, "app/zonelens.json", "{\"sourcePath\": [\"../shared\"]}");
    assertThat(zonelens("check", source)).isEqualTo(run);
  }

  @Test
  void theReleaseDecidesWhichOverloadIsCalled() throws IOException {
    // Until Java 9 the remainder is a long, so that the product does not wrap to 0.
    Path source =
        write(
            folder,
            "A.java",
            method("return (int) (n / ((Math.floorMod(65536L, 99999)) * 65536));"));
    assertThat(zonelens("check", source).out()).doesNotContain(" 2 safe");
    assertThat(zonelens("check", "--release=8", source).out()).contains(" 2 safe");
    write(folder, "zonelens.json", "{\"release\": 1.8}");
    assertThat(zonelens("check", source).out()).contains(" 2 safe");
  }

  @Test
  void generatedCodeIsSkippedUnlessAskedFor() throws IOException {
    write(
        folder, "Whole.java", "@javax.annotation.processing.Generated(\"x\")\n" + Sources.DEFINITE);
    write(
        folder,
        "Part.java",
        "class Part { @Generated int f() { return 1 / 0; }\nint g() { return 1 / 1; } }");
    Run run = zonelens("check", folder);
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("1 check in 1 file");
    assertThat(zonelens("check", "--generated", folder).out())
        .contains("3 checks in 2 files", "2 definite");
  }

  private Path copyJar() throws Exception {
    Path jar =
        Path.of(CommandLine.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    return Files.copy(jar, Files.createDirectory(folder.resolve("lib")).resolve("library.jar"));
  }
}
