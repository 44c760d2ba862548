package dev.zonelens.query;

import dev.zonelens.query.Memo.Answer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The answers to queries, shared between threads. Requests run side by side on one revision of the
 * inputs. An edit unwinds them, and they start again with all that it has left valid.
 */
public final class Database {
  private static final long SHELF_BYTES =
      Math.min(Runtime.getRuntime().maxMemory() / 10, 256L << 20);

  private final Memos memos = new Memos();
  private final Set<Memo<?>> unread = ConcurrentHashMap.newKeySet();
  private final Set<Query<?>> outdatedRoots = ConcurrentHashMap.newKeySet();
  private final ReadWriteLock lock = new ReentrantReadWriteLock(true);
  private final AtomicInteger waitingEdits = new AtomicInteger();
  private final List<Object> constants;
  private final boolean isFixed;
  private final Shelf shelf;

  /** Guarded by the lock. */
  private int revision = 1;

  /**
   * An empty database.
   *
   * @param isFixed whether inputs never change, so that nobody needs to know who read them
   * @param constants what {@link Queries#constant} finds
   */
  public Database(boolean isFixed, List<Object> constants) {
    this(isFixed, constants, SHELF_BYTES);
  }

  Database(boolean isFixed, List<Object> constants, long shelfBytes) {
    this.isFixed = isFixed;
    this.constants = constants;
    this.shelf = new Shelf(shelfBytes);
  }

  /** Runs work on one revision; it is run again from its start if an edit arrives meanwhile. */
  public <T extends @Nullable Object> T run(BooleanSupplier cancelled, Function<Queries, T> work) {
    while (true) {
      lock.readLock().lock();
      try {
        return new Request(this, cancelled, true).run(work);
      } catch (Request.Superseded e) {
        // The lock is fair, so the edit goes first.
      } finally {
        lock.readLock().unlock();
      }
    }
  }

  /** Reads inputs again, if they were read before; says whether any has changed. */
  public boolean refresh(Collection<? extends Query.Input<?>> inputs) {
    List<Memo<?>> suspects = new ArrayList<>();
    for (Query.Input<?> input : inputs) {
      if (!isFixed && !holds(input, value -> Objects.equals(value, input.read()))) {
        suspects.add(memo(input));
      }
    }
    if (suspects.isEmpty()) {
      return false;
    }
    waitingEdits.incrementAndGet();
    lock.writeLock().lock();
    try {
      revision++;
      Request request = new Request(this, () -> false, false);
      return request.run(queries -> propagate(suspects, request));
    } finally {
      waitingEdits.decrementAndGet();
      lock.writeLock().unlock();
    }
  }

  /** Whether an input is unread, or by its own cheap test still as it was read. */
  public <V extends @Nullable Object> boolean isCurrent(Query.Input<V> input) {
    return holds(input, input::isCurrent);
  }

  private <V extends @Nullable Object> boolean holds(Query.Input<V> input, Predicate<V> test) {
    if (memos.find(input) == null) {
      return true;
    }
    Answer<V> answer = memo(input).answer();
    return answer != null && answer.fault() == null && test.test(answer.value());
  }

  private boolean propagate(List<Memo<?>> inputs, Request request) {
    List<Memo<?>> eager = markStale(inputs, reader -> reader.query instanceof Query.Eager);
    List<Memo<?>> lazy = new ArrayList<>();
    try {
      eager.forEach(request::update);
    } finally {
      // After an error, such as a lack of memory, those left stale count as changed.
      for (Memo<?> memo : eager) {
        if (memo.isStale || memo.changedAt == revision) {
          memo.readers().stream().filter(r -> !(r.query instanceof Query.Eager)).forEach(lazy::add);
        }
      }
      for (Memo<?> memo : markStale(lazy, reader -> true)) {
        if (!memo.hasReaders()) {
          outdatedRoots.add(memo.query);
        }
      }
    }
    boolean hasChanged = inputs.stream().anyMatch(input -> input.changedAt == revision);
    dropUnread();
    return hasChanged;
  }

  /** Marks memos and, as far as the filter allows, their readers; returns those newly marked. */
  private static List<Memo<?>> markStale(List<Memo<?>> start, Predicate<Memo<?>> follow) {
    List<Memo<?>> marked = new ArrayList<>();
    Deque<Memo<?>> pending = new ArrayDeque<>(start);
    while (!pending.isEmpty()) {
      Memo<?> memo = pending.remove();
      if (!memo.isStale) {
        memo.isStale = true;
        marked.add(memo);
        memo.readers().stream().filter(follow).forEach(pending::add);
      }
    }
    return marked;
  }

  /** Forgets what has lost its last reader, such as the look-up of a half-typed name. */
  private void dropUnread() {
    Deque<Memo<?>> pending = new ArrayDeque<>(unread);
    unread.clear();
    while (!pending.isEmpty()) {
      Memo<?> memo = pending.remove();
      boolean isInput = memo.query instanceof Query.Input;
      if (!isInput && !memo.hasReaders() && memos.remove(memo)) {
        shelf.remove(memo);
        outdatedRoots.remove(memo.query);
        for (Memo<?> read : memo.reads) {
          read.removeReader(memo);
          pending.add(read);
        }
      }
    }
  }

  /** The queries that no other reads and that an edit has reached, since this was last asked. */
  public List<Query<?>> takeOutdated() {
    List<Query<?>> taken = List.copyOf(outdatedRoots);
    taken.forEach(outdatedRoots::remove);
    return taken;
  }

  /** Whether a query has an answer that no edit has reached. */
  public boolean isFresh(Query<?> query) {
    Memo<?> memo = memos.find(query);
    return memo != null && !memo.isStale;
  }

  /** A query and all that its last answer rests on, not looking behind those that are refused. */
  public List<Query<?>> readBy(Query<?> query, Predicate<Query<?>> follow) {
    Set<Memo<?>> seen = new LinkedHashSet<>();
    Deque<Memo<?>> pending = new ArrayDeque<>(List.of(memo(query)));
    while (!pending.isEmpty()) {
      Memo<?> memo = pending.remove();
      if (seen.add(memo) && follow.test(memo.query)) {
        Collections.addAll(pending, memo.reads);
      }
    }
    return seen.stream().<Query<?>>map(memo -> memo.query).toList();
  }

  /** The queries of a kind that were read so far. */
  public <Q> List<Q> known(Class<Q> kind) {
    return memos.queries(kind);
  }

  <V extends @Nullable Object> void store(Memo<V> memo, Answer<V> answer, Reads reads) {
    Memo<?>[] sources = reads.toArray();

    // A memo that is not stale had only lost its bulky answer, and its readers are still right.
    if (memo.isStale && !answer.equals(memo.answer())) {
      memo.changedAt = revision;
    }
    if (!isFixed) {
      for (Memo<?> earlier : memo.reads) {
        if (!reads.contains(earlier)) {
          earlier.removeReader(memo);
          unread.add(earlier);
        }
      }
      for (Memo<?> read : sources) {
        read.addReader(memo);
      }
    }
    memo.reads = sources;
    memo.hold(answer, shelf);
    memo.verifiedAt = revision;
    memo.isStale = false;
  }

  <V extends @Nullable Object> Memo<V> memo(Query<V> query) {
    return memos.of(query);
  }

  <T> T constant(Class<T> type) {
    for (Object constant : constants) {
      if (type.isInstance(constant)) {
        return type.cast(constant);
      }
    }
    throw new IllegalArgumentException("The database has no " + type);
  }

  boolean isFixed() {
    return isFixed;
  }

  int revision() {
    return revision;
  }

  boolean isEditWaiting() {
    return waitingEdits.get() > 0;
  }
}
