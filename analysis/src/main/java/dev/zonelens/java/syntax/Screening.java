package dev.zonelens.java.syntax;

/**
 * Turns away what JavaParser should never see: text whose fault is plain from its tokens, for which
 * there is a better message, and text that would cost it too much time or memory.
 */
final class Screening {
  private Screening() {}

  static void check(Tokens tokens, int first, int end) throws Rejection {
    checkSize(first, end);
    int depth = 0;
    int unpaired = -1;
    for (int i = first; i < end; i++) {
      switch (tokens.kind(i)) {
        case Tokens.BAD -> throw Rejection.syntax(i, describeBad(tokens.text(i)));
        case '(', '[', '{' -> {
          if (++depth > Limits.MAX_NESTING) {
            throw tooDeep(i);
          }
          if (tokens.partner(i) < 0 || tokens.partner(i) >= end) {
            unpaired = unpaired < 0 || tokens.kind(unpaired) == '{' ? i : unpaired;
          }
        }
        case ')', ']', '}' -> {
          depth--;
          unpaired = unpaired < 0 && tokens.partner(i) < first ? i : unpaired;
        }
        default -> {}
      }
    }
    if (unpaired >= 0) {
      throw unpaired(tokens, unpaired);
    }
  }

  static void checkSize(int first, int end) throws Rejection {
    if (end - first > Limits.MAX_MEMBER_TOKENS) {
      throw Rejection.limit(
          first, Limits.exceeded("This member has", Limits.MAX_MEMBER_TOKENS, "tokens"));
    }
  }

  static Rejection tooDeep(int token) {
    return Rejection.limit(
        token, Limits.exceeded("This code is nested", Limits.MAX_NESTING, "levels deep"));
  }

  static Rejection unpaired(Tokens tokens, int bracket) {
    char kind = tokens.kind(bracket);
    String fault = "([{".indexOf(kind) >= 0 ? "is never closed." : "closes nothing.";
    return Rejection.syntax(bracket, "This '" + kind + "' " + fault);
  }

  private static String describeBad(String text) {
    return switch (text.charAt(0)) {
      case '/' -> "This comment is never closed.";
      case '\'' -> "This character literal is never closed.";
      case '"' ->
          text.startsWith("\"\"\"")
              ? text.substring(3).isBlank()
                  ? "This text block is never closed."
                  : "A text block must start on a new line."
              : "This string is never closed.";
      default -> {
        int c = text.codePointAt(0);
        yield c > ' ' && c <= '~'
            ? "Illegal character '" + text + "'."
            : String.format("Illegal character U+%04X.", c);
      }
    };
  }
}
