package dev.zonelens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.zonelens.DomainName;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive as a user gets it: unpacked outside the checkout, in a path with a space. */
@DisabledOnOs(OS.WINDOWS)
class ReleaseIT {
  private static final String VERSION = System.getProperty("zonelens.version");

  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws IOException {
    home = folder.resolve("my tools");
    try (FileSystem zip =
            FileSystems.newFileSystem(Path.of("target/zonelens-" + VERSION + ".zip"));
        Stream<Path> entries = Files.walk(zip.getPath("zonelens-" + VERSION))) {
      List<Path> all = entries.toList();
      for (Path entry : all) {
        Files.copy(entry, home.resolve(all.get(0).relativize(entry).toString()));
      }
    }
    Files.setPosixFilePermissions(
        home.resolve("zonelens"), PosixFilePermissions.fromString("rwx------"));
  }

  @Test
  void checksTheDemoWithNothingButTheReportOnStdout() throws Exception {
    Run run =
        Run.process(
            launch(home.resolve("zonelens"), "check", "--format", "json", "test-projects/demo"));
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isOne();
    assertThat(run.all("checks")).isNotEmpty();
  }

  @Test
  void theLinkedJarReportsWhatTheClassesDo() throws Exception {
    String fixtures = Run.PROJECT.resolve("test-projects/fixtures/warnings").toString();
    Run linked = Run.process(launch(home.resolve("zonelens"), "check", "--format=json", fixtures));

    assertThat(linked.all("checks"))
        .isNotEmpty()
        .isEqualTo(Run.zonelens("check", "--format=json", fixtures).all("checks"));
  }

  @Test
  void oneCommandComparesEveryDomainOnThePapersWalk() throws Exception {
    Run run = Run.process(launch(Path.of("sh"), "test-projects/paper/compare"));
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
    for (DomainName domain : DomainName.values()) {
      assertThat(run.out()).contains("\n--domain " + domain.id() + " --ideal-integers\n");
    }
    assertThat(run.out()).containsPattern("--domain auto\n.*star.*\n +RandomWalk +bullet .*x.*-5");
  }

  @Test
  void runsThroughALink() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("zl"), Path.of("my tools/zonelens"));
    assertThat(Run.process(launch(link, "--version")).out())
        .isEqualTo("zonelens " + VERSION + "\n");
  }

  @Test
  void runsThroughARelativeLinkInALinkedFolder() throws Exception {
    Path bin = Files.createDirectories(folder.resolve("bin"));
    Files.createSymbolicLink(bin.resolve("zl"), Path.of("../my tools/zonelens"));
    Path linked =
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("user")).resolve("bin"), bin);
    assertThat(Run.process(launch(linked.resolve("zl"), "--version")).status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"LANG=C", "LANG=xx_XX.UTF-8", "LC_ALL=POSIX", "LANG=C.UTF-8 LC_TIME=xx_XX"})
  void readsNamesOutsideAsciiInAnyLocale(String variables) throws Exception {
    // The shell makes the files, since this JVM may itself be in the C locale.
    String script =
        """
        name=$(printf 'Gr\\303\\266\\303\\237e')
        mkdir -p ../names/q && cd ../names
        echo "package q; public class $name { public static final int N = 0; }" >"q/$name.java"
        echo "import q.$name; class A { int n = 1 / $name.N; }" >A.java
        unset LANG LC_ALL LC_CTYPE
        env %s "$0" check .
        """;
    Run run =
        Run.process(
            launch(
                Path.of("sh"),
                "-c",
                script.formatted(variables),
                home.resolve("zonelens").toString()));
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("in 2 files", "1 definite");
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_TOOL_OPTIONS, -XX:+UseG1GC",
    "_JAVA_OPTIONS, -XX:+UseParallelGC",
    "JDK_JAVA_OPTIONS, @../collector",
    "ZONELENS_OPTS, -XX:VMOptionsFile=../collector"
  })
  void leavesTheCollectorToAUserWhoNamesOne(String variable, String value) throws Exception {
    Files.writeString(folder.resolve("collector"), "-XX:+UseG1GC");
    Run run =
        Run.process(launch(Path.of("env"), variable + "=" + value, "./zonelens", "--version"));
    assertThat(run.out()).isEqualTo("zonelens " + VERSION + "\n");
  }

  @Test
  void replacesADamagedClassArchive() throws Exception {
    Run whole = Run.process(launch(home.resolve("zonelens"), "check", "test-projects/demo"));
    assumeFalse(archives().isEmpty(), "This JVM saves no classes");
    for (Path archive : archives()) {
      byte[] bytes = Files.readAllBytes(archive);
      Files.delete(archive);
      Files.write(archive, Arrays.copyOf(bytes, bytes.length / 2));
    }
    assertThat(Run.process(launch(home.resolve("zonelens"), "check", "test-projects/demo")))
        .isEqualTo(whole);
  }

  @Test
  void keepsTheClassArchiveAcrossTimeZonesAndJavas() throws Exception {
    // A zip that was unpacked west of where it was made has files from the future.
    Files.setLastModifiedTime(
        home.resolve("lib/zonelens.jar"), FileTime.from(Instant.now().plus(Duration.ofHours(5))));
    Path other =
        Sources.write(
            folder,
            "jdk/bin/java",
            "#!/bin/sh\nexec \"" + System.getProperty("java.home") + "/bin/java\" \"$@\"\n");
    Files.setPosixFilePermissions(other, PosixFilePermissions.fromString("rwx------"));
    List<List<FileTime>> saved = new ArrayList<>();
    for (String zone : List.of("TZ=UTC0", "TZ=JST-9")) {
      Run.process(launch(Path.of("env"), zone, "./zonelens", "--version"));
      Run.process(
          launch(
              Path.of("env"),
              zone,
              "JAVA_HOME=" + folder.resolve("jdk"),
              "./zonelens",
              "--version"));
      saved.add(
          archives().stream()
              .map(file -> FileTime.fromMillis(file.toFile().lastModified()))
              .toList());
    }
    assumeFalse(archives().isEmpty(), "This JVM saves no classes");
    assertThat(saved.get(1)).hasSize(2).isEqualTo(saved.get(0));
  }

  @Test
  void saysWhatToDoWithoutJava() throws Exception {
    ProcessBuilder command = launch(home.resolve("zonelens"), "--version");
    command.environment().put("JAVA_HOME", folder.toString());
    Run run = Run.process(command);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Java 17");
  }

  @Test
  void carriesTheLicencesAndAWindowsLauncher() throws IOException {
    assertThat(home.resolve("LICENSE")).content(UTF_8).contains("Apache License");
    assertThat(home.resolve("zonelens.cmd")).content(UTF_8).startsWith("@echo off\r\n");
    try (FileSystem jar = FileSystems.newFileSystem(home.resolve("lib/zonelens.jar"))) {
      assertThat(jar.getPath("META-INF/NOTICE")).hasSameTextualContentAs(home.resolve("NOTICE"));
      assertThat(jar.getPath("META-INF/EPL-2.0.md")).isNotEmptyFile();
    }
  }

  private static List<Path> archives() throws IOException {
    try (Stream<Path> files = Files.list(home.resolve("lib"))) {
      return files
          .filter(file -> file.toString().endsWith(".jsa") && file.toFile().length() > 0)
          .sorted()
          .toList();
    }
  }

  private static ProcessBuilder launch(Path launcher, String... args) {
    ProcessBuilder command = new ProcessBuilder(launcher.toString()).directory(home.toFile());
    command.command().addAll(List.of(args));
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return command;
  }
}
