package dev.zonelens.harness.names;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** How many claims of each kind were compared, and those that javac contradicts. */
final class Tally {
  /** What is claimed of an expression. */
  enum Kind {
    LOCAL,
    FIELD,
    CONSTANT,
    CALLEE,
    TYPE
  }

  record Mismatch(Kind kind, String place, String ours, String javacs) {
    @Override
    public String toString() {
      return "%s: %s %s, but javac has %s".formatted(place, kind, ours, javacs);
    }
  }

  private final Map<Kind, Integer> compared = new EnumMap<>(Kind.class);
  private final List<Mismatch> mismatches = new ArrayList<>();
  private int calls;

  void compare(Kind kind, boolean agrees, Supplier<String> place, Object ours, Object javacs) {
    compared.merge(kind, 1, Integer::sum);
    if (!agrees) {
      mismatches.add(new Mismatch(kind, place.get(), ours.toString(), javacs.toString()));
    }
  }

  void countCall() {
    calls++;
  }

  /** All written calls, whether or not their callee was resolved. */
  int calls() {
    return calls;
  }

  int compared(Kind kind) {
    return compared.getOrDefault(kind, 0);
  }

  List<Mismatch> mismatches() {
    return mismatches;
  }
}
