package dev.zonelens.harness.probe;

import dev.zonelens.harness.support.Table;
import java.util.EnumMap;
import java.util.Map;

/** How much of the reports the runs have put to the test. */
public final class Tally {
  private final Map<Count, Long> counts = new EnumMap<>(Count.class);

  public void add(Count count, long amount) {
    counts.merge(count, amount, Long::sum);
  }

  public void add(Tally other) {
    other.counts.forEach(this::add);
  }

  public long get(Count count) {
    return counts.getOrDefault(count, 0L);
  }

  public void print(int contradictions) {
    Table table = new Table("tested", "count", "share");
    for (Count count : Count.values()) {
      String share = count.whole == null ? "" : Table.percent(get(count), get(count.whole));
      table.add(count.label, get(count), share);
    }
    table.add("contradictions", contradictions, "");
    table.print();
  }
}
