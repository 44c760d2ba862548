package dev.zonelens.lsp;

import static dev.zonelens.lsp.Samples.OFF_BY_ONE;
import static dev.zonelens.lsp.Samples.method;
import static dev.zonelens.lsp.Session.json;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest {
  @AutoClose private final Session session = Session.start();

  @Test
  void severityFollowsTheVerdict() {
    Tab tab =
        session.open(
            method(
                """
                int[] two = new int[2];
                two[1] = a[n];
                n = 9 / Integer.parseInt(s);
                two[2] = 0;
                """));
    assertThat(tab.findings())
        .containsExactly("Hint a[n]", "Warning 9 / Integer.parseInt(s)", "Error two[2]");
  }

  @Test
  void aWarningHasACodeAndPointsToItsCause() {
    Tab tab = session.open(OFF_BY_ONE);
    Diagnostic warning = tab.diagnostics().get(0);
    assertThat(warning.getCode().getLeft()).isEqualTo("array-index");
    assertThat(warning.getRelatedInformation())
        .extracting(related -> tab.textIn(related.getLocation().getRange()))
        .contains("i <= a.length");
  }

  @Test
  void aClientWithoutRelatedInformationGetsTheCauseInTheMessage() {
    try (Session plain = Session.start("capabilities: {}")) {
      Diagnostic warning = plain.open(OFF_BY_ONE).diagnostics().get(0);
      assertThat(warning.getRelatedInformation()).isNull();
      assertThat(warning.getMessage().getLeft()).contains("\nLine 4: ");
    }
  }

  @Test
  void followsEditsAndClearsOnClose() {
    Tab tab = session.open(OFF_BY_ONE);
    tab.replace("<=", "<");
    assertThat(tab.findings()).isEmpty();
    tab.replace("i < a", "i <= a");
    assertThat(tab.findings()).containsExactly("Warning a[i]");
    tab.close();
    assertThat(Tab.published(session, "untitled:Test", found -> found.getVersion() == null))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"file:///no%20such/S%C3%BCm.java", "file:///no such/Süm.java", "jdt://a/b?c", "%"})
  void positionsSurviveCrlfTabsAndAstralCharacters(String uri) {
    Tab tab =
        session.open(uri, OFF_BY_ONE.replace("\n", "\r\n").replace("sum +=", "\t/* 😀 */ sum +="));
    tab.replace("sum +=", "/* 𝒂 */ sum -=");
    assertThat(tab.findings()).containsExactly("Warning a[i]");
    assertThat(tab.hover("a[^i]")).contains("i ≤ a.length");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "void broken() { if (true) { }",
        "void broken() { String s = \"open; }",
        "void broken() { int x = (1 + ; }",
        "void broken() { } }",
        "void broken(int { new int[0][0] = 1; }"
      })
  void aBrokenMemberCostsTheOthersNothing(String broken) {
    Tab tab = session.open(OFF_BY_ONE.replace("class Sum {", "class Sum {\n  " + broken + "\n"));
    assertThat(tab.findings()).containsExactly("Warning a[i]");
    assertThat(tab.hover("a[^i]")).contains("i ≤ a.length");
  }

  @Test
  void aMisspeltCodeInASuppressionIsPointedOut() {
    Tab tab = session.open(OFF_BY_ONE.replace("a[i];", "a[i]; // zonelens:ignore array-idx"));
    assertThat(tab.findings())
        .containsExactly("Warning a[i]", "Information // zonelens:ignore array-idx");
  }

  @ParameterizedTest
  @CsvSource({"file://, file://localhost", "%5B, [", "%23, #"})
  void aLooselySpeltUriStillFindsOtherFiles(String proper, String loose, @TempDir Path parent)
      throws IOException {
    Path folder = Files.createDirectory(parent.resolve("a[1] #2"));
    Files.writeString(folder.resolve("K.java"), "interface K { int N = 0; }");
    String uri = folder.resolve("Test.java").toUri().toString().replace(proper, loose);
    assertThat(session.open(uri, method("n /= K.N;")).findings()).containsExactly("Error n /= K.N");
  }

  @Test
  void aReachedLimitIsShown() {
    Tab tab = session.open(method("n = " + "(".repeat(50_000) + "n" + ")".repeat(50_000) + ";"));
    assertThat(tab.diagnostics())
        .singleElement()
        .returns("limit", limit -> limit.getCode().getLeft())
        .returns(DiagnosticSeverity.Information, Diagnostic::getSeverity);
  }

  @Test
  void anEditedConstantRefreshesTheFilesThatUseIt(@TempDir Path folder) throws IOException {
    String sizes = "class Sizes { static final int SLOTS = 4; }";
    Path declaring = Files.writeString(folder.resolve("Sizes.java"), sizes);
    Tab user =
        session.open(
            folder.resolve("Test.java").toUri().toString(),
            method("int[] slots = new int[Sizes.SLOTS];\nslots[3] = 1;"));
    assertThat(user.findings()).isEmpty();

    Tab constants = session.open(declaring.toUri().toString(), sizes);
    constants.replace("4", "3");
    assertThat(user.findings()).containsExactly("Error slots[3]");
    constants.close();
    assertThat(user.findings()).isEmpty();

    Files.writeString(declaring, sizes.replace("4", "1 + 1"));
    session.send("workspace/didChangeWatchedFiles", json("{changes: []}"));
    assertThat(user.findings()).containsExactly("Error slots[3]");
  }
}
