package dev.zonelens.harness.probe;

import java.util.Arrays;
import java.util.EmptyStackException;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * Tells the failure of a check on a JDK call from the other reasons for which the call may throw.
 */
public final class Refusals {
  /** How the name ends of each class that makes JDK calls for a rewritten file. */
  public static final String BRIDGE = "$Bridges";

  private static final List<Class<? extends RuntimeException>> KINDS =
      List.of(
          IndexOutOfBoundsException.class,
          NoSuchElementException.class,
          EmptyStackException.class,
          IllegalArgumentException.class,
          NegativeArraySizeException.class);

  private Refusals() {}

  /** Whether the JDK itself threw this, and not some override or callback that it ran. */
  static boolean isRefusal(RuntimeException thrown) {
    return KINDS.stream().anyMatch(kind -> kind.isInstance(thrown))
        && !(thrown instanceof NumberFormatException)
        && Arrays.stream(thrown.getStackTrace())
            .takeWhile(frame -> !frame.getClassName().endsWith(BRIDGE))
            .allMatch(Refusals::isInJdk);
  }

  public static boolean isInJdk(StackTraceElement frame) {
    return frame.getModuleName() != null;
  }
}
