package dev.zonelens.java.syntax;

import java.util.Arrays;

/** The words that JavaParser must see as they are. */
final class Keywords {
  private static final String ALL =
      """
      abstract assert boolean break byte case catch char class const continue default do double \
      else enum extends final finally float for goto if implements import instanceof int interface \
      long native new package private protected public return short static strictfp super switch \
      synchronized this throw throws transient try void volatile while true false null _ \
      exports module non open opens permits provides record requires sealed to transitive uses \
      when with yield\
      """;

  /** A table by first character spares making a string of every word in the file. */
  private static final String[][] BY_INITIAL = new String[128][0];

  static {
    for (String keyword : ALL.split(" ", -1)) {
      String[] others = BY_INITIAL[keyword.charAt(0)];
      BY_INITIAL[keyword.charAt(0)] = Arrays.copyOf(others, others.length + 1);
      BY_INITIAL[keyword.charAt(0)][others.length] = keyword;
    }
  }

  private Keywords() {}

  /** The keyword that a word is, or else the given text. */
  static String orElse(Tokens tokens, int word, String otherwise) {
    char initial = tokens.decodedText().charAt(tokens.decodedStart(word));
    if (initial < BY_INITIAL.length) {
      for (String keyword : BY_INITIAL[initial]) {
        if (tokens.is(word, keyword)) {
          return keyword;
        }
      }
    }
    return otherwise;
  }
}
