package dev.zonelens.cli;

import static dev.zonelens.cli.Run.zonelens;
import static dev.zonelens.cli.Sources.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SinceTest {
  @TempDir Path folder;
  private Path repository;

  @BeforeEach
  void commitAProject() throws Exception {
    repository = folder.resolve("my repository");
    write(repository, "src/p/Old.java", "package p; class Old { int f() { return 1 / 0; } }");
    write(repository, "src/p/Other.java", "package p; class Other {}");
    write(repository, "src/p/Limits.java", "package p; class Limits { static final int N = 1; }");
    write(
        repository,
        "src/p/User.java",
        "package p; class User { int f() { return 1 / Limits.N; } }");
    git("init");
    commit();
  }

  @Test
  void noChangeIsACleanRunWithAValidReport() {
    Run run = since("HEAD", repository);
    assertThat(run).extracting(Run::status, Run::err).containsExactly(0, "");
    assertThat(names(run)).isEmpty();
  }

  @Test
  void committedStagedEditedAndUntrackedFilesAllCount() throws Exception {
    write(repository, "src/q/Committed.java", Sources.SAFE);
    commit();
    write(repository, "src/r/Staged.java", Sources.SAFE);
    git("add", ".");
    write(repository, "src/s/Un \"tracked\".java", Sources.DEFINITE);
    write(repository, "src/p/Other.java", "package p; class Other { }");
    Run run = since("HEAD~1", repository.resolve("src"));
    assertThat(run.status()).isOne();
    assertThat(names(run))
        .containsExactly("Other.java", "Committed.java", "Staged.java", "Un \"tracked\".java");
  }

  @Test
  void codeThatRestsOnAChangedFileIsReported() throws IOException {
    write(repository, "src/p/Limits.java", "package p; class Limits { static final int N = 0; }");
    Run run = since("HEAD", Files.createSymbolicLink(folder.resolve("link"), repository));
    assertThat(run.status()).isOne();
    assertThat(names(run)).containsExactly("Limits.java", "User.java");
  }

  @Test
  void aDeletedFileIsNoErrorAndItsUsersAreReported() throws IOException {
    Files.delete(repository.resolve("src/p/Limits.java"));
    Run run = since("HEAD", repository);
    assertThat(run.status()).isZero();
    assertThat(names(run)).containsExactly("User.java");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nowhere", "--output=x", "HEAD..HEAD"})
  void whatIsNoRevisionIsRefused(String revision) {
    Run run = since(revision, repository);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("'" + revision + "' is not a revision");
  }

  @Test
  void aFolderOutsideGitAndAMistypedOneAreErrors() {
    assertThat(since("HEAD", folder).err()).contains("needs a git repository");
    assertThat(since("HEAD", repository.resolve("scr")).status()).isEqualTo(2);
  }

  @Test
  void noBaselineIsWrittenFromPartOfTheFiles() {
    Path baseline = folder.resolve("baseline.json");
    assertThat(zonelens("check", "--since=HEAD", "--write-baseline", baseline, repository).status())
        .isEqualTo(2);
    assertThat(baseline).doesNotExist();
  }

  private static Run since(String revision, Path root) {
    return zonelens("check", "--format=json", "--since=" + revision, root);
  }

  private static List<String> names(Run run) {
    return Run.objects(run.json(), "files").stream()
        .map(file -> Path.of(file.get("path").getAsString()).getFileName().toString())
        .toList();
  }

  private void commit() throws Exception {
    git("add", ".");
    git("-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "Work");
  }

  private void git(String... arguments) throws Exception {
    ProcessBuilder command = new ProcessBuilder("git").directory(repository.toFile());
    command.command().addAll(List.of(arguments));
    command.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    command.environment().put("GIT_CONFIG_GLOBAL", folder.resolve("no-settings").toString());
    Run run = Run.process(command);
    assertThat(run.status()).as(run.err()).isZero();
  }
}
