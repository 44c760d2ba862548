package dev.zonelens.java.syntax;

import java.util.Locale;

/** The values of literals. */
final class Literals {
  private Literals() {}

  static boolean isString(Tokens tokens, int token) {
    return tokens.decodedText().charAt(tokens.decodedStart(token)) == '"';
  }

  /**
   * The text between the quotes, with no escapes but those of a backslash, a quote and a line
   * break. JavaParser gives the exact value of that, which it does not for {@code \s} or a text
   * block.
   */
  static String respell(Tokens tokens, int token) throws Rejection {
    String literal = tokens.text(token);
    boolean isTextBlock = literal.startsWith("\"\"\"");
    char quote = literal.charAt(0);
    String content = isTextBlock ? content(literal) : literal.substring(1, literal.length() - 1);
    if (quote == '"' && !isTextBlock && content.indexOf('\\') < 0) {
      return content;
    }
    String value;
    try {
      value = content.translateEscapes();
    } catch (IllegalArgumentException e) {
      throw Rejection.syntax(token, "This literal has an illegal escape sequence.");
    }
    if (quote == '\'' && value.length() != 1) {
      throw Rejection.syntax(token, "A character literal must hold exactly one character.");
    }
    StringBuilder respelled = new StringBuilder();
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      switch (c) {
        case '\n' -> respelled.append("\\n");
        case '\r' -> respelled.append("\\r");
        default -> respelled.append(c == '\\' || c == quote ? "\\" : "").append(c);
      }
    }
    return respelled.toString();
  }

  /** Whether an integer literal has a value of its type (JLS 3.10.1). */
  static boolean isInRange(String literal, boolean isNegated) {
    boolean isDecimal = literal.charAt(0) != '0';
    if (literal.length() < (isDecimal ? 10 : 2)) {
      return true;
    }
    String text = literal.replace("_", "").toLowerCase(Locale.ROOT);
    boolean isLong = text.endsWith("l");
    int radix = text.startsWith("0x") ? 16 : text.startsWith("0b") ? 2 : isDecimal ? 10 : 8;
    int start = radix == 16 || radix == 2 ? 2 : 0;
    long max = isLong ? -1L : 0xFFFF_FFFFL;
    if (isDecimal) {
      max = (max >>> 1) + (isNegated ? 1 : 0);
    }
    try {
      long value = Long.parseUnsignedLong(text, start, text.length() - (isLong ? 1 : 0), radix);
      return Long.compareUnsigned(value, max) <= 0;
    } catch (NumberFormatException e) {
      return false;
    }
  }

  private static String content(String textBlock) {
    int lineBreak = Layout.skipBlanks(textBlock, 3);
    int start = lineBreak + (textBlock.startsWith("\r\n", lineBreak) ? 2 : 1);
    return textBlock.substring(start, textBlock.length() - 3).stripIndent();
  }
}
