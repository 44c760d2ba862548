package dev.zonelens.harness.speed;

import dev.zonelens.harness.corpus.Library;
import dev.zonelens.harness.support.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What a screen of hints and a formatting cost, against the analysis of the same code. */
final class EditorScreens {
  private static final int ROUNDS = 7;
  private static final int SCREEN = 50;
  private static final int NESTING = 10;

  private EditorScreens() {}

  static void timeHints(Editor editor) throws IOException, InterruptedException {
    Table table =
        new Table("a screen of hints, p50", "hints", "analysis, ms", "hints, ms", "ratio");
    Path svd = Library.JAMA.sources().resolve("Jama/SingularValueDecomposition.java");
    Path bobyqa =
        Library.MATH3
            .sources()
            .resolve(
                "org/apache/commons/math3/optim/nonlinear/scalar/noderiv/BOBYQAOptimizer.java");
    addScreen(table, editor, svd, Files.readString(svd));
    addScreen(table, editor, bobyqa, Files.readString(bobyqa));
    addScreen(table, editor, svd.resolveSibling("TenNestedLoops.java"), nestedLoops());
    table.print();
  }

  static void timeFormatting(Editor editor, Path file) throws IOException, InterruptedException {
    String text = Files.readString(file);
    int lines = (int) text.lines().count();
    Samples open = new Samples();
    Samples format = new Samples();
    for (int round = 0; round < ROUNDS; round++) {
      // Each text differs in every member from the one before, so no result is reused.
      String opened = text.indent(2 * round + 1);
      open.time(() -> editor.open(file, opened));
      format.time(() -> editor.indent(file, lines, " "));
      editor.closeFile(file);
    }
    System.out.printf(
        "An edit on each of %d lines / open at p50: %.0f ms / %.0f ms = %.2f%n",
        lines, format.median(), open.median(), format.median() / open.median());
  }

  /**
   * Takes the screen with the most loops. Its member is analysed anew after an edit to a comment.
   */
  private static void addScreen(Table table, Editor editor, Path file, String text)
      throws IOException, InterruptedException {
    List<String> lines = text.lines().toList();
    int top =
        IntStream.range(0, lines.size())
            .filter(line -> isLoop(lines.get(line)))
            .boxed()
            .max(
                Comparator.comparingLong(
                    line ->
                        lines.stream()
                            .skip(line)
                            .limit(SCREEN)
                            .filter(EditorScreens::isLoop)
                            .count()))
            .orElseThrow();
    Samples analysis = new Samples();
    Samples hints = new Samples();
    editor.open(file, text);
    for (int round = 0; round < ROUNDS; round++) {
      String edited = lines.get(top) + " // " + round;
      analysis.time(() -> editor.edit(file, top, edited));
      hints.time(() -> editor.hints(file, top, top + SCREEN));
    }
    table.add(
        String.valueOf(file.getFileName()),
        editor.hints(file, top, top + SCREEN),
        analysis.median(),
        hints.median(),
        hints.median() / analysis.median());
    editor.closeFile(file);
  }

  private static boolean isLoop(String line) {
    return line.stripLeading().startsWith("for (");
  }

  private static String nestedLoops() {
    StringBuilder text =
        new StringBuilder("class TenNestedLoops {\nint sum(int[] a) {\nint sum = 0;\n");
    for (int depth = 0; depth < NESTING; depth++) {
      text.append(
          "for (int i%1$d = 0; i%1$d < a.length; i%1$d++) {\nsum += a[i%1$d];\n".formatted(depth));
    }
    return text + "}\n".repeat(NESTING) + "return sum;\n}\n}\n";
  }
}
