package dev.zonelens.java.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Turns away what JavaParser should never see: text whose fault is plain from its tokens, for which
 * there is a better message, and text that would cost it too much time or memory.
 */
final class Screening {
  private static final List<String> NUMERIC_TYPES =
      List.of("int", "long", "char", "byte", "short", "float", "double");

  private Screening() {}

  static void check(Tokens tokens, int first, int end) throws Rejection {
    checkSize(first, end);
    checkTokensAndBrackets(tokens, first, end);
    checkLookahead(tokens, first, end);
  }

  private static void checkTokensAndBrackets(Tokens tokens, int first, int end) throws Rejection {
    int depth = 0;
    int unpaired = -1;
    for (int i = first; i < end; i++) {
      switch (tokens.kind(i)) {
        case Tokens.BAD -> throw Rejection.syntax(i, describeBad(tokens.text(i)));
        case Tokens.CONFLICT -> throw conflict(i);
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

  /** JavaParser reads all the rest of a type, a cast or an annotation again at each level of it. */
  private static void checkLookahead(Tokens tokens, int first, int end) throws Rejection {
    int openAngles = 0;
    int casts = 0;
    Deque<Integer> annotationEnds = new ArrayDeque<>();
    for (int i = first; i < end; i++) {
      switch (tokens.kind(i)) {
        case Tokens.WORD, '.', ',', '?', '[', ']' -> {}
        case '<' -> openAngles++;
        case '>' -> openAngles = Math.max(0, openAngles - 1);
        case '@' -> {
          while (!annotationEnds.isEmpty() && annotationEnds.peek() <= i) {
            annotationEnds.pop();
          }
          annotationEnds.push(tokens.endOfAnnotation(i));
        }
        case '(' -> casts = followsCast(tokens, i) ? casts + 1 : 0;
        default -> openAngles = 0;
      }
      if (openAngles > Limits.MAX_NESTING || casts > Limits.MAX_NESTING) {
        throw tooDeep(i);
      }
      if (annotationEnds.size() > Limits.MAX_ANNOTATION_NESTING) {
        throw Rejection.limit(
            i,
            Limits.exceeded(
                "Annotations are nested", Limits.MAX_ANNOTATION_NESTING, "levels deep"));
      }
    }
  }

  private static boolean followsCast(Tokens tokens, int token) {
    int at = token - 1;
    while ("!~+-".indexOf(tokens.kind(at)) >= 0) {
      at--;
    }
    boolean couldBeSum = tokens.kind(at + 1) == '+' || tokens.kind(at + 1) == '-';
    return tokens.kind(at) == ')' && (!couldBeSum || tokens.isAny(at - 1, NUMERIC_TYPES));
  }

  static void checkSize(int first, int end) throws Rejection {
    if (end - first > Limits.MAX_MEMBER_TOKENS) {
      throw Rejection.limit(
          first, Limits.exceeded("This member has", Limits.MAX_MEMBER_TOKENS, "tokens"));
    }
  }

  static Rejection conflict(int token) {
    return Rejection.syntax(token, "This merge conflict is not resolved.");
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
