package dev.zonelens.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.Analyzer;
import dev.zonelens.Options;
import dev.zonelens.report.Check;
import org.junit.jupiter.api.Test;

class CompactFileTest {
  @Test
  void aConditionDoesNotNameTheClassThatHasNoName() {
    String text =
        """
        static int width;
        static class Page { static int height; }
        void main() {}
        static int columns(int n) { return n / width; }
        static int rows(int n) { return n / Page.height; }
        """;

    assertThat(Analyzer.analyze(text, Options.DEFAULT).checks())
        .map(Check::requires)
        .containsExactly("width != 0", "Page.height != 0");
  }
}
