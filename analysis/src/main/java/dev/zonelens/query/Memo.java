package dev.zonelens.query;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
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

  private static final Memo<?>[] NONE = {};
  private static final int FEW = 16;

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
  volatile Memo<?>[] reads = NONE;

  /** The revisions at which the answer last changed and was last found right; 0 for never. */
  int changedAt;

  int verifiedAt;

  private volatile @Nullable Answer<V> kept;
  private volatile @Nullable WeakReference<Answer<V>> lent;

  /** Most have few readers, which an array holds in the least memory; the rest have a set. */
  private Memo<?>[] fewReaders = NONE;

  private @Nullable Set<Memo<?>> manyReaders;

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
    if (manyReaders != null) {
      manyReaders.add(reader);
    } else if (!Arrays.asList(fewReaders).contains(reader)) {
      fewReaders = Arrays.copyOf(fewReaders, fewReaders.length + 1);
      fewReaders[fewReaders.length - 1] = reader;
      if (fewReaders.length > FEW) {
        manyReaders = Collections.newSetFromMap(new IdentityHashMap<>());
        Collections.addAll(manyReaders, fewReaders);
        fewReaders = NONE;
      }
    }
  }

  synchronized void removeReader(Memo<?> reader) {
    if (manyReaders != null) {
      manyReaders.remove(reader);
    } else {
      fewReaders =
          Arrays.stream(fewReaders).filter(each -> !each.equals(reader)).toArray(Memo<?>[]::new);
    }
  }

  synchronized boolean hasReaders() {
    return manyReaders == null ? fewReaders.length > 0 : !manyReaders.isEmpty();
  }

  synchronized List<Memo<?>> readers() {
    return manyReaders == null ? Arrays.asList(fewReaders) : new ArrayList<>(manyReaders);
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
