package dev.zonelens.fuzz;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Random changes to source text. */
public final class Edits {
  private static final List<String> INSERTIONS =
      List.of(
          "{",
          "}",
          "(",
          ")",
          "[",
          "]",
          ";",
          ",",
          "\"",
          "'",
          "\"\"\"\n",
          "/*",
          "*/",
          "//",
          "\n",
          "\r",
          " ",
          "<",
          ">",
          "->",
          "::",
          "=",
          "@",
          ".",
          "?",
          ":",
          "-",
          "\\",
          "\\u",
          "\\u000a",
          "\\u007d",
          "#",
          "😀",
          " class ",
          " enum ",
          " record ",
          " new ",
          " case ",
          " switch ",
          " static ",
          " int x",
          "1");

  /** Kinds of text of which one can often stand in for another and still parse. */
  private static final List<Pattern> PARTS =
      List.of(
          Pattern.compile("\\b\\d+\\b"),
          Pattern.compile("\\b[a-z]\\w*(?=[ ,;)\\]\\[.])"),
          Pattern.compile("\\b[A-Z]\\w*"),
          Pattern.compile("\\b(int|long|char|byte|double|Integer|String)\\b"),
          Pattern.compile("\\b(private|static|final|volatile) "),
          Pattern.compile(" ([-+*/%&<>=!]=?|&&|\\|\\||>>) "),
          Pattern.compile("(?m)^[ \\t]*[^\\s{}*/][^{}\\n]*;.*\\n"));

  private Edits() {}

  /** A change that mostly breaks the syntax. */
  public static String slip(Random random, String text) {
    int start = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), start + random.nextInt(random.nextInt(8) == 0 ? 200 : 4));
    int other = random.nextInt(text.length() + 1);
    String replacement =
        switch (random.nextInt(4)) {
          case 0 -> "";
          case 1 -> text.substring(other, Math.min(text.length(), other + random.nextInt(40)));
          default -> INSERTIONS.get(random.nextInt(INSERTIONS.size()));
        };
    return text.substring(0, start) + replacement + text.substring(end);
  }

  /** A change that mostly keeps the syntax and alters the meaning. */
  public static String rewrite(Random random, String text) {
    List<MatchResult> parts =
        PARTS.get(random.nextInt(PARTS.size())).matcher(text).results().toList();
    if (parts.isEmpty()) {
      return text;
    }
    MatchResult old = parts.get(random.nextInt(parts.size()));
    boolean deletes = old.group().matches("(?s).*\\w |.*\n") && random.nextBoolean();
    String replacement = deletes ? "" : parts.get(random.nextInt(parts.size())).group();
    return text.substring(0, old.start()) + replacement + text.substring(old.end());
  }
}
