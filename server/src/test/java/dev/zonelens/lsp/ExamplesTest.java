package dev.zonelens.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CreateFile;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamplesTest {
  private static final String STATS =
      """
      package p;

      class Stats {
        static int mean(int[] a) {
          int sum = 0;
          for (int x : a) sum += x;
          return sum / a.length;
        }
      }
      """;
  private static final String SENTENCE = "mean(new int[0]): / by zero";
  private static final String ACTION = "Add the failing example to StatsTest";

  @TempDir private Path folder;
  @AutoClose private final Session session = Session.start();

  @Test
  void aWarningAndItsHoverGiveTheExample() throws IOException {
    Tab tab = open("src/main/java/p/Stats.java", STATS);
    assertThat(tab.diagnostics().get(0).getMessage().getLeft()).contains("\nFails for ", SENTENCE);
    assertThat(tab.hover("sum ^/ a")).contains(SENTENCE);
  }

  @ParameterizedTest
  @CsvSource({
    "src/main/java/p, src/test/java/p",
    "src/p, test/p",
    "src/test/java/p, src/test/java/p"
  })
  void aNewTestGoesToTheTestFolder(String sources, String tests) throws IOException {
    var changes =
        open(sources + "/Stats.java", STATS)
            .action("sum ^/ a", ACTION)
            .getEdit()
            .getDocumentChanges();
    CreateFile creation = (CreateFile) changes.get(0).getRight();
    assertThat(creation.getUri())
        .isEqualTo(folder.resolve(tests + "/StatsTest.java").toUri().toString());
    assertThat(creation.getOptions().getOverwrite()).isFalse();
    assertThat(changes.get(1).getLeft().getEdits().get(0).getLeft().getNewText())
        .contains("package p;", "org.junit.jupiter", "Stats.mean(new int[0]);");
  }

  @Test
  void anOldTestFileIsAddedToOnce() throws IOException {
    Tab tests =
        open("src/test/java/p/StatsTest.java", "package p;\n\nclass StatsTest {\n  int kept;\n}\n");
    Tab tab = open("src/main/java/p/Stats.java", STATS);
    tests.apply(tab.action("sum ^/ a", ACTION));
    assertThat(tests.text()).contains("  int kept;\n\n  @Test\n", "Stats.mean(new int[0]);");
    assertThat(tab.actions("sum ^/ a")).extracting(CodeAction::getTitle).doesNotContain(ACTION);
  }

  @Test
  void aFileThatCannotTakeATestIsLeftAlone() throws IOException {
    open("src/test/java/p/StatsTest.java", "Some notes").close();
    Files.writeString(
        folder.resolve("pom.xml"), "<dependency><artifactId>junit</artifactId></dependency>");
    CodeAction action =
        open("src/main/java/p/Stats.java", STATS)
            .action("sum ^/ a", "Add the failing example to StatsExamplesTest");
    assertThat(action.getEdit().toString())
        .contains("import org.junit.Test;")
        .doesNotContain("StatsTest.java");
  }

  private Tab open(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return session.open(Files.writeString(folder.resolve(name), text));
  }
}
