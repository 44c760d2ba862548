package dev.zonelens.cli;

import dev.zonelens.report.Verdict;

/** The pieces of markup that the whole page shares. */
final class Html {
  private Html() {}

  /** Text that stays text, in an element or in a double-quoted attribute. */
  static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\t', '\n' -> escaped.appendCodePoint(c);
                default -> escaped.appendCodePoint(TerminalText.visible(c));
              }
            });
    return escaped.toString();
  }

  /** A verdict's name; the style sheet puts its symbol in front. */
  static String badge(Verdict verdict) {
    return "<span class=\"badge " + verdict.id() + "\">" + verdict.id() + "</span>";
  }
}
