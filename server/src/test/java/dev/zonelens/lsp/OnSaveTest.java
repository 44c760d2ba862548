package dev.zonelens.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OnSaveTest {
  private static final String SOURCE =
      """
      class Two {
        void clear(int[] a) {
          for (int i = 0; i <= a.length; i++) a[i] = 0;
        }

        void fill(int[] b) {
          for (int k = 0; k <= b.length; k++) b[k] = 1;
        }
      }
      """;

  @TempDir private Path folder;
  @AutoClose private Session session;
  private Tab tab;

  @BeforeEach
  void open() throws IOException {
    session =
        Session.start(folder, "run: on-save, diagnosticsInHover: true, backgroundCheck: false");
    tab = session.open(Files.writeString(folder.resolve("Two.java"), SOURCE));
    assertThat(tab.findings()).containsExactly("Warning a[i]", "Warning b[k]");
  }

  @Test
  void anEditWithdrawsItsMembersWarningsAndMovesTheOthers() {
    tab.replace("i <= a.length", "\n\ni < a.length");
    assertThat(tab.findings()).containsExactly("Warning b[k]");
    assertThat(tab.hover("a^[i]")).contains("Safe");
    assertThat(tab.hover("b^[k]")).endsWith("⚠ Can fail.");
  }

  @Test
  void aNewFaultWaitsForTheSaveButAHoverGivesItsReason() {
    tab.replace("a[i] = 0", "a[i] = 2");
    assertThat(tab.findings()).containsExactly("Warning b[k]");
    assertThat(tab.hover("a^[i]")).contains("Can fail", "'a.length'");
    tab.save();
    assertThat(tab.findings()).containsExactly("Warning a[i]", "Warning b[k]");
  }

  @Test
  void aReloadFromDiskCountsAsASave() throws IOException {
    String reloaded = "\n" + SOURCE.replace("k <=", "k <").replace("a[i] = 0", "a[i] = 2");
    Files.writeString(folder.resolve("Two.java"), reloaded);
    tab.edit(0, SOURCE.length(), reloaded);
    session.awaitProblems(folder, "Two.java:4 array-index");
  }
}
