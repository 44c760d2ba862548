package dev.zonelens.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.files.SourceWalk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Edits real files at random, through broken states, and compares with opening the result. */
class RandomEditsTest {
  private static final int ROUNDS = 10;
  private static final int EDITS_PER_ROUND = 20;
  private static final List<String> SNIPPETS =
      List.of(
          "",
          "{",
          "}",
          "(",
          ")",
          "\"",
          "'",
          "/*",
          "*/",
          "//",
          ";",
          "\n",
          "\t",
          "=",
          "-",
          "1",
          " + 1",
          "é",
          "\"\"\"",
          "\\u000a",
          "int z = 0;",
          "for (;;) ",
          "class ");

  private record Undo(int start, int end, String text) {}

  static Stream<Path> files() {
    Path main = Path.of("../analysis/src/main/java/dev/zonelens");
    return Stream.concat(
        SourceWalk.javaFiles(List.of(Path.of("../test-projects/demo"))).stream(),
        Stream.of(main.resolve("text/LineMap.java"), main.resolve("linear/LinearForm.java")));
  }

  @ParameterizedTest
  @MethodSource("files")
  void resultsEqualThoseOfAFreshOpen(Path file) throws IOException {
    Random random = new Random(file.getFileName().toString().hashCode());
    try (Session edited = start();
        Session fresh = start()) {
      Tab tab = edited.open(Files.readString(file).replace("\r", ""));
      List<Undo> history = new ArrayList<>();
      for (int round = 0; round < ROUNDS; round++) {
        for (int i = 0; i < EDITS_PER_ROUND; i++) {
          edit(tab, history, random);
          if (random.nextInt(8) == 0) {
            views(tab, random.nextInt(tab.text().length() + 1));
          }
        }
        Tab reopened = fresh.open(tab.text());
        int offset = random.nextInt(tab.text().length() + 1);
        // Half-typed code keeps its earlier findings until a pause or a save.
        tab.save();
        assertThat(tab.diagnosticsAfterAll())
            .as(tab.text())
            .isEqualTo(reopened.diagnostics())
            .noneMatch(found -> found.getCode().getLeft().equals("internal"));
        assertThat(views(tab, offset)).as(tab.text()).isEqualTo(views(reopened, offset));
        reopened.close();
      }
      assertThat(edited.unread())
          .noneMatch(message -> Session.isCall(message, "window/logMessage"));
    }
  }

  private static Session start() {
    return Session.start(
        "capabilities: " + Session.FULL_CLIENT + ", initializationOptions: {inlayHints: all}");
  }

  /**
   * Undoing more as the damage grows keeps most of the file parsing, as it is for a real typist.
   */
  private static void edit(Tab tab, List<Undo> history, Random random) {
    if (random.nextInt(8) < history.size()) {
      Undo undo = history.remove(history.size() - 1);
      tab.edit(undo.start(), undo.end(), undo.text());
      return;
    }
    String text = tab.text();
    int start = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), start + (random.nextBoolean() ? 0 : random.nextInt(12)));
    String snippet = SNIPPETS.get(random.nextInt(SNIPPETS.size()));
    history.add(new Undo(start, start + snippet.length(), text.substring(start, end)));
    tab.edit(start, end, snippet);
  }

  private static List<Object> views(Tab tab, int offset) {
    List<String> actions = tab.actions(offset).stream().map(CodeAction::getTitle).toList();
    return List.of(tab.hover(offset), tab.hintedLines(), tab.lenses(), actions);
  }
}
