package dev.zonelens.lsp.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.Analyzer;
import dev.zonelens.Options;
import dev.zonelens.java.edit.CodeFile;
import dev.zonelens.lsp.feature.Finding;
import dev.zonelens.report.FileReport;
import java.util.List;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.junit.jupiter.api.Test;

class HalfTypedTest {
  @Test
  void anErrorUnderANewIfIsStillHeldBackWhenAnotherFileHasItLookedAtAgain() {
    String text = "class A {\n  void f(int n) {\n    if (n == 0)\n    n = 1 / n;\n  }\n}";
    FileReport report = Analyzer.analyze(text, Options.DEFAULT);
    List<Finding> fresh =
        List.of(
            new Finding(
                report.checks().get(0).span(),
                DiagnosticSeverity.Error,
                "division",
                "",
                List.of()));
    Shown held = new Shown(2, text, List.of(), text.indexOf("0)") + 1);
    assertThat(HalfTyped.steady(held, fresh, report, () -> new CodeFile(text, null))).isEmpty();

    Shown elsewhere = new Shown(2, text, List.of(), 0);
    assertThat(HalfTyped.steady(elsewhere, fresh, report, () -> new CodeFile(text, null)))
        .isEqualTo(fresh);
  }
}
