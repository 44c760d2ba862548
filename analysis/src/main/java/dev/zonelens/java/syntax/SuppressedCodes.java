package dev.zonelens.java.syntax;

import static dev.zonelens.report.CheckKind.ARRAY_INDEX;
import static dev.zonelens.report.CheckKind.ARRAY_SIZE;
import static dev.zonelens.report.CheckKind.DIVISION;
import static dev.zonelens.report.CheckKind.LIST_INDEX;
import static dev.zonelens.report.CheckKind.RANGE;
import static dev.zonelens.report.CheckKind.STRING_INDEX;

import dev.zonelens.report.CheckKind;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The codes that a suppression names. They lead its text, and a reason may follow.
 *
 * @param doubt what to say of the first word that looks like a code and is none
 */
record SuppressedCodes(Set<CheckKind> codes, @Nullable String doubt) {
  static final SuppressedCodes ALL = new SuppressedCodes(Set.of(CheckKind.values()), null);

  /** A word, with the punctuation before it. A dash on its own starts the reason. */
  private static final Pattern WORD =
      Pattern.compile("\\G([\\s,:;=.\\[\\]()\"'`]*+)(\\p{L}[\\p{L}\\d_-]*+)");

  private static final Pattern NEXT_WORD = Pattern.compile("\\s++(\\p{L}[\\p{L}\\d_-]*+)");

  /** Codes that are also words with which a reason may start: "range is checked above". */
  private static final Set<CheckKind> PLAIN_WORDS =
      Set.of(RANGE, CheckKind.ARGUMENT, CheckKind.PRECONDITION);

  /** Words that people use for a code, with all the codes that each may mean. */
  private static final Map<String, Set<CheckKind>> SYNONYMS =
      Map.of(
          "div(i[ds].*)?", Set.of(DIVISION),
          "index(es|ing)?|indices|idx|bounds?",
              Set.of(ARRAY_INDEX, STRING_INDEX, LIST_INDEX, RANGE),
          "arrays?", Set.of(ARRAY_INDEX, ARRAY_SIZE),
          "strings?", Set.of(STRING_INDEX),
          "lists?", Set.of(LIST_INDEX),
          "size", Set.of(ARRAY_SIZE));

  /** Reads what follows {@code zonelens:ignore}. With no code, it means them all. */
  static SuppressedCodes inComment(String text) {
    Set<CheckKind> codes = EnumSet.noneOf(CheckKind.class);
    String doubt = null;
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      Matcher next = NEXT_WORD.matcher(text).region(word.end(), text.length());
      boolean startsSentence =
          !word.group(1).contains(",") && next.lookingAt() && exactly(next.group(1)) == null;
      SuppressedCodes named = named(word.group(2), startsSentence);
      if (named == null) {
        break;
      }
      codes.addAll(named.codes);
      doubt = doubt == null ? named.doubt : doubt;
    }
    return codes.isEmpty() && doubt == null ? ALL : new SuppressedCodes(Set.copyOf(codes), doubt);
  }

  /** Reads what follows {@code zonelens:} in an annotation, where there is no room for a reason. */
  static SuppressedCodes inAnnotation(String word) {
    CheckKind code = exactly(word.strip());
    return code != null ? new SuppressedCodes(Set.of(code), null) : misspelt(word);
  }

  /** Null if the word is part of a reason. */
  private static @Nullable SuppressedCodes named(String word, boolean startsSentence) {
    String plain = normal(word);
    CheckKind nearest = nearest(plain);
    int distance = distance(plain, nearest.id());
    if (distance <= 1 && startsSentence && PLAIN_WORDS.contains(nearest)) {
      return null;
    } else if (distance == 0) {
      return new SuppressedCodes(Set.of(nearest), null);
    }
    List<String> parts = List.of(plain.split("-", -1));
    Set<CheckKind> meant = EnumSet.noneOf(CheckKind.class);
    SYNONYMS.forEach(
        (synonym, codes) -> {
          if (parts.stream().anyMatch(part -> part.matches(synonym))) {
            meant.addAll(codes);
          }
        });
    // A misspelt code must hide nothing, rather than pass for a reason and hide everything.
    if (distance == 1
        || (distance == 2 && meant.isEmpty() && !startsSentence && nearest != RANGE)
        || (parts.size() == 2 && !meant.isEmpty())) {
      return misspelt(word);
    }
    if (meant.isEmpty() || startsSentence) {
      return null;
    }
    String ids = meant.stream().map(CheckKind::id).collect(Collectors.joining(", "));
    return new SuppressedCodes(
        meant, "'%s' is not a code. It is taken to mean %s.".formatted(word, ids));
  }

  private static SuppressedCodes misspelt(String word) {
    return new SuppressedCodes(
        Set.of(),
        "'%s' is not a code, so it hides nothing. Did you mean '%s'?"
            .formatted(word, nearest(normal(word)).id()));
  }

  private static @Nullable CheckKind exactly(String word) {
    String plain = normal(word);
    return Stream.of(CheckKind.values())
        .filter(code -> code.id().equals(plain))
        .findFirst()
        .orElse(null);
  }

  /** {@code ArrayIndex} and {@code ARRAY_INDEX} become {@code array-index}. */
  private static String normal(String word) {
    return word.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_", "-").toLowerCase(Locale.ROOT);
  }

  private static CheckKind nearest(String word) {
    return Collections.min(
        List.of(CheckKind.values()), Comparator.comparingInt(code -> distance(word, code.id())));
  }

  /** How many letters must be added, dropped, changed or swapped to make one word the other. */
  private static int distance(String a, String b) {
    if (a.length() > 3 * b.length()) {
      return a.length();
    }
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
