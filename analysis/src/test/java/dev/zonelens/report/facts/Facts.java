package dev.zonelens.report.facts;

import dev.zonelens.report.Fact;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** A notation for facts: {@code "i, -1*n : ..-1"}, or {@code "x : -5..5 : 1 mod 2"}. */
final class Facts {
  private Facts() {}

  static List<Fact> facts(String... notations) {
    return Arrays.stream(notations).map(Facts::fact).toList();
  }

  static Fact fact(String notation) {
    String[] parts = notation.split(" : ", -1);
    Map<String, Long> terms = new LinkedHashMap<>();
    for (String term : parts[0].split(", ", -1)) {
      int star = term.indexOf('*');
      terms.put(term.substring(star + 1), star < 0 ? 1 : Long.parseLong(term.substring(0, star)));
    }
    String[] bounds = parts[1].split("\\.\\.", -1);
    String[] congruence = (parts.length > 2 ? parts[2] : "0 mod 1").split(" mod ", -1);
    return new Fact(
        terms,
        bound(bounds[0]),
        bound(bounds[1]),
        Long.parseLong(congruence[1]),
        Long.parseLong(congruence[0]));
  }

  private static OptionalLong bound(String text) {
    return text.isEmpty() ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(text));
  }
}
