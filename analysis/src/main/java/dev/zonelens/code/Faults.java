package dev.zonelens.code;

import dev.zonelens.ir.LimitExceeded;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a fault in the analysis of one member from costing the results of others. */
public final class Faults {
  private Faults() {}

  /** The result of some work, or the answer that says nothing if it is too large or goes wrong. */
  public static <T extends @Nullable Object> T orElse(T unknown, Supplier<T> work) {
    try {
      return work.get();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      // Tests run with assertions on, and must not pass on an answer that hides a bug.
      assert e instanceof LimitExceeded || e instanceof StackOverflowError : e;
      return unknown;
    }
  }
}
