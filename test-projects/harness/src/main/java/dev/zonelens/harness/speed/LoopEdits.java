package dev.zonelens.harness.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Edits the counting loops of a file in turn, each time to a text that it never had before. */
final class LoopEdits {
  private static final String LOOP = "for (int i = 0; i <";

  private final Path file;
  private final List<String> lines;
  private final int[] loops;
  private int edits;

  LoopEdits(Path file) throws IOException {
    this.file = file;
    lines = Files.readAllLines(file);
    loops = IntStream.range(0, lines.size()).filter(i -> lines.get(i).contains(LOOP)).toArray();
  }

  void editNext(Editor editor) throws IOException {
    edits++;
    editor.edit(file, line(), lines.get(line()).replace("= 0;", "= " + edits + ";"));
  }

  /** Hovers over the counter of the loop that was edited last. */
  void hover(Editor editor) throws IOException {
    editor.hover(file, line(), lines.get(line()).indexOf(LOOP) + LOOP.indexOf("i ="));
  }

  private int line() {
    return loops[edits % loops.length];
  }
}
