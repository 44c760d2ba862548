package dev.zonelens.example.input;

import dev.zonelens.example.value.Primitives;
import dev.zonelens.ir.tree.Type;
import java.util.List;
import java.util.Random;

/** Draws numbers and text: mostly small, or near a constant of the code. */
final class Scalars {
  private static final int LONGEST = 300;
  private static final List<Integer> SMALL = List.of(0, 0, 1, 1, 1, 2, 2, 3, 3, 4, 5, 7, 10, 100);
  private static final List<Integer> EXTREME =
      List.of(
          -1, -1, -2, -100, Integer.MIN_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE - 1, 1 << 30);
  private static final List<Double> FRACTIONS = List.of(0.0, 0.5, 1.0, 1.0, 2.0, 10.0, 100.0);
  private static final List<String> PIECES =
      List.of("a", "a", "a", "b", "ab", "0", "1", "1", "9", " ", " ", "A", "-1", "z", "é", "€");

  /** Texts whose hashes are negative, and the least int. */
  private static final List<String> ODD_HASHES = List.of("banana", "polygenelubricants");

  private final Random random;
  private final Dictionary dictionary;

  /** Whether negative and huge numbers are drawn too. */
  boolean isWild;

  /** The one value of every number and length; negative if they are drawn. */
  int pinned = -1;

  Scalars(Random random, Dictionary dictionary) {
    this.random = random;
    this.dictionary = dictionary;
  }

  boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  <T> T any(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  /** One of some choices, more likely an early one. */
  <T> T early(List<T> choices) {
    return choices.get(below(1 + below(choices.size())));
  }

  private <T> T constant(List<T> pool) {
    return oneIn(2) ? early(pool) : any(pool);
  }

  private long number() {
    if (pinned >= 0) {
      return pinned;
    } else if (isWild && oneIn(3)) {
      return any(EXTREME);
    } else if (dictionary.numbers.isEmpty() || !oneIn(3)) {
      return any(SMALL);
    }
    long near = constant(dictionary.numbers) + (oneIn(2) ? 0 : below(3) - 1);
    return isWild ? near : Math.abs(near % (1 << 17));
  }

  /** How many elements or repeats to have. */
  int count() {
    long near = pinned >= 0 || oneIn(6) ? number() : -1;
    return 0 <= near && near <= LONGEST ? (int) near : below(4);
  }

  Object primitive(Type.Primitive type) {
    return switch (type) {
      case BOOLEAN -> oneIn(2);
      case CHAR -> piece().charAt(0);
      case BYTE -> Primitives.cast(oneIn(4) ? piece().charAt(0) : oneIn(6) ? -1 : number(), type);
      case FLOAT, DOUBLE -> Primitives.cast(oneIn(3) ? (double) number() : any(FRACTIONS), type);
      case LONG -> isWild && oneIn(6) ? Long.MAX_VALUE : number();
      default -> Primitives.cast(number(), type);
    };
  }

  private String piece() {
    if (!dictionary.words.isEmpty() && oneIn(2)) {
      return constant(dictionary.words);
    }
    return oneIn(10) ? Long.toString(number()) : any(PIECES);
  }

  String text() {
    if (pinned >= 0) {
      return "a".repeat(pinned);
    } else if (oneIn(12)) {
      return oneIn(3) ? any(ODD_HASHES) : piece().substring(0, 1).repeat(count());
    }
    StringBuilder text = new StringBuilder();
    for (int pieces = oneIn(3) ? 1 : below(5); pieces > 0; pieces--) {
      text.append(piece());
    }
    return text.toString();
  }

  String varied(String text) {
    int at = oneIn(2) ? text.length() : below(text.length() + 1);
    return switch (text.length() > LONGEST ? 0 : below(5)) {
      case 0 -> text.substring(0, below(text.length() + 1));
      case 1 ->
          text.substring(0, Math.max(at - 1, 0)) + (oneIn(2) ? piece() : "") + text.substring(at);
      case 2 -> text();
      default -> text.substring(0, at) + piece() + text.substring(at);
    };
  }
}
