package dev.zonelens.text;

import java.util.Arrays;

/**
 * A text with its lines, which end at LF, CRLF or CR. Lines and columns count from 1, columns in
 * UTF-16 units.
 */
public final class LineMap {
  private final String text;
  private final int[] starts;

  public LineMap(String text) {
    this.text = text;
    int[] found = new int[16];
    int count = 1;
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      char c = characters[i];
      if (c <= '\r' && (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1)))) {
        if (count == found.length) {
          found = Arrays.copyOf(found, 2 * count);
        }
        found[count++] = i + 1;
      }
    }
    this.starts = Arrays.copyOf(found, count);
  }

  public String text() {
    return text;
  }

  public int lineCount() {
    return starts.length;
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public int column(int offset) {
    return offset - starts[line(offset) - 1] + 1;
  }

  /** The given line without its terminator. */
  public Span lineSpan(int line) {
    int start = starts[line - 1];
    int end = line < starts.length ? starts[line] : text.length();
    while (end > start && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return new Span(start, end);
  }

  /** The offset of a position; one past the end of its line, or of the text, is moved back. */
  public int offset(int line, int column) {
    if (line > starts.length) {
      return text.length();
    }
    Span span = lineSpan(Math.max(line, 1));
    return span.start() + Math.min(Math.max(column, 1) - 1, span.length());
  }
}
