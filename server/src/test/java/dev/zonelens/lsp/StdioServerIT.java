package dev.zonelens.lsp;

import static dev.zonelens.lsp.Samples.OFF_BY_ONE;
import static dev.zonelens.lsp.Session.json;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The packaged jar as a process, from initialize to exit. */
class StdioServerIT {
  @Test
  void aWarningAppearsIsExplainedAndGoesOnceFixed() throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process server =
        new ProcessBuilder(java, "-jar", System.getProperty("zonelens.jar"), "lsp", "--stdio")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (Session session = Session.with(server)) {
      session.result("initialize", Map.of("capabilities", json(Session.FULL_CLIENT)));
      session.send("initialized", Map.of());

      Tab tab = session.open(OFF_BY_ONE);
      assertThat(tab.findings()).containsExactly("Warning a[i]");
      assertThat(tab.hover("a[^i]")).contains("i ≤ a.length");
      tab.apply(tab.actions("^a[i]").get(0));
      assertThat(tab.findings()).isEmpty();

      session.result("shutdown", Map.of());
      session.send("exit", Map.of());
      assertThat(session.exitStatus()).isZero();
    } finally {
      server.destroy();
    }
  }
}
