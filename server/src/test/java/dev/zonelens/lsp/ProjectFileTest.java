package dev.zonelens.lsp;

import static dev.zonelens.lsp.Samples.OFF_BY_ONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.Analyzer;
import dev.zonelens.Options;
import dev.zonelens.gate.baseline.BaselineException;
import dev.zonelens.gate.baseline.BaselineFile;
import dev.zonelens.gate.baseline.Entry;
import dev.zonelens.report.FileReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectFileTest {
  private static final String SUM = "Sum.java:5 array-index";
  private static final String GENERATED = "gen/Sum.java:5 array-index";

  @TempDir private Path folder;
  @AutoClose private Session session;

  @BeforeEach
  void start() throws IOException {
    Files.writeString(folder.resolve("Sum.java"), OFF_BY_ONE);
    Files.writeString(
        Files.createDirectory(folder.resolve("gen")).resolve("Sum.java"),
        "package gen; " + OFF_BY_ONE);
    session = Session.start(folder, "");
    session.awaitProblems(folder, SUM, GENERATED);
  }

  @Test
  void anExcludedFileLeavesProblemsAndAHoverStillTellsOfIt() throws IOException {
    write("{\"exclude\": [\"gen\"]}");
    session.awaitProblems(folder, SUM);
    Tab tab = session.open(folder.resolve("gen/Sum.java"));
    assertThat(tab.findings()).isEmpty();
    assertThat(tab.hover("a^[i]")).contains("Can fail", "excluded");

    Files.delete(folder.resolve("zonelens.json"));
    session.changed(folder.resolve("zonelens.json"));
    session.awaitProblems(folder, SUM, GENERATED);
  }

  @Test
  void aBaselineIsFollowedAsItChanges() throws IOException, BaselineException {
    Tab tab = session.open(folder.resolve("Sum.java"));
    write("{\"baseline\": \"accepted.txt\"}");
    BaselineFile baseline = new BaselineFile(folder.resolve("accepted.txt"));
    FileReport report = Analyzer.analyze(OFF_BY_ONE, Options.DEFAULT);
    baseline.write(Entry.of("Sum.java", report, report.checks()));
    session.changed(folder.resolve("accepted.txt"));
    session.awaitProblems(folder, GENERATED);
    assertThat(tab.hover("a^[i]")).contains("Can fail", "baseline");

    tab.replace("int sum = 0;", "int sum = a.length > 0 ? 0 : 1 / 0;");
    session.awaitProblems(folder, GENERATED, "Sum.java:3 division");
  }

  @Test
  void aMistakeIsShownOnItsLineAndTheOtherKeysApply() throws IOException {
    write("{\n  \"disable\": [\"array-index\"],\n  \"exlude\": []\n}");
    session.awaitProblems(folder, "zonelens.json:3 project-file");
    write("{}");
    session.awaitProblems(folder, SUM, GENERATED);
  }

  @Test
  void aStrictProjectListsWhatIsUnproven() throws IOException {
    session.changed(Files.writeString(folder.resolve("Test.java"), Samples.method("a[n] = 0;")));
    write("{\"strict\": true}");
    session.awaitProblems(folder, SUM, GENERATED, "Test.java:3 array-index");
  }

  @Test
  void aDamagedJarIsShownAtTheClassPath() throws IOException {
    Files.writeString(folder.resolve("lib.jar"), "not a jar");
    session.changed(
        Files.writeString(folder.resolve("Test.java"), "class Test { int n = 1 / lib.K.N; }"));
    write("{\n  \"classPath\": [\"lib.jar\"]\n}");
    session.awaitProblems(folder, SUM, GENERATED, "zonelens.json:2 project-file");
  }

  @Test
  void generatedCodeIsLeftOut() throws IOException {
    session.changed(
        Files.writeString(
            folder.resolve("Sum.java"),
            "@javax.annotation.processing.Generated(\"x\") " + OFF_BY_ONE));
    session.awaitProblems(folder, GENERATED);
  }

  private void write(String settings) throws IOException {
    session.changed(Files.writeString(folder.resolve("zonelens.json"), settings));
  }
}
