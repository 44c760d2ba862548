package dev.zonelens.cli.format.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.zonelens.cli.terminal.TerminalText;
import dev.zonelens.report.Verdict;
import java.util.UUID;

/** The pieces of markup that the whole page shares. */
public final class Html {
  private Html() {}

  /** Text that stays text, in an element or in a double-quoted attribute. */
  public static String escape(String text) {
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

  /** The anchor of a file, the same in every run. */
  static String anchor(String file) {
    return "f" + UUID.nameUUIDFromBytes(file.getBytes(UTF_8)).toString().substring(24);
  }

  static String link(String anchor, String markup) {
    return "<a href=\"#" + anchor + "\">" + markup + "</a>";
  }

  /** A file's own name, which is what a reader looks for. */
  static String fileName(String path) {
    return escape(path.substring(path.lastIndexOf('/') + 1));
  }

  /** The folder that a file's name follows, in small print. */
  static String folder(String path) {
    int end = path.lastIndexOf('/');
    String breakable = escape(path.substring(0, Math.max(0, end))).replace("/", "/<wbr>");
    return end < 0 ? "" : " <small class=\"folder\">" + breakable + "</small>";
  }
}
