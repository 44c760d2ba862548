package dev.zonelens.cli.run;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;

/** Applies a function on many threads, and hands out the results in the order of the inputs. */
final class OrderedWork<I, R> implements AutoCloseable {
  /** Enough to keep threads busy behind a slow input, while few results wait in memory. */
  static final int AHEAD_PER_THREAD = 128;

  private final Iterator<I> inputs;
  private final Function<I, R> function;
  private final ExecutorService pool;
  private final Queue<Future<R>> started = new ArrayDeque<>();

  OrderedWork(Iterable<I> inputs, int threads, Function<I, R> function) {
    this.inputs = inputs.iterator();
    this.function = function;
    this.pool = Executors.newFixedThreadPool(threads);
    for (int i = 0; i < threads * AHEAD_PER_THREAD; i++) {
      startAnother();
    }
  }

  boolean hasNext() {
    return !started.isEmpty();
  }

  R next() throws InterruptedException {
    startAnother();
    try {
      return started.remove().get();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
  }

  private void startAnother() {
    if (inputs.hasNext()) {
      I input = inputs.next();
      started.add(pool.submit(() -> function.apply(input)));
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
