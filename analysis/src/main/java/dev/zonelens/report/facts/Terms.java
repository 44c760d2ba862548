package dev.zonelens.report.facts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Operations on the terms of a fact, which keep their order. */
final class Terms {
  private static final Pattern NAME =
      Pattern.compile("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+(?!\\()");

  private Terms() {}

  /**
   * The variables and fields in a term: {@code rows} and {@code i} in {@code this.rows[i].length}.
   */
  static List<String> names(String term) {
    return NAME.matcher(term)
        .results()
        .map(MatchResult::group)
        .filter(name -> !name.equals("this") && !name.equals("length"))
        .toList();
  }

  /** The variable or field that a term is, or of which it is an element or the length. */
  static String owner(String term) {
    int bracket = term.indexOf('[');
    List<String> names =
        names(
            bracket < 0
                ? term
                : term.substring(0, bracket) + term.substring(term.lastIndexOf(']') + 1));
    return names.isEmpty() ? "length" : names.get(names.size() - 1);
  }

  static Map<String, Long> negate(Map<String, Long> terms) {
    Map<String, Long> negated = new LinkedHashMap<>();
    terms.forEach((term, coefficient) -> negated.put(term, -coefficient));
    return negated;
  }

  static Map<String, Long> positive(Map<String, Long> terms) {
    Map<String, Long> positive = new LinkedHashMap<>(terms);
    positive.values().removeIf(coefficient -> coefficient < 0);
    return positive;
  }

  /** Whether the sum is one term as it stands. */
  static boolean isSingle(Map<String, Long> terms) {
    return terms.size() == 1 && terms.containsValue(1L);
  }

  /** Whether a term is more than a name, a field, an element or a call. */
  static boolean isCompound(String term) {
    return outermost(term).chars().anyMatch(c -> c != '.' && !Character.isJavaIdentifierPart(c));
  }

  /** A term without its parentheses and brackets, or what they hold. */
  static String outermost(String term) {
    StringBuilder outside = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < term.length(); i++) {
      char c = term.charAt(i);
      if (c == '(' || c == '[') {
        depth++;
      } else if (c == ')' || c == ']') {
        depth--;
      } else if (depth == 0) {
        outside.append(c);
      }
    }
    return outside.toString();
  }
}
