package dev.zonelens.lsp.client;

import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Between offsets and the protocol's positions, which count from 0. Both are in UTF-16 units. */
public final class Positions {
  private Positions() {}

  /** A position outside the text is moved to the nearest one inside. */
  public static int offset(LineMap text, Position position) {
    return text.offset(fromOne(position.getLine()), fromOne(position.getCharacter()));
  }

  public static Span span(LineMap text, Range range) {
    int start = offset(text, range.getStart());
    int end = offset(text, range.getEnd());
    return new Span(Math.min(start, end), Math.max(start, end));
  }

  public static Position position(LineMap text, int offset) {
    return new Position(text.line(offset) - 1, text.column(offset) - 1);
  }

  public static Range range(LineMap text, Span span) {
    return new Range(position(text, span.start()), position(text, span.end()));
  }

  /** Whether two spans overlap or meet, as a cursor at the end of a word meets it. */
  public static boolean touch(Span a, Span b) {
    return a.start() <= b.end() && b.start() <= a.end();
  }

  /** Clients send the largest integer to mean the end of a line or of the text. */
  private static int fromOne(int fromZero) {
    return Math.min(fromZero, Integer.MAX_VALUE - 1) + 1;
  }
}
