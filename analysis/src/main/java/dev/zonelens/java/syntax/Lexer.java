package dev.zonelens.java.syntax;

import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds where tokens start and end. It is coarse on purpose: keywords are words, and every operator
 * character is a token, so {@code >>} and {@code 1e+5} are runs of tokens with no gap between them.
 * JavaParser reads those runs properly later.
 */
final class Lexer {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char CTRL_Z = 0x1A;
  private static final String TRIPLE_QUOTE = "\"\"\"";

  /** The text that a runaway swallowed is read again, so noise would take quadratic time. */
  private static final int MAX_RUNAWAYS = 10;

  private final DecodedText source;
  private final String text;
  private final int length;

  private final List<Span> markComments = new ArrayList<>();
  private byte[] kinds;
  private int[] starts;
  private int[] ends;
  private int count;
  private boolean hasIgnorables;
  private boolean hasConflict;

  /** How many more comments and text blocks may be found to have run away. */
  private int runawaysLeft;

  // These spare a search to the end of the text for each comment or text block left open.
  private boolean commentsCanClose = true;
  private boolean textBlocksCanClose = true;

  private Lexer(DecodedText source, int runawaysLeft) {
    this.source = source;
    this.runawaysLeft = runawaysLeft;
    text = source.text();
    length = text.length() - (text.endsWith(String.valueOf(CTRL_Z)) ? 1 : 0);
    int capacity = length / 8 + 16;
    kinds = new byte[capacity];
    starts = new int[capacity];
    ends = new int[capacity];
  }

  /** The tokens of a text, exactly as a compiler sees them. */
  static Tokens lex(String text) {
    return new Lexer(new DecodedText(text), 0).run();
  }

  /** As {@link #lex}, unless a comment or text block left open seems to have swallowed braces. */
  static Tokens lexFile(String text) {
    DecodedText source = new DecodedText(text);
    Tokens tokens = new Lexer(source, 0).run();
    return tokens.bracesBalance() ? tokens : new Lexer(source, MAX_RUNAWAYS).run();
  }

  private Tokens run() {
    int at = length > 0 && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
    while (at < length) {
      char c = text.charAt(at);
      at = c == ' ' || c == '\n' ? at + 1 : next(c, at);
    }
    return new Tokens(source, count, kinds, starts, ends, markComments, hasIgnorables);
  }

  private int next(char c, int at) {
    if (ConflictMarkers.startsAt(text, at, hasConflict)) {
      hasConflict = true;
      return add(Tokens.CONFLICT, at, Math.min(ConflictMarkers.end(text, at), length));
    }
    return switch (c) {
      case '\t', '\r', '\f' -> at + 1;
      case '(', ')', '{', '}', '[', ']', ';', ',', '.', '@' -> add(c, at, at + 1);
      case '=', '<', '>', '!', '~', '?', ':', '+', '-', '*', '&', '|', '^', '%' ->
          add(c, at, at + 1);
      case '/' -> slash(at);
      case '"' -> text.startsWith(TRIPLE_QUOTE, at) ? textBlock(at) : quoted(c, at);
      case '\'' -> quoted(c, at);
      default -> word(c, at);
    };
  }

  private int word(char first, int start) {
    boolean isNumber = first >= '0' && first <= '9';
    if (!isNumber && !isAsciiWordPart(first)) {
      int codePoint = text.codePointAt(start);
      if (!Character.isJavaIdentifierStart(codePoint) && Character.isDefined(codePoint)) {
        return add(Tokens.BAD, start, start + Character.charCount(codePoint));
      }
    }
    char kind = isNumber ? Tokens.NUMBER : Tokens.WORD;
    int at = start;
    while (at < length) {
      char c = text.charAt(at);
      if (isAsciiWordPart(c) || (isNumber && c == '.')) {
        at++;
      } else if ((c < ' ' || c > '~') && isWordPart(text.codePointAt(at))) {
        hasIgnorables |= Character.isIdentifierIgnorable(text.codePointAt(at));
        at += Character.charCount(text.codePointAt(at));
      } else {
        break;
      }
    }
    return add(kind, start, at);
  }

  /** A character that this JVM does not know may be a letter to a newer compiler. */
  private static boolean isWordPart(int codePoint) {
    return Character.isJavaIdentifierPart(codePoint) || !Character.isDefined(codePoint);
  }

  private static boolean isAsciiWordPart(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || c == '_'
        || c == '$';
  }

  private int slash(int start) {
    if (text.startsWith("//", start)) {
      int end = endOfLine(start);
      if (Suppressions.isMark(text, start, end)) {
        markComments.add(new Span(start, end));
      }
      return end;
    }
    if (!text.startsWith("/*", start)) {
      return add('/', start, start + 1);
    }
    int close = commentsCanClose ? text.indexOf("*/", start + 2) : -1;
    commentsCanClose = close >= 0;
    // A comment left open is closed by the end of the next one, whose start it then contains.
    boolean isOpen =
        close < 0
            || (runawaysLeft > 0
                && text.lastIndexOf("/*", close - 2) > start
                && swallowsClosingBrace(start, close));
    if (!isOpen && Suppressions.isMark(text, start, close)) {
      markComments.add(new Span(start, close + 2));
    }
    return isOpen ? leftOpen(start) : close + 2;
  }

  private int quoted(char quote, int start) {
    for (int at = start + 1; at < length && !isLineBreak(at); at++) {
      char c = text.charAt(at);
      if (c == quote) {
        return add(Tokens.LITERAL, start, at + 1);
      }
      if (c == '\\' && at + 1 < length && !isLineBreak(at + 1)) {
        at++;
      }
    }
    return add(Tokens.BAD, start, endOfLine(start));
  }

  private int textBlock(int start) {
    if (!textBlocksCanClose || !opensTextBlock(start)) {
      return add(Tokens.BAD, start, endOfLine(start));
    }
    int close = start + 3;
    while (close < length && !text.startsWith(TRIPLE_QUOTE, close)) {
      close += text.charAt(close) == '\\' ? 2 : 1;
    }
    textBlocksCanClose = close < length;
    // A text block left open is closed by the start of the next one.
    boolean isOpen =
        close >= length
            || (runawaysLeft > 0 && opensTextBlock(close) && swallowsClosingBrace(start, close));
    return isOpen ? leftOpen(start) : add(Tokens.LITERAL, start, close + 3);
  }

  private int leftOpen(int start) {
    runawaysLeft--;
    return add(Tokens.BAD, start, endOfLine(start));
  }

  private boolean opensTextBlock(int quotes) {
    int at = Layout.skipBlanks(text, quotes + 3);
    return at < length && isLineBreak(at);
  }

  /** Whether a line of this stretch starts with a brace left of the line where it opens. */
  private boolean swallowsClosingBrace(int start, int end) {
    int indent = -1;
    for (int at = start; at < end; at++) {
      if (isLineBreak(at) && text.startsWith("}", Layout.skipBlanks(text, at + 1))) {
        indent = indent < 0 ? Layout.indentOfLine(text, start) : indent;
        if (Layout.indentOfLine(text, at + 1) < indent) {
          return true;
        }
      }
    }
    return false;
  }

  private int endOfLine(int from) {
    int at = from;
    while (at < length && !isLineBreak(at)) {
      at++;
    }
    return at;
  }

  private boolean isLineBreak(int at) {
    return Layout.isLineBreak(text.charAt(at));
  }

  private int add(char kind, int start, int end) {
    if (count == kinds.length) {
      int capacity = Math.min(2 * count, count + length - start);
      kinds = Arrays.copyOf(kinds, capacity);
      starts = Arrays.copyOf(starts, capacity);
      ends = Arrays.copyOf(ends, capacity);
    }
    kinds[count] = (byte) kind;
    starts[count] = start;
    ends[count++] = end;
    return end;
  }
}
