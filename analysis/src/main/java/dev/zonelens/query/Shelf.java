package dev.zonelens.query;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Keeps the bulky answers alive that were used lately, up to a total weight. */
final class Shelf {
  /** So many stay whatever they weigh, or one huge answer would be computed for each reader. */
  private static final int MIN_ENTRIES = 64;

  /** Soft, so that a huge member can have the whole heap. */
  private record Entry(SoftReference<Object> answer, long weight) {}

  private final Map<Memo<?>, Entry> entries = new LinkedHashMap<>();
  private final long capacity;
  private long total;

  Shelf(long capacity) {
    this.capacity = capacity;
  }

  synchronized void put(Memo<?> memo, Object answer, long weight) {
    remove(memo);
    // Capped, so that a huge answer does not sweep all the others away.
    Entry added = new Entry(new SoftReference<>(answer), Math.min(weight, capacity / 4));
    entries.put(memo, added);
    total += added.weight;
    for (int left = entries.size(); total > capacity && entries.size() > MIN_ENTRIES; left--) {
      Memo<?> oldest = entries.keySet().iterator().next();
      Entry entry = Objects.requireNonNull(entries.remove(oldest));
      if (oldest.wasUsed && left > 0) {
        oldest.wasUsed = false;
        entries.put(oldest, entry);
      } else {
        total -= entry.weight;
      }
    }
  }

  synchronized void remove(Memo<?> memo) {
    Entry entry = entries.remove(memo);
    total -= entry == null ? 0 : entry.weight;
  }
}
