package dev.zonelens.lsp.feature;

import dev.zonelens.text.Span;
import java.util.regex.Pattern;

/** Phrases that several features share. */
public final class Words {
  /** The caveat on every result that was computed in ideal integers. */
  public static final String IF_NO_OVERFLOW = "if nothing overflows";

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

  /** The name or keyword around an offset; empty if there is none. */
  static Span wordAt(String text, int offset) {
    int start = offset;
    int end = offset;
    while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    while (end > offset && start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    return new Span(start, end);
  }

  /** Whether some code has a term in it, other than as part of a longer name. */
  public static boolean mentions(String code, String term) {
    return Pattern.compile("(?U)(?<![\\w.])" + Pattern.quote(term) + "(?!\\w)")
        .matcher(code)
        .find();
  }
}
