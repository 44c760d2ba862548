package dev.zonelens.lsp.feature;

import java.util.regex.Pattern;

/** Phrases that several features share. */
public final class Words {
  /** The caveat on every result that was computed in ideal integers. */
  public static final String IF_NO_OVERFLOW = "if nothing overflows";

  private static final int MAX_CODE_LENGTH = 48;

  private Words() {}

  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  public static String proved(long proved, long checks, boolean ideal) {
    return proved
        + " of "
        + count(checks, "check")
        + " proved"
        + (ideal ? " " + IF_NO_OVERFLOW : "");
  }

  /** Source text on one line, cut short if it is long. */
  public static String excerpt(String code) {
    String line = code.strip().replaceAll("\\s*\\R\\s*", " ");
    return line.codePointCount(0, line.length()) <= MAX_CODE_LENGTH
        ? line
        : line.substring(0, line.offsetByCodePoints(0, MAX_CODE_LENGTH - 1)) + "…";
  }

  /** Whether some code has a term in it, other than as part of a longer name. */
  public static boolean mentions(String code, String term) {
    return Pattern.compile("(?U)(?<![\\w.])" + Pattern.quote(term) + "(?!\\w)")
        .matcher(code)
        .find();
  }
}
