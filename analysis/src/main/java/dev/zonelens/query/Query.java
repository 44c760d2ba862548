package dev.zonelens.query;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A question, which is also the key of its answer: make it a record. The answer must depend on
 * nothing but the key and what is read through {@link Queries}, and nobody may modify it.
 */
public interface Query<V extends @Nullable Object> {
  /** The answer, which may be null only if {@code V} is nullable. */
  @Nullable V compute(Queries queries);

  /** A query whose answer is dropped when memory is short, and computed again when needed. */
  interface Bulky<V extends @Nullable Object> extends Query<V> {
    /** Roughly how many bytes an answer takes. */
    long weight(V value);
  }

  /**
   * A cheap query that reads only inputs and others of its kind. It is computed again as soon as an
   * input changes, so that an edit which it absorbs does not even mark its readers as stale.
   */
  interface Eager<V extends @Nullable Object> extends Query<V> {}

  /** Something outside, which is read once and again at each {@link Database#refresh}. */
  interface Input<V extends @Nullable Object> extends Query<V> {
    V read();

    /** Whether reading again would give an equal value. */
    default boolean isCurrent(V value) {
      return Objects.equals(value, read());
    }

    @Override
    default V compute(Queries queries) {
      return read();
    }
  }
}
