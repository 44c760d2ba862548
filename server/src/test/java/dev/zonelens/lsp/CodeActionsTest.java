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
          for (int i = a.length; i > 0; i--) ^a[i] = 0;           # i = a.length - 1; i >= 0;
          a = new int[7]; ^a[Math.abs(s.hashCode()) % 7] = 0;     # a[Math.abs(s.hashCode() % 7)]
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
  void ofTwoReadingsNeitherIsPreferred() {
    Tab tab = session.open(method("for (int i = 0; i < a.length; i++) n += a[i + 1];"));
    assertThat(tab.actions("^a[i + 1]"))
        .noneMatch(CodeAction::getIsPreferred)
        .extracting(CodeAction::getTitle)
        .startsWith("Change to 'i < a.length - 1'", "Change to 'a[i]'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "unchecked"           | {"unchecked", "zonelens:array-index"}
          {"a", "b"}            | {"a", "b", "zonelens:array-index"}
          value = {}            | value = "zonelens:array-index"
          """)
  void anAnnotationThatIsThereGainsAValue(String before, String after) {
    Tab tab =
        session.open(OFF_BY_ONE.replace("int sum(", "@SuppressWarnings(" + before + ") int sum("));
    tab.apply(tab.action("^a[i]", "Suppress array-index in 'sum'"));
    assertThat(tab.text()).contains("@SuppressWarnings(" + after + ") int");
    assertThat(tab.findings()).isEmpty();
  }

  @Test
  void aCommentOnALoopsHeaderLeavesItsBodyAlone() {
    Tab tab = session.open(method("for (int i = a[n]; i < 9; i++) {\n  a[i] = 0;\n}"));
    tab.apply(tab.action("^a[n]", "Suppress array-index on this line"));
    assertThat(tab.findings()).singleElement().asString().endsWith(" a[i]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          on this line | \\r\\n      // zonelens:ignore array-index\\r\\n      sum += a[i];
          in 'sum'     | \\r\\n  @SuppressWarnings("zonelens:array-index")\\r\\n  int sum(
          """)
  void aSuppressionHidesTheFinding(String where, String result) {
    Tab tab = session.open(OFF_BY_ONE.replace("\n", "\r\n"));
    tab.apply(tab.action("^a[i]", "Suppress array-index " + where));
    assertThat(tab.text()).contains(result.translateEscapes());
    assertThat(tab.findings()).isEmpty();
  }

  @Test
  void noCommentIsPutInsideATextBlock() {
    Tab tab = session.open(method("s = \"\"\"\n  text\"\"\" + a[a.length];"));
    tab.apply(tab.action("^a[a.length]", "Suppress array-index on this line"));
    assertThat(tab.text()).contains("a[a.length]; // zonelens:ignore array-index\n");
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
