package dev.zonelens.lsp;

import static dev.zonelens.lsp.Samples.OFF_BY_ONE;
import static dev.zonelens.lsp.Samples.method;
import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.lsp.feature.Words;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class SettingsTest {
  private static final String UNPROVEN = method("a[n] = 0;");

  @AutoClose private final Session session = Session.start();

  @Test
  void aChangeAppliesToOpenFiles() {
    Tab tab = session.open(UNPROVEN);
    assertThat(tab.findings()).containsExactly("Hint a[n]");
    session.configure("unproven: warning");
    assertThat(tab.findings()).containsExactly("Warning a[n]");
    session.configure("unproven: off, codeLens: false");
    assertThat(tab.findings()).isEmpty();
    assertThat(tab.lenses()).isEmpty();
    session.call("workspace/inlayHint/refresh");
  }

  @Test
  void comeWithInitializeOrAreFetched() {
    try (Session pulling =
        Session.start(
            "capabilities: {workspace: {configuration: true}}, initializationOptions: {unproven: information}")) {
      Tab tab = pulling.open(UNPROVEN);
      assertThat(tab.findings()).containsExactly("Information a[n]");
      pulling.reply(pulling.call("workspace/configuration"), "[{unproven: warning}]");
      assertThat(tab.findings()).containsExactly("Warning a[n]");
    }
  }

  @Test
  void aWrongValueIsReportedAndTheRestApply() {
    session.configure("domain: octagon, unproven: warning");
    assertThat(session.call("window/showMessage").toString())
        .contains("octagon", "zone-congruence");
    assertThat(session.open(UNPROVEN).findings()).containsExactly("Warning a[n]");
  }

  @Test
  void aValueOfTheWrongTypeIsReported() {
    session.configure("unproven: [warning]");
    assertThat(session.call("window/showMessage").toString()).contains("zonelens.unproven");
  }

  @Test
  void theDomainDecidesWhatIsKnown() {
    Tab tab = session.open(OFF_BY_ONE.replace("<=", "<"));
    assertThat(tab.hover("a[^i]")).contains("i < a.length", "Safe");
    session.configure("domain: congruence");
    assertThat(tab.hover("a[^i]")).doesNotContain("Safe");
  }

  @Test
  void everyResultInIdealIntegersSaysSo() {
    Tab tab = session.open(OFF_BY_ONE);
    assertThat(tab.diagnostics().toString()).doesNotContain(Words.IF_NO_OVERFLOW);
    assertThat(tab.actions("^for")).hasSize(1);
    session.configure("idealIntegers: true");
    assertThat(List.of(tab.diagnostics(), tab.hover("a[^i]"), tab.hintedLines(), tab.lenses()))
        .allSatisfy(view -> assertThat(view.toString()).contains(Words.IF_NO_OVERFLOW));
    assertThat(tab.actions("^for")).isEmpty();
  }
}
