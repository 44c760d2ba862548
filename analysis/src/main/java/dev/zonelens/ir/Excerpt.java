package dev.zonelens.ir;

import dev.zonelens.text.Span;

/** Source text, cut to fit in a message. */
public final class Excerpt {
  private static final int LONGEST = 60;

  private Excerpt() {}

  /** The text of a span on one line, with an ellipsis if it is long. */
  public static String of(String text, Span span) {
    StringBuilder line = new StringBuilder();
    int at = span.start();
    while (at < span.end() && line.length() < LONGEST) {
      int character = text.codePointAt(at);
      at += Character.charCount(character);
      if (!Character.isWhitespace(character)) {
        line.appendCodePoint(character);
      } else if (!line.isEmpty() && line.charAt(line.length() - 1) != ' ') {
        line.append(' ');
      }
    }
    return at < span.end() ? line + "…" : line.toString();
  }
}
