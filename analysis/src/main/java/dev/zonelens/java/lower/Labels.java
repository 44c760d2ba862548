package dev.zonelens.java.lower;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Where the jumps of one body go. The empty name is that of the innermost loop or switch. */
final class Labels {
  final Map<String, Integer> breaks = new HashMap<>();
  final Map<String, Integer> continues = new HashMap<>();

  /** The enclosing switch expressions, innermost first. */
  final Deque<Yields> yields = new ArrayDeque<>();

  /** The label of a switch expression, and its results so far. */
  record Yields(int label, Alternatives results) {}

  /** Lowers code with names bound to a label. */
  static <T> T bind(Map<String, Integer> labels, List<String> names, int label, Supplier<T> code) {
    Map<String, Integer> outer = new HashMap<>(labels);
    names.forEach(name -> labels.put(name, label));
    T result = code.get();
    labels.clear();
    labels.putAll(outer);
    return result;
  }
}
