package dev.zonelens.cli.format.html;

import dev.zonelens.text.Span;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tells, for any offset in a text, the innermost of some items whose spans nest. */
final class Innermost<T> {
  /** Each offset at which the answer changes, with the new answer. */
  private final NavigableMap<Integer, Optional<T>> changes = new TreeMap<>();

  Innermost(List<T> items, Function<T, Span> spanOf) {
    Comparator<T> longestFirst = Comparator.comparingInt(item -> -spanOf.apply(item).length());
    for (T item : items.stream().sorted(longestFirst).toList()) {
      Span span = spanOf.apply(item);
      changes.put(span.end(), Optional.ofNullable(at(span.end())));
      changes.put(span.start(), Optional.of(item));
    }
  }

  @Nullable T at(int offset) {
    Map.Entry<Integer, Optional<T>> change = changes.floorEntry(offset);
    return change == null ? null : change.getValue().orElse(null);
  }

  /** The next offset at which the answer may differ from the one here. */
  int nextChange(int offset) {
    Integer next = changes.higherKey(offset);
    return next == null ? Integer.MAX_VALUE : next;
  }
}
