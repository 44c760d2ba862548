package dev.zonelens.java.syntax;

import java.util.Arrays;
import java.util.HexFormat;

/** Source text with its Unicode escapes translated (JLS 3.3), and the way back to raw offsets. */
final class DecodedText {
  private final String text;

  /** The decoded offset just after each escape, and the raw offset of the same place. */
  private int[] decodedEnds = {};

  private int[] rawEnds = {};
  private int escapes;

  DecodedText(String raw) {
    text = raw.contains("\\u") ? decode(raw) : raw;
  }

  String text() {
    return text;
  }

  int rawOffset(int offset) {
    int found = Arrays.binarySearch(decodedEnds, 0, escapes, offset);
    int escape = found >= 0 ? found : -found - 2;
    return escape < 0 ? offset : rawEnds[escape] + offset - decodedEnds[escape];
  }

  private String decode(String raw) {
    StringBuilder decoded = new StringBuilder(raw.length());
    int copied = 0;
    boolean oddBackslashes = false;
    boolean afterEscape = false;
    for (int at = raw.indexOf('\\'); at >= 0; at = raw.indexOf('\\', copied)) {
      if (at > copied) {
        decoded.append(raw, copied, at);
        oddBackslashes = false;
      }
      int end = !oddBackslashes || afterEscape ? endOfEscape(raw, at) : -1;
      afterEscape = end >= 0;
      char c = afterEscape ? (char) HexFormat.fromHexDigits(raw, end - 4, end) : '\\';
      decoded.append(c);
      oddBackslashes = c == '\\' && !oddBackslashes;
      copied = afterEscape ? end : at + 1;
      if (afterEscape) {
        addEscape(decoded.length(), end);
      }
    }
    return decoded.append(raw, copied, raw.length()).toString();
  }

  /** Where the escape that starts at this backslash ends, or -1 if it starts none. */
  private static int endOfEscape(String raw, int backslash) {
    int digits = backslash + 1;
    while (digits < raw.length() && raw.charAt(digits) == 'u') {
      digits++;
    }
    if (digits == backslash + 1 || digits + 4 > raw.length()) {
      return -1;
    }
    for (int i = digits; i < digits + 4; i++) {
      if (!HexFormat.isHexDigit(raw.charAt(i))) {
        return -1;
      }
    }
    return digits + 4;
  }

  private void addEscape(int decodedEnd, int rawEnd) {
    if (escapes == rawEnds.length) {
      decodedEnds = Arrays.copyOf(decodedEnds, 2 * escapes + 8);
      rawEnds = Arrays.copyOf(rawEnds, 2 * escapes + 8);
    }
    decodedEnds[escapes] = decodedEnd;
    rawEnds[escapes++] = rawEnd;
  }
}
