package dev.zonelens.cli.terminal;

/** Text from a user's files, made fit for a terminal. */
public final class TerminalText {
  private static final int REPLACEMENT = 0xFFFD;

  private TerminalText() {}

  /** The text without anything that a terminal would obey instead of showing. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int c : text.codePoints().toArray()) {
      if (c == '\t') {
        shown.append("    ");
      } else if (c == '\n' || c == '\r' || c == '\f') {
        shown.append(' ');
      } else {
        shown.appendCodePoint(visible(c));
      }
    }
    return shown.toString();
  }

  /** The code point itself, unless it is a control or half of a surrogate pair. */
  public static int visible(int c) {
    boolean halfPair = Character.getType(c) == Character.SURROGATE;
    return Character.isISOControl(c) || reordersText(c) || halfPair ? REPLACEMENT : c;
  }

  /** The cells that printable text takes up. */
  public static int width(String printable) {
    return printable.codePoints().map(TerminalText::width).sum();
  }

  private static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean eastAsian = (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60);
    boolean emoji = c >= 0x1F300 && c <= 0x1FAFF;
    return eastAsian || emoji || Character.isIdeographic(c) ? 2 : 1;
  }

  private static boolean reordersText(int c) {
    return (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
  }
}
