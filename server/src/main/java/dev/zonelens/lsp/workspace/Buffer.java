package dev.zonelens.lsp.workspace;

import dev.zonelens.lsp.client.Positions;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/**
 * One version of the text of an open file.
 *
 * @param savedText the text as it was when the file was last opened, saved or reloaded
 */
record Buffer(int version, String text, String savedText) {
  boolean isSaved() {
    return text.equals(savedText);
  }

  Buffer save() {
    return new Buffer(version, text, text);
  }

  /**
   * Formatting sends an edit for each line, so one edit must cost only the lines that it touches.
   */
  Buffer edit(int newVersion, List<TextDocumentContentChangeEvent> changes) {
    List<String> lines = lines(text);
    for (TextDocumentContentChangeEvent change : changes) {
      if (change.getRange() == null) {
        lines = lines(change.getText());
      } else {
        replace(lines, change.getRange(), change.getText());
      }
    }
    return new Buffer(newVersion, String.join("", lines), savedText);
  }

  private static void replace(List<String> lines, Range range, String replacement) {
    int one = Math.max(0, range.getStart().getLine());
    int other = Math.max(0, range.getEnd().getLine());
    // With the line before, whose CR may join a new LF.
    int first = Math.max(0, Math.min(Math.min(one, other), lines.size() - 1) - 1);
    int last = Math.min(Math.max(one, other), lines.size() - 1);
    boolean reachesEnd = last == lines.size() - 1;
    List<String> touched = lines.subList(first, last + 1);
    LineMap old = new LineMap(String.join("", touched));
    Span span =
        Positions.span(
            old, new Range(lowered(range.getStart(), first), lowered(range.getEnd(), first)));
    List<String> edited =
        lines(
            old.text().substring(0, span.start()) + replacement + old.text().substring(span.end()));
    touched.clear();
    touched.addAll(reachesEnd ? edited : edited.subList(0, edited.size() - 1));
  }

  private static Position lowered(Position position, int lines) {
    return new Position(position.getLine() - lines, position.getCharacter());
  }

  /** Each line with its terminator. The last has none, and may be empty. */
  private static List<String> lines(String text) {
    LineMap map = new LineMap(text);
    List<String> lines = new ArrayList<>(map.lineCount());
    for (int line = 1; line <= map.lineCount(); line++) {
      int end = line < map.lineCount() ? map.lineSpan(line + 1).start() : text.length();
      lines.add(text.substring(map.lineSpan(line).start(), end));
    }
    return lines;
  }
}
