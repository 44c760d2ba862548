package dev.zonelens.java.syntax;

import java.util.Arrays;

/**
 * The text that JavaParser reads in place of the source: one line, with no comments and no space
 * that can be spared, since it builds several objects for each. Every column leads back to a token.
 *
 * <p>Names and strings are fed as stand-ins, for the {@link NodePlacer} to put back. The loop in
 * which JavaParser reads their characters is too large for the JIT compiler, and its table of
 * letters is not Java's.
 */
final class ParserInput {
  static final String NAME = "$";

  private final Tokens tokens;
  private final StringBuilder text = new StringBuilder();
  private int[] tokenAtOffset = new int[64];
  private int attributed;
  private int previous = -1;

  ParserInput(Tokens tokens) {
    this.tokens = tokens;
  }

  void add(int token) {
    char kind = tokens.kind(token);
    separate(token);
    switch (kind) {
      case Tokens.WORD -> text.append(Keywords.orElse(tokens, token, NAME));
      case Tokens.NUMBER -> text.append(tokens.text(token));
      case Tokens.LITERAL -> text.append(Literals.isString(tokens, token) ? "\"\"" : "' '");
      default -> text.append(kind);
    }
    attribute(token);
    previous = token;
  }

  /** Adds text that is not in the source; whatever is parsed from it is placed at the token. */
  void add(String madeUp, int token) {
    text.append(madeUp);
    attribute(token);
    previous = -1;
  }

  private void separate(int token) {
    if (previous < 0) {
      return;
    }
    char left = tokens.kind(previous);
    char right = tokens.kind(token);
    boolean wouldFuse;
    if (isWordLike(left) && isWordLike(right)) {
      wouldFuse = true;
    } else if (isOperator(left) && isOperator(right)) {
      wouldFuse = tokens.followsGap(token);
    } else if (left == Tokens.NUMBER || right == Tokens.NUMBER) {
      wouldFuse = (left == '.' || right == '.') && tokens.followsGap(token);
    } else {
      wouldFuse = right == '-' && tokens.is(previous, "non") && !tokens.isNonSealed(previous);
    }
    if (wouldFuse) {
      text.append(' ');
    }
  }

  private static boolean isWordLike(char kind) {
    return kind == Tokens.WORD || kind == Tokens.NUMBER || kind == Tokens.LITERAL;
  }

  private static boolean isOperator(char kind) {
    return switch (kind) {
      case '(', ')', '{', '}', '[', ']', ';', ',', '@' -> false;
      default -> !isWordLike(kind);
    };
  }

  private void attribute(int token) {
    if (text.length() > tokenAtOffset.length) {
      tokenAtOffset = Arrays.copyOf(tokenAtOffset, 2 * text.length());
    }
    while (attributed < text.length()) {
      tokenAtOffset[attributed++] = token;
    }
  }

  String text() {
    return text.toString();
  }

  /** The token at a column, counted from 1; the last token if the column is past the end. */
  int tokenAt(int column) {
    return tokenAtOffset[Math.max(0, Math.min(column, attributed) - 1)];
  }
}
