package dev.zonelens.query;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The memos by their queries. Each kind has its own table, since many kinds have the same keys. */
final class Memos {
  private final Map<Class<?>, ConcurrentHashMap<Query<?>, Memo<?>>> tables =
      new ConcurrentHashMap<>();

  /** The memo of a query, which is made if there is none. */
  @SuppressWarnings("unchecked") // Each memo is filed under its own query.
  <V extends @Nullable Object> Memo<V> of(Query<V> query) {
    ConcurrentHashMap<Query<?>, Memo<?>> table = tableOf(query);
    Memo<?> known = table.get(query);
    if (known == null) {
      Memo<V> made = new Memo<>(query);
      known = Objects.requireNonNullElse(table.putIfAbsent(query, made), made);
    }
    return (Memo<V>) known;
  }

  @Nullable Memo<?> find(Query<?> query) {
    return tableOf(query).get(query);
  }

  boolean remove(Memo<?> memo) {
    return tableOf(memo.query).remove(memo.query, memo);
  }

  <Q> List<Q> queries(Class<Q> kind) {
    return tables.entrySet().stream()
        .filter(table -> kind.isAssignableFrom(table.getKey()))
        .flatMap(table -> table.getValue().keySet().stream())
        .map(kind::cast)
        .toList();
  }

  private ConcurrentHashMap<Query<?>, Memo<?>> tableOf(Query<?> query) {
    ConcurrentHashMap<Query<?>, Memo<?>> table = tables.get(query.getClass());
    return table != null
        ? table
        : tables.computeIfAbsent(query.getClass(), kind -> new ConcurrentHashMap<>());
  }
}
