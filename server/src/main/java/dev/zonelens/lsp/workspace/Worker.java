package dev.zonelens.lsp.workspace;

import dev.zonelens.lsp.rpc.Connection;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Background threads that outlive the failure of any task. */
@SuppressWarnings("FutureReturnValueIgnored") // Each task reports its own failure.
final class Worker implements AutoCloseable {
  private final Connection connection;
  private final ScheduledThreadPoolExecutor executor;
  private final Map<Object, Object> latestTickets = new ConcurrentHashMap<>();
  private int busy;

  Worker(String name, int threads, Connection connection) {
    this.connection = connection;
    this.executor =
        new ScheduledThreadPoolExecutor(
            threads,
            task -> {
              Thread thread = new Thread(task, name);
              thread.setDaemon(true);
              return thread;
            },
            new ThreadPoolExecutor.DiscardPolicy());
  }

  /** Runs a task after a pause, unless another with the same key comes before it starts. */
  void debounce(Object key, Duration pause, Runnable task) {
    Object ticket = new Object();
    latestTickets.put(key, ticket);
    executor.schedule(
        () -> {
          count(1);
          try {
            if (latestTickets.remove(key, ticket)) {
              task.run();
            }
          } catch (CancellationException superseded) {
            // Whatever cancelled the task has scheduled its successor.
          } catch (RuntimeException | VirtualMachineError e) {
            connection.log(Thread.currentThread().getName(), e);
          } finally {
            count(-1);
          }
        },
        pause.toNanos(),
        TimeUnit.NANOSECONDS);
  }

  /** Runs a task in its turn. It is given a test of whether its result is no longer wanted. */
  <T extends @Nullable Object> CompletableFuture<T> submit(Function<BooleanSupplier, T> task) {
    CompletableFuture<T> result = new CompletableFuture<>();
    count(1);
    return result.completeAsync(
        () -> task.apply(() -> result.isCancelled() || isClosed()),
        work ->
            executor.execute(
                () -> {
                  try {
                    work.run();
                  } finally {
                    count(-1);
                  }
                }));
  }

  /** Waits until no task is running or has been submitted. One that is pausing does not count. */
  synchronized void awaitIdle() {
    try {
      while (busy > 0 && !isClosed()) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  boolean isClosed() {
    return executor.isShutdown();
  }

  @Override
  public synchronized void close() {
    executor.shutdownNow();
    notifyAll();
  }

  private synchronized void count(int change) {
    busy += change;
    notifyAll();
  }
}
