package dev.zonelens.harness.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Rewrites one line of a file, each time to a text that it never had before. */
final class LineEdits {
  private final Path file;
  private final int line;
  private final IntFunction<String> texts;
  private int edits;

  /** Takes the first line that holds some text, and what it is to be at each edit. */
  LineEdits(Path file, String original, IntFunction<String> texts) throws IOException {
    List<String> lines = Files.readAllLines(file);
    this.file = file;
    this.line =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).contains(original))
            .findFirst()
            .orElseThrow();
    this.texts = texts;
  }

  void editNext(Editor editor) throws IOException {
    editor.edit(file, line, texts.apply(++edits));
  }
}
