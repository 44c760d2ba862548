package dev.zonelens.cli;

import static dev.zonelens.cli.Run.zonelens;
import static dev.zonelens.cli.Sources.method;
import static dev.zonelens.cli.Sources.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextReportTest {
  private static final String ESCAPE = "\033";

  @TempDir Path folder;

  @Test
  void aFindingReadsLikeACompilerError() throws IOException {
    assertThat(report(Sources.DEFINITE))
        .containsPattern("A.java:3:12: error: .+ \\[array-index]\n")
        .contains("    3 |     return a[-1];\n      |            ^~~~~\n")
        .endsWith(
            "1 check in 1 file: 0 safe, 0 unreachable, 1 definite, 0 possible, 0 unproven.\n");
  }

  @Test
  void aWarningPointsToItsCause() throws IOException {
    assertThat(report(Sources.POSSIBLE))
        .contains(": warning: ")
        .containsPattern("A.java:3:\\d+: note: ");
  }

  @Test
  void theCaretAllowsForTabsAndWideCharacters() throws IOException {
    assertThat(report(method("\t/*日本*/ return a[-1];")))
        .contains("| " + " ".repeat(8) + "/*日本*/ return a[-1];\n")
        .contains("| " + " ".repeat(24) + "^~~~~\n");
  }

  @Test
  void aLongLineIsCutAroundTheCaret() throws IOException {
    String padding = "/*" + "x".repeat(5000) + "*/";
    assertThat(report(method(padding + "return a[-1];" + padding)))
        .hasSizeLessThan(1500)
        .contains("return a[-1];");
  }

  @Test
  void sourceCannotCommandTheTerminal() throws IOException {
    assertThat(report(method("return a[-1]; // " + ESCAPE + "[2J")))
        .contains("[2J")
        .doesNotContain(ESCAPE);
  }

  @Test
  void colourNeedsATerminalThatWantsIt() throws IOException {
    Path file = write(folder, "A.java", Sources.DEFINITE);
    assertThat(Run.onTerminal(Map.of("TERM", "xterm"), "check", file).out()).contains(ESCAPE);
    assertThat(Run.onTerminal(Map.of("TERM", "xterm", "NO_COLOR", "1"), "check", file).out())
        .doesNotContain(ESCAPE);
    assertThat(Run.onTerminal(Map.of("TERM", "dumb"), "check", file).out()).doesNotContain(ESCAPE);
  }

  @Test
  void onlyAllListsWhatDoesNotFailTheRun() throws IOException {
    write(folder, "A.java", Sources.SAFE);
    write(folder, "B.java", Sources.SUPPRESSED);
    assertThat(zonelens("check", folder).out()).doesNotContain(".java").contains("1 suppressed");
    assertThat(zonelens("check", "--all", folder).out())
        .contains(": safe: ", "[array-index, suppressed]");
  }

  @Test
  void invariantsAreListedByStatement() throws IOException {
    Path file = write(folder, "A.java", Sources.POSSIBLE);
    assertThat(zonelens("check", "--invariants", file).out())
        .containsPattern("A.java:3:41: invariant: .*a.length");
  }

  private String report(String source) throws IOException {
    return zonelens("check", write(folder, "A.java", source)).out();
  }
}
