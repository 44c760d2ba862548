package dev.zonelens.query;

import org.jspecify.annotations.Nullable;

/** What a query computes with. It belongs to one thread, and sees one state of the inputs. */
public interface Queries {
  /**
   * The answer to a query, on which the running one now depends. What the query threw is thrown.
   *
   * @throws CycleException if the query is itself waiting for the running one
   */
  <V extends @Nullable Object> V get(Query<V> query);

  /** The answer with no dependency on it, for a caller that depends on the very part it uses. */
  <V extends @Nullable Object> V peek(Query<V> query);

  /** The answer that a query last gave, if it is at hand, so that parts of it can be reused. */
  <V extends @Nullable Object> @Nullable V previous(Query<V> query);

  /** One of the objects that the database was made with, which never change. */
  <T> T constant(Class<T> type);

  /** Whether the inputs never change, so that it gains nothing to depend on less. */
  boolean isFixed();

  /** Throws {@code CancellationException}, which must be let through, if the work should stop. */
  void checkpoint();

  /** Those of the request that this thread is running. */
  static Queries current() {
    return Request.current();
  }
}
