package dev.zonelens.java.jdk;

import dev.zonelens.ir.Condition;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A linear comparison among the measures of one call: {@code r + a <= this}. A measure is an
 * integer's value, a boolean as 0 or 1, or the length of an array or string.
 *
 * @param isReached whether ordinary input really meets the limit, so that it is evidence
 */
public record Clause(Sum left, Condition.Relation relation, Sum right, boolean isReached) {
  /** The name of the result's measure; {@code this} is the receiver's. */
  public static final String RESULT = "r";

  public static final String RECEIVER = "this";

  /** Where a search starts: the second argument, or the receiver's length if that is less. */
  public static final String FROM = "from";

  /** Names with coefficients, and a constant. The arguments are {@code a}, {@code b} and so on. */
  public record Sum(Map<String, Long> terms, long constant) {
    private static Sum parse(List<String> words) {
      Map<String, Long> terms = new LinkedHashMap<>();
      long constant = 0;
      long sign = 1;
      for (String word : words) {
        if (word.equals("+") || word.equals("-")) {
          sign = word.equals("+") ? 1 : -1;
        } else if (Character.isLetter(word.charAt(0))) {
          terms.merge(word, sign, Long::sum);
        } else {
          constant += sign * Long.parseLong(word);
        }
      }
      return new Sum(terms, constant);
    }
  }

  /** Reads words with spaces between them; a final {@code !} marks a limit that is reached. */
  static Clause parse(String text) {
    boolean isReached = text.endsWith("!");
    List<String> words = List.of(text.replace("!", "").strip().split(" ", -1));
    int at = 0;
    while ("<=>".indexOf(words.get(at).charAt(0)) < 0) {
      at++;
    }
    Sum left = Sum.parse(words.subList(0, at));
    Sum right = Sum.parse(words.subList(at + 1, words.size()));
    return switch (words.get(at)) {
      case "<" -> new Clause(left, Condition.Relation.LESS, right, isReached);
      case "<=" -> new Clause(left, Condition.Relation.AT_MOST, right, isReached);
      case ">" -> new Clause(right, Condition.Relation.LESS, left, isReached);
      case ">=" -> new Clause(right, Condition.Relation.AT_MOST, left, isReached);
      case "=" -> new Clause(left, Condition.Relation.EQUAL, right, isReached);
      default -> throw new IllegalArgumentException("Not a comparison: " + text);
    };
  }

  public boolean mentionsResult() {
    return left.terms().containsKey(RESULT) || right.terms().containsKey(RESULT);
  }

  /** Whether this has the shape {@code r = …}. */
  public boolean definesResult() {
    return relation == Condition.Relation.EQUAL && left.equals(new Sum(Map.of(RESULT, 1L), 0));
  }
}
