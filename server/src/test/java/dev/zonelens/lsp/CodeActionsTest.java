package dev.zonelens.lsp;

import static dev.zonelens.lsp.Samples.OFF_BY_ONE;
import static dev.zonelens.lsp.Samples.method;
import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.lsp4j.CodeAction;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeActionsTest {
  @AutoClose private final Session session = Session.start();

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          for (int i = 0; i <= a.length; i++) ^a[i] = 0;          # i < a.length;
          for (int i = 0; a.length >= i; i++) ^a[i] = 0;          # a.length > i;
          for (int i = a.length; i >= 0; i--) ^a[i] = 0;          # i = a.length - 1;
          for (int i = 0; i < a.length; i++) ^a[i + 1] = 0;       # i < a.length - 1;
          for (int ü = a.length; ü >= 0; ü--) ^a[ü] = 0;          # ü = a.length - 1;
          n = a.length; for (int i = 0; i < n; i++) ^a[i + 1] = 0; # i < n - 1;
          if (n < 0 || n > a.length) return; ^a[n] = 0;           # n >= a.length)
          if (a.length > 0) ^a[a.length] = 0;                     # a[a.length - 1]
          a = new int[7]; ^a[Math.abs(s.hashCode()) % 7] = 0;     # a[Math.floorMod(s.hashCode(), 7)]
          a = new int[7]; int k = Math.abs(s.hashCode()) % a.length; ^a[k] = 0; # k = Math.floorMod(s.hashCode(), a.length);
          """)
  void aRepairRemovesTheFinding(String body, String repaired) {
    Tab tab = session.open(method(body.replace("^", "")));
    CodeAction first = tab.actions(body).get(0);
    assertThat(first.getIsPreferred()).isTrue();
    tab.apply(first);
    assertThat(tab.text()).contains(repaired);
    assertThat(tab.findings()).isEmpty();
  }

  @Test
  void noRepairIsOfferedThatLeavesTheCheckOpen() {
    Tab tab = session.open(method("for (int i = 0; i <= a.length; i++) a[i + 5] = 0;"));
    assertThat(tab.actions("^a[i + 5]"))
        .isNotEmpty()
        .allMatch(action -> action.getTitle().startsWith("Suppress"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | \\r\\n      // zonelens:ignore array-index\\r\\n      sum += a[i];
          2 | \\r\\n  @SuppressWarnings("zonelens:array-index")\\r\\n  int sum(
          """)
  void aSuppressionHidesTheFinding(int choice, String result) {
    Tab tab = session.open(OFF_BY_ONE.replace("\n", "\r\n"));
    tab.apply(tab.actions("^a[i]").get(choice));
    assertThat(tab.text()).contains(result.translateEscapes());
    assertThat(tab.findings()).isEmpty();
  }

  @Test
  void noCommentIsPutInsideATextBlock() {
    Tab tab = session.open(method("s = \"\"\"\n  text\"\"\" + a[a.length];"));
    assertThat(tab.actions("^a[a.length]"))
        .isNotEmpty()
        .noneMatch(a -> a.getTitle().contains("line"));
  }

  @Test
  void theInvariantIsAssertedOnce() {
    Tab tab = session.open(OFF_BY_ONE.replace("<=", "<"));
    tab.apply(tab.actions("^for").get(0));
    assertThat(tab.text()).contains("i++) {\n      assert i >= 0 && i < a.length;\n      sum +=");
    assertThat(tab.actions("^for")).isEmpty();
  }

  @Test
  void anAssertionInAnEmptyBodyIsIndented() {
    Tab tab =
        session.open("class A {\n  void f() {\n    for (int i = 0; i < 3; i++) {\n\n    }\n  }\n}");
    tab.apply(tab.actions("^for").get(0));
    assertThat(tab.text()).contains("i++) {\n      assert i >= 0");
  }

  @Test
  void anAssertionReadsNoArrayThatOnlyTheUpdateReads() {
    Tab tab = session.open(method("for (int i = 0; i < 3; i = Math.min(i + 1, a.length)) {}"));
    tab.apply(tab.actions("^for").get(0));
    assertThat(tab.text()).contains("{ assert i >= 0 && i <= 2;}");
  }

  @Test
  void anAssertionReadsNoArrayThatMayBeNull() {
    Tab tab = session.open(method("n = a == null ? 0 : a.length;\nfor (int i = 0; i < n; i++) {}"));
    tab.apply(tab.actions("^for").get(0));
    assertThat(tab.text()).contains("{ assert i >= 0 && i < n;}");
  }
}
