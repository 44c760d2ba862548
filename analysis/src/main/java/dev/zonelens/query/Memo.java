package dev.zonelens.query;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is known of one query. Only the request that has claimed it, or a refresh, changes it. */
final class Memo<V extends @Nullable Object> {
  /** A value, or what was thrown in its place. */
  record Answer<V extends @Nullable Object>(V value, @Nullable Throwable fault) {
    V get() {
      if (fault instanceof Error error) {
        throw error;
      } else if (fault instanceof RuntimeException exception) {
        throw exception;
      }
      return value;
    }
  }

  final Query<V> query;
  final boolean isBulky;
  private final int hash;

  /** Whether a request waits for it. Guarded by this memo. */
  boolean isAwaited;

  /** Whether something that it read may have changed. The readers of a stale memo are stale. */
  volatile boolean isStale = true;

  /** The request that is verifying or computing it. */
  volatile @Nullable Request owner;

  /** Whether a bulky answer was asked for since the {@link Shelf} last looked. */
  volatile boolean wasUsed;

  /** In the order of reading, as an earlier answer decides what is read later. */
  volatile List<Memo<?>> reads = List.of();

  /** The revisions at which the answer last changed and was last found right; 0 for never. */
  long changedAt;

  long verifiedAt;

  private volatile @Nullable Answer<V> kept;
  private volatile @Nullable WeakReference<Answer<V>> lent;
  private @Nullable Set<Memo<?>> readers;

  Memo(Query<V> query) {
    this.query = query;
    this.isBulky = query instanceof Query.Bulky;
    this.hash = query.hashCode() * 31 + query.getClass().hashCode();
  }

  /** Null if there is none yet, or it was bulky and is gone. */
  @Nullable Answer<V> answer() {
    WeakReference<Answer<V>> reference = lent;
    if (reference == null) {
      return kept;
    }
    if (!wasUsed) {
      wasUsed = true;
    }
    return reference.get();
  }

  void hold(Answer<V> answer, Shelf shelf) {
    if (query instanceof Query.Bulky<V> bulky) {
      lent = new WeakReference<>(answer);
      shelf.put(this, answer, answer.fault() == null ? bulky.weight(answer.value()) : 0);
    } else {
      kept = answer;
    }
  }

  synchronized void addReader(Memo<?> reader) {
    if (readers == null) {
      readers = Collections.newSetFromMap(new IdentityHashMap<>(2));
    }
    readers.add(reader);
  }

  synchronized void removeReader(Memo<?> reader) {
    if (readers != null) {
      readers.remove(reader);
    }
  }

  synchronized boolean hasReaders() {
    return readers != null && !readers.isEmpty();
  }

  synchronized List<Memo<?>> readers() {
    return readers == null ? List.of() : new ArrayList<>(readers);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  /** The JVM is slow to give an object a hash of its own. */
  @Override
  public int hashCode() {
    return hash;
  }
}
