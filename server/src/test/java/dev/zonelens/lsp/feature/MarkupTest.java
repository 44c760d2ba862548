package dev.zonelens.lsp.feature;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MarkupTest {
  private final Markup markup = new Markup(true);

  @Test
  void textBecomesNoLinkTagOrEmphasis() {
    markup.text("a[i] < n_1 * 2, ![x](http://h) <img> &lt;\n# `b`");
    assertThat(markup.build().getValue())
        .isEqualTo("a[i] < n\\_1 \\* 2, ![x]\\(http\\://h) \\<img> \\&lt; # \\`b\\`");
  }

  @Test
  void codeCannotCloseItsFence() {
    markup.code(List.of("```", "x"));
    assertThat(markup.build().getValue()).isEqualTo("````java\n```\nx\n````");
  }
}
