package dev.zonelens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.DomainName;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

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

  private static ProcessBuilder launch(Path launcher, String... args) {
    ProcessBuilder command = new ProcessBuilder(launcher.toString()).directory(home.toFile());
    command.command().addAll(List.of(args));
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return command;
  }
}
