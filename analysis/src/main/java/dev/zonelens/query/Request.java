package dev.zonelens.query;

import dev.zonelens.query.Memo.Answer;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One thread's work on one revision: it verifies and computes memos, and notes what they read. */
final class Request implements Queries {
  private static final ThreadLocal<@Nullable Request> CURRENT = new ThreadLocal<>();
  private static final int WAIT_MILLIS = 5;

  /** Unwinds a request that stands in the way of an edit. */
  static final class Superseded extends CancellationException {
    private static final long serialVersionUID = 1;
  }

  private final Database database;
  private final BooleanSupplier cancelled;
  private final boolean yieldsToEdits;
  private Reads frame = new Reads();
  private volatile @Nullable Memo<?> awaited;

  Request(Database database, BooleanSupplier cancelled, boolean yieldsToEdits) {
    this.database = database;
    this.cancelled = cancelled;
    this.yieldsToEdits = yieldsToEdits;
  }

  static Request current() {
    return Objects.requireNonNull(CURRENT.get(), "Symbols can be read only inside a query.");
  }

  <T extends @Nullable Object> T run(Function<Queries, T> work) {
    Request outer = CURRENT.get();
    CURRENT.set(this);
    try {
      return work.apply(this);
    } finally {
      CURRENT.set(outer);
    }
  }

  @Override
  public <V extends @Nullable Object> V get(Query<V> query) {
    Memo<V> memo = database.memo(query);
    frame.add(memo);
    return valueOf(memo);
  }

  @Override
  public <V extends @Nullable Object> V peek(Query<V> query) {
    return valueOf(database.memo(query));
  }

  @Override
  public <V extends @Nullable Object> @Nullable V previous(Query<V> query) {
    Answer<V> answer = database.memo(query).answer();
    return answer == null ? null : answer.value();
  }

  @Override
  public <T> T constant(Class<T> type) {
    return database.constant(type);
  }

  @Override
  public boolean isFixed() {
    return database.isFixed();
  }

  @Override
  public void checkpoint() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    } else if (yieldsToEdits && database.isEditWaiting()) {
      throw new Superseded();
    }
  }

  private <V extends @Nullable Object> V valueOf(Memo<V> memo) {
    Answer<V> answer = memo.isStale ? null : memo.answer();
    if (answer == null) {
      claim(memo);
      try {
        answer = verify(memo) ? memo.answer() : null;
        answer = answer == null ? compute(memo) : answer;
      } finally {
        release(memo);
      }
    }
    if (memo.isBulky) {
      frame.hold(answer);
    }
    return answer.get();
  }

  /** Makes a memo's revisions right, without bringing back a bulky answer that is gone. */
  void update(Memo<?> memo) {
    if (memo.isStale) {
      claim(memo);
      try {
        if (!verify(memo)) {
          compute(memo);
        }
      } finally {
        release(memo);
      }
    }
  }

  /** Whether the last answer stands, as nothing that it read has changed. */
  private boolean verify(Memo<?> memo) {
    if (!memo.isStale) {
      return true;
    } else if (memo.verifiedAt == 0 || memo.query instanceof Query.Input) {
      return false;
    }
    for (Memo<?> read : memo.reads) {
      try {
        update(read);
      } catch (CycleException e) {
        return false;
      }
      if (read.changedAt > memo.verifiedAt) {
        return false;
      }
    }
    memo.verifiedAt = database.revision();
    memo.isStale = false;
    return true;
  }

  @SuppressWarnings("NullAway") // Nobody sees the value of an answer that has a fault.
  private <V extends @Nullable Object> Answer<V> compute(Memo<V> memo) {
    checkpoint();
    Reads outer = frame;
    Reads own = new Reads();
    frame = own;
    Answer<V> answer;
    try {
      answer = new Answer<>(memo.query.compute(this), null);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      answer = new Answer<>(null, e);
    } finally {
      frame = outer;
    }
    database.store(memo, answer, own);
    return answer;
  }

  /** Waits until no other request is working on a memo. */
  private void claim(Memo<?> memo) {
    try {
      for (int suspicions = 0; ; checkpoint()) {
        synchronized (memo) {
          if (memo.owner == null) {
            memo.owner = this;
            return;
          }
          // Other threads move on while they are looked at, so one look proves nothing.
          suspicions = waitsForItself(memo) ? suspicions + 1 : 0;
          if (memo.owner == this || suspicions > 2) {
            throw new CycleException(memo.query);
          }
          awaited = memo;
          memo.isAwaited = true;
          memo.wait(WAIT_MILLIS);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      awaited = null;
    }
  }

  private boolean waitsForItself(Memo<?> memo) {
    Set<Request> seen = new HashSet<>();
    for (Request other = memo.owner; other != null && seen.add(other); ) {
      Memo<?> next = other.awaited;
      other = next == null ? null : next.owner;
    }
    return seen.contains(this);
  }

  private static void release(Memo<?> memo) {
    synchronized (memo) {
      memo.owner = null;
      if (memo.isAwaited) {
        memo.isAwaited = false;
        memo.notifyAll();
      }
    }
  }
}
