package dev.zonelens.lsp.feature;

import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;

/** The replacement of one stretch of a text. */
public record Edit(Span span, String replacement) {
  public static Edit insert(int offset, String text) {
    return new Edit(new Span(offset, offset), text);
  }

  /** Inserts a line above the one that holds the offset, indented like it. */
  public static Edit lineAbove(LineMap source, int offset, String line) {
    int start = source.lineSpan(source.line(offset)).start();
    return insert(start, indentation(source, offset) + line + lineEnd(source));
  }

  /** The white space that starts the line which holds the offset. */
  public static String indentation(LineMap source, int offset) {
    String line = source.lineSpan(source.line(offset)).in(source.text());
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  /** The line terminator that the text uses. */
  public static String lineEnd(LineMap source) {
    return source.lineCount() == 1
        ? "\n"
        : source.text().substring(source.lineSpan(1).end(), source.lineSpan(2).start());
  }

  public String applyTo(String text) {
    return text.substring(0, span.start()) + replacement + text.substring(span.end());
  }
}
