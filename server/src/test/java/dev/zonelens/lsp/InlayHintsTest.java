package dev.zonelens.lsp;

import static dev.zonelens.lsp.Samples.method;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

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

  @Test
  void offHasNone() {
    session.configure("inlayHints: off");
    assertThat(session.open(SOURCE).hintedLines()).isEmpty();
  }
}
