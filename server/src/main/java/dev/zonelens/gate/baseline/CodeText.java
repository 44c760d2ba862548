package dev.zonelens.gate.baseline;

import dev.zonelens.text.Span;
import java.util.BitSet;

/** Java text without what a formatter may change. */
final class CodeText {
  /** How much text counts; with no limit, a long chain of divisions would take quadratic time. */
  static final int REACH = 200;

  private final String text;
  private final BitSet skipped;

  private CodeText(String text, BitSet skipped) {
    this.text = text;
    this.skipped = skipped;
  }

  static CodeText withComments(String text) {
    return new CodeText(text, new BitSet());
  }

  static CodeText withoutComments(String text) {
    return new CodeText(text, comments(text, true));
  }

  /** For text that is compact already, in which nothing tells where a line comment ends. */
  static String withoutBlockComments(String compact) {
    return new CodeText(compact, comments(compact, false)).compact(new Span(0, compact.length()));
  }

  /** The start of a span's text, without white space. */
  String compact(Span span) {
    StringBuilder compact = new StringBuilder();
    int i = skipped.nextClearBit(span.start());
    while (i < span.end() && compact.length() < REACH) {
      int c = text.codePointAt(i);
      if (!Character.isWhitespace(c)) {
        compact.appendCodePoint(c);
      }
      i = skipped.nextClearBit(i + Character.charCount(c));
    }
    return compact.toString();
  }

  private static BitSet comments(String text, boolean lineComments) {
    BitSet comments = new BitSet();
    int i = 0;
    while (i < text.length()) {
      int end = i + 1;
      char c = text.charAt(i);
      if (c == '"' || c == '\'') {
        end = literalEnd(text, i, text.startsWith("\"\"\"", i) ? "\"\"\"" : String.valueOf(c));
      } else if (text.startsWith("/*", i)) {
        int close = text.indexOf("*/", i + 2);
        end = close < 0 ? text.length() : close + 2;
        comments.set(i, end);
      } else if (lineComments && text.startsWith("//", i)) {
        while (end < text.length() && !endsLine(text.charAt(end))) {
          end++;
        }
        comments.set(i, end);
      }
      i = end;
    }
    return comments;
  }

  private static int literalEnd(String text, int start, String quote) {
    int i = start + quote.length();
    while (i < text.length() && !text.startsWith(quote, i)) {
      if (quote.length() == 1 && endsLine(text.charAt(i))) {
        return i;
      }
      i += text.charAt(i) == '\\' ? 2 : 1;
    }
    return i + quote.length();
  }

  private static boolean endsLine(char c) {
    return c == '\n' || c == '\r';
  }
}
