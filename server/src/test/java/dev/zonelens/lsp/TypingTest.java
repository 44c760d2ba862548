package dev.zonelens.lsp;

import static dev.zonelens.lsp.Samples.OFF_BY_ONE;
import static dev.zonelens.lsp.Samples.method;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class TypingTest {
  @AutoClose private final Session session = Session.start();

  @Test
  void aWarningStaysWhileAStatementIsTyped() {
    Tab tab = session.open(OFF_BY_ONE);
    tab.diagnostics();
    assertThat(tab.type("log(\"go\", (sum));\n", "for (")).containsOnly(List.of("Warning a[i]"));
  }

  @Test
  void aNewIfDoesNotFlashAnErrorOnTheLineBelow() {
    Tab tab = session.open(method("int count = a.length;\n\nn /= count;"));
    tab.replace("length;\n", "length;\n    ");
    assertThat(tab.type("if (count == 0) return;", "\n    n /= count"))
        .noneMatch(seen -> seen.contains("Error n /= count"))
        .endsWith(List.of());
  }

  @Test
  void codeThatIsLeftHalfTypedIsTakenAsItStands() {
    Tab tab = session.open(OFF_BY_ONE);
    tab.diagnostics();
    tab.replace("return sum;", "return sum");
    assertThat(tab.findings()).containsExactly("Warning a[i]");
    assertThat(tab.findings()).isEmpty();
  }
}
