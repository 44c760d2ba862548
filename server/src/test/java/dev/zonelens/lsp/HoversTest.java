package dev.zonelens.lsp;

import static dev.zonelens.lsp.Samples.OFF_BY_ONE;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HoversTest {
  private static final String SOURCE =
      """
      class Test {
        int size;

        void run(int[] a, int n, String s) {
          for (int i = 0; i < a.length; i += 1) {
            a[i] = (n & 7) * 2 + 1;
          }
          int[] eight = new int[8];
          int low = n & 3;
          low += 10;
          if (size > 0 && !s.isEmpty()) {
            eight[0] = s.charAt(0) / size;
          }
          if (low < 0) {
            n = low;
          }
        }
      }
      """;

  @AutoClose private final Session plain = Session.start("capabilities: {}");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a[^i]        | int i ≥ 0\\ni < a.length\\n✓ Safe.
          * 2 ^+ 1     | int (n & 7) * 2 + 1 ∈ {1, 3, …, 15}
          ^eight[0]    | int eight.length = 8\\n✓ Safe.
          ^s.charAt    | int s.length() ≥ 1\\n✓ Safe.
          / ^size      | size ≥ 1\\n✓ Safe.
          int ^low     | int low ∈ [0, 3]
          ^low += 10   | Before:\\nint low ∈ [0, 3]\\nlow ≡ n (mod 4)\\nAfter:\\nint low ∈ [10, 13]
          int ^n,      | int n  // no bound known
          n = ^low;    | No execution gets here.
          ^for         | 0 ≤ i ≤ a.length\\nEach time the body starts:\\n0 ≤ i < a.length
          """)
  void leadsWithTheAnswer(String place, String expected) {
    assertThat(plain.open(SOURCE).hover(place)).contains(expected.translateEscapes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"^class", "^void", "^if (size", "String ^s)"})
  void isSilentWhereThereIsNoInteger(String place) {
    assertThat(plain.open(SOURCE).hover(place)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"n = ^-1;", "n = ^switch (n) { case 1 -> 2; default -> 3; };"})
  void doesNotReadCodeBack(String statement) {
    assertThat(plain.open(Samples.method(statement.replace("^", ""))).hover(statement)).isEmpty();
  }

  @Test
  void leavesOutACongruenceThatIsAnAccidentOfScaling() {
    Tab tab = plain.open(Samples.method("n &= 63;\nlong nanos = n * 1000000000L;\nint m = n;"));
    assertThat(tab.hover("m = ^n")).contains("[0, 63]").doesNotContain("mod");
  }

  @Test
  void aSumIsNotRelatedToItsOwnOperands() {
    Tab tab = plain.open(Samples.method("for (int i = 0; i < a.length; i++) n = i + 1;"));
    assertThat(tab.hover("i ^+ 1")).isEqualTo("int i + 1 ≥ 1\ni + 1 ≤ a.length");
  }

  @Test
  void aFaultOutranksASafeCheckInsideIt() {
    Tab tab = plain.open(Samples.method("a = new int[7];\na[Math.abs(s.hashCode()) % 7] = 0;"));
    assertThat(tab.hover("^% 7")).contains("Can fail").doesNotContain("Safe");
  }

  @ParameterizedTest
  @ValueSource(strings = {"n = a^[a.length];", "n = 7 ^/ 0;", "n = 1 ^+ a[a.length];"})
  void whatAlwaysFailsIsNotCalledUnreachable(String statement) {
    assertThat(plain.open(Samples.method(statement.replace("^", ""))).hover(statement))
        .doesNotContain("No execution");
  }

  @Test
  void codeBehindAFailureNamesItsLine() {
    Tab tab = plain.open(Samples.method("a[a.length] = 0;\nif (s.isEmpty()) {\n  n = n * 2;\n}"));
    assertThat(tab.hover("= ^n *")).isEqualTo("No execution gets here: line 3 always throws.");
  }

  @Test
  void aLoopThatFailsOnItsFirstPassSaysSo() {
    Tab tab = plain.open(Samples.method("for (int i = a.length; i >= 0; i--) {\n  a[i] = 0;\n}"));
    assertThat(tab.hover("^for")).startsWith("The loop fails on its first pass, on line 4.");
    assertThat(tab.hintedLines()).singleElement().asString().endsWith("«fails on its first pass»");
  }

  @Test
  void usesMarkdownWhenAsked() {
    try (Session session = Session.start()) {
      assertThat(session.open(SOURCE).hover("int ^low"))
          .isEqualTo("```java\nint low ∈ [0, 3]\nlow ≡ n (mod 4)\n```");
    }
  }

  @Test
  void doesNotRepeatADiagnosticThatTheClientShows() {
    String message = plain.open(OFF_BY_ONE).diagnostics().get(0).getMessage().getLeft();
    assertThat(plain.open(OFF_BY_ONE).hover("a^[i]")).contains(message);
    try (Session merging = Session.start("initializationOptions: {diagnosticsInHover: true}")) {
      assertThat(merging.open(OFF_BY_ONE).hover("a^[i]")).endsWith("⚠ Can fail.");
    }
  }
}
