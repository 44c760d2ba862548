package dev.zonelens.java.syntax;

/** The lines that version control leaves around the versions of a merge conflict. */
final class ConflictMarkers {
  private static final int WIDTH = 7;

  private ConflictMarkers() {}

  /** Whether a marker starts here. Outside a conflict, seven {@code >} may close type arguments. */
  static boolean startsAt(String text, int at, boolean followsMarker) {
    char c = text.charAt(at);
    return (c == '<' || c == '=' || c == '|' || (c == '>' && followsMarker))
        && (at == 0 || Layout.isLineBreak(text.charAt(at - 1)))
        && text.startsWith(String.valueOf(c).repeat(WIDTH), at);
  }

  /**
   * Where a marker ends. A later version whose braces do not balance counts as part of it: only the
   * first can then pair with the text around the conflict.
   */
  static int end(String text, int start) {
    int endOfLine = start;
    while (endOfLine < text.length() && !Layout.isLineBreak(text.charAt(endOfLine))) {
      endOfLine++;
    }
    if (text.charAt(start) == '<' || text.charAt(start) == '>') {
      return endOfLine;
    }
    int depth = 0;
    boolean closesTooMany = false;
    for (int at = endOfLine; at < text.length(); at++) {
      if (startsAt(text, at, true)) {
        return text.charAt(at) != '<' && (depth != 0 || closesTooMany) ? at - 1 : endOfLine;
      }
      depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
      closesTooMany |= depth < 0;
    }
    return endOfLine;
  }
}
