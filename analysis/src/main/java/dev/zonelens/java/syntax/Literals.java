package dev.zonelens.java.syntax;

/**
 * Respells string and character literals so that the only escapes left are those of a backslash, a
 * quote and a line break. JavaParser then gives their exact values, which it does not for {@code
 * \s} or for text blocks.
 */
final class Literals {
  private Literals() {}

  static String respell(Tokens tokens, int token) throws Rejection {
    String literal = tokens.text(token);
    boolean isTextBlock = literal.startsWith("\"\"\"");
    char quote = literal.charAt(0);
    if (quote == '"' && !isTextBlock && literal.indexOf('\\') < 0) {
      return literal;
    }
    String content = isTextBlock ? content(literal) : literal.substring(1, literal.length() - 1);
    String value;
    try {
      value = content.translateEscapes();
    } catch (IllegalArgumentException e) {
      throw Rejection.syntax(token, "This literal has an illegal escape sequence.");
    }
    if (quote == '\'' && value.length() != 1) {
      throw Rejection.syntax(token, "A character literal must hold exactly one character.");
    }
    StringBuilder respelled = new StringBuilder().append(quote);
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      switch (c) {
        case '\n' -> respelled.append("\\n");
        case '\r' -> respelled.append("\\r");
        default -> respelled.append(c == '\\' || c == quote ? "\\" : "").append(c);
      }
    }
    return respelled.append(quote).toString();
  }

  private static String content(String textBlock) {
    int lineBreak = Layout.skipBlanks(textBlock, 3);
    int start = lineBreak + (textBlock.startsWith("\r\n", lineBreak) ? 2 : 1);
    return textBlock.substring(start, textBlock.length() - 3).stripIndent();
  }
}
