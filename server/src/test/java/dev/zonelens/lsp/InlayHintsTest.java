package dev.zonelens.lsp;

import static dev.zonelens.lsp.Samples.method;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InlayHintsTest {
  private static final String SOURCE =
      method(
          """
          int sum = 0;
          for (int i = 0; i < a.length; i++) {
            int low = a[i] & 0xFF;
            sum += low;
          }
          for (int k = 0; k < 30; k += 3) sum++;
          while (s.startsWith(" ")) {
            n = n * n;
          }
          sum = n;
          int least = Integer.MAX_VALUE;
          int size = a.length;
          """);
  private static final String FIRST_LOOP = "for (int i = 0; i < a.length; i++) {«0 ≤ i < a.length»";
  private static final String SECOND_LOOP =
      "for (int k = 0; k < 30; k += 3)«k ∈ {0, 3, …, 27}» sum++;";

  @AutoClose private final Session session = Session.start();

  @Test
  void byDefaultOnlyLoopsWithAnInvariantHaveOne() {
    assertThat(session.open(SOURCE).hintedLines()).containsExactly(FIRST_LOOP, SECOND_LOOP);
  }

  @Test
  void allAddsTheAssignmentsThatTellSomething() {
    session.configure("inlayHints: all");
    assertThat(session.open(SOURCE).hintedLines())
        .containsExactly(FIRST_LOOP, SECOND_LOOP, "int low = a[i] & 0xFF;«0 ≤ low ≤ 255»");
  }

  @Test
  void theCounterComesBeforeOtherVariables() {
    String loop = "for (int i = 0; i < a.length; i++) {";
    Tab tab = session.open(method("int bits = 0;\n" + loop + "\nbits = n & 7;\n}"));
    assertThat(tab.hintedLines()).containsExactly(loop + "«0 ≤ i < a.length, 0 ≤ bits ≤ 7»");
  }

  @Test
  void aStrideLeavesRoomForItsBound() {
    String loop = "for (int i = 0; i < a.length; i += 3) {";
    Tab tab = session.open(method("if (a.length % 3 != 0) return;\n" + loop + "\n}"));
    assertThat(tab.hintedLines()).containsExactly(loop + "«i ∈ {0, 3, 6, …}, i + 2 < a.length»");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                                          | for (int i = 0; i < n; i++) {    | a[i] = 0;         | 0 ≤ i < n
          int m = Math.min(n, a.length);  | for (int k = 0; k < m; k++) {    | a[k] = 1;         | 0 ≤ k < m, k < a.length
          int m = a.length;               | for (int k = 0; k < m; k++) {    | a[k] = 0;         | 0 ≤ k < m, k < a.length
          if (n < 0) return;              | for (int j = n; j < a.length; j++) { | a[j] = 0;     | n ≤ j < a.length
          """)
  void leadsWithTheLoopsBoundAndWhatItsChecksNeed(
      String before, String header, String body, String hint) {
    Tab tab =
        session.open(method(Objects.toString(before, "") + "\n" + header + "\n" + body + "\n}"));
    assertThat(tab.hintedLines()).containsExactly(header + "«" + hint + "»");
  }

  @Test
  void aFieldHasItsPlainNameUnlessThatIsHidden() {
    String loop = "for (int i = 0; i < this.m && i < this.n; i++) {";
    Tab tab = session.open("class A {\nint m, n;\nvoid f(int n) {\n" + loop + "\n}\n}\n}");
    assertThat(tab.hintedLines()).singleElement().asString().contains("i < m", "i < this.n");
  }

  @Test
  void aDeepNestKeepsItsPrecision() {
    String loops =
        IntStream.range(0, 10)
            .mapToObj(
                "for (int i%1$d = 0; i%1$d < a.length; i%1$d++) {\nn += a[i%1$d];\n"::formatted)
            .collect(Collectors.joining());
    assertThat(session.open(method(loops + "}".repeat(10))).hintedLines())
        .hasSize(10)
        .allMatch(line -> line.matches(".*«0 ≤ i\\d < a.length»"));
  }

  @Test
  void coversOnlyTheRangeAskedFor() {
    int second = SOURCE.indexOf("for (int k");
    assertThat(session.open(SOURCE).hintedLines(second, SOURCE.length()))
        .containsExactly(SECOND_LOOP);
  }

  @Test
  void offHasNone() {
    session.configure("inlayHints: off");
    assertThat(session.open(SOURCE).hintedLines()).isEmpty();
  }
}
