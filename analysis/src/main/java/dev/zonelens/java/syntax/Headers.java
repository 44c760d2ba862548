package dev.zonelens.java.syntax;

import java.util.List;

/** Tells what kind of declaration starts at a token, without parsing it. */
final class Headers {
  private static final List<String> MODIFIERS =
      List.of(
          "public",
          "private",
          "static",
          "final",
          "protected",
          "abstract",
          "default",
          "synchronized",
          "native",
          "transient",
          "volatile",
          "strictfp",
          "sealed");
  private static final List<String> NEVER_LOCAL =
      List.of("public", "private", "protected", "static", "sealed");
  private static final List<String> TYPE_KEYWORDS = List.of("class", "interface", "enum");

  private static final List<String> NOT_IN_TYPES = List.of("new", "else", "do", "switch", "record");

  private Headers() {}

  /** The first token after any modifiers and annotations. */
  static int skipModifiers(Tokens tokens, int first) {
    int at = tokens.skipAnnotations(first);
    while (tokens.isAny(at, MODIFIERS) || tokens.isNonSealed(at)) {
      at = tokens.skipAnnotations(at + (tokens.isNonSealed(at) ? 3 : 1));
    }
    return at;
  }

  /** Whether a modifier that no statement has comes first here. */
  static boolean isNoStatement(Tokens tokens, int first) {
    return tokens.isAny(tokens.skipAnnotations(first), NEVER_LOCAL);
  }

  /** The word before the name of the type that is declared here, or -1 if none is. */
  static int typeKeyword(Tokens tokens, int first) {
    int at = skipModifiers(tokens, first);
    if (tokens.kind(at) == '@' && tokens.is(at + 1, "interface")) {
      return at + 1;
    }
    boolean isRecord =
        tokens.is(at, "record")
            && tokens.kind(at + 1) == Tokens.WORD
            && (tokens.kind(at + 2) == '(' || tokens.kind(at + 2) == '<');
    return isRecord || tokens.isAny(at, TYPE_KEYWORDS) ? at : -1;
  }

  static boolean isModule(Tokens tokens, int first) {
    int at = tokens.skipAnnotations(first);
    at += tokens.is(at, "open") ? 1 : 0;
    return tokens.is(at, "module")
        && tokens.kind(at + 1) == Tokens.WORD
        && (tokens.kind(at + 2) == '.' || tokens.kind(at + 2) == '{');
  }

  /** Whether a method with a body starts here, as opposed to a statement. */
  static boolean isMethod(Tokens tokens, int first) {
    int start = skipModifiers(tokens, first);
    int at = start;
    while ((tokens.kind(at) == Tokens.WORD && !tokens.isAny(at, NOT_IN_TYPES))
        || ".,<>?&[]".indexOf(tokens.kind(at)) >= 0) {
      at++;
    }
    return at >= start + 2
        && tokens.kind(at) == '('
        && (tokens.kind(tokens.skip(at)) == '{' || tokens.is(tokens.skip(at), "throws"));
  }

  static boolean isCompactConstructor(Tokens tokens, int first) {
    int at = skipModifiers(tokens, first);
    return tokens.kind(at) == Tokens.WORD && tokens.kind(at + 1) == '{';
  }

  /** Whether an enum constant starts here, as opposed to a field or a method. */
  static boolean isConstant(Tokens tokens, int first) {
    int at = tokens.skipAnnotations(first);
    return tokens.kind(at) == Tokens.WORD
        && !tokens.isAny(at, MODIFIERS)
        && (",;({}".indexOf(tokens.kind(at + 1)) >= 0
            || at + 1 == tokens.count()
            || Layout.followsLineBreak(tokens, at + 1));
  }
}
