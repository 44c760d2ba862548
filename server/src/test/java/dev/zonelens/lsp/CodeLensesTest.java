package dev.zonelens.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import dev.zonelens.lsp.feature.CodeLenses;
import java.util.List;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class CodeLensesTest {
  @AutoClose private final Session session = Session.start();

  @Test
  void countsTheProvedChecksAndLeadsToTheFault() {
    Tab tab =
        session.open(
            """
            class Test {
              int none() { return 1; }
              int half(int n) { return n / 2; }
              int mean(int[] a, int n) { return a[n] / 2 + n / Integer.parseInt("" + n); }
            }
            """);
    List<CodeLens> lenses = tab.lenses();
    assertThat(lenses)
        .extracting(
            lens ->
                tab.textIn(lens.getRange())
                    + ": "
                    + lens.getCommand().getTitle().split(" · ", -1)[0])
        .containsExactly("half: 1 of 1 check proved", "mean: 1 of 3 checks proved");
    assertThat(lenses).allMatch(lens -> lens.getCommand().getCommand().equals(CodeLenses.COMMAND));

    session.result("workspace/executeCommand", lenses.get(1).getCommand());
    JsonElement shown =
        session.call("window/showDocument").getAsJsonObject("params").get("selection");
    assertThat(tab.textIn(Session.GSON.fromJson(shown, Range.class))).startsWith("n / Integer");
  }
}
