package dev.zonelens.code;

import dev.zonelens.ir.LimitExceeded;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a fault in the analysis of one member from costing the results of others. */
public final class Faults {
  private Faults() {}

  /** The result of some work, or the answer that says nothing if it is too large or goes wrong. */
  public static <T> T orElse(T unknown, Supplier<T> work) {
    T result = orNull(work::get);
    return result == null ? unknown : result;
  }

  /** Like {@link #orElse}, where null is the answer that says nothing. */
  public static <T> @Nullable T orNull(Work<T> work) {
    try {
      return work.run();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      // Tests run with assertions on, and must not pass on an answer that hides a bug.
      assert e instanceof LimitExceeded || e instanceof StackOverflowError : e;
      return null;
    }
  }

  /** Work that may have no result. */
  public interface Work<T> {
    @Nullable T run();
  }
}
