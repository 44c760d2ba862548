package dev.zonelens.example.value;

import org.jspecify.annotations.Nullable;

/** The values that no object stands for. */
public enum Special {
  NULL,
  /** A value that differs between runs, or was not followed. It can be moved, but not looked at. */
  OPAQUE;

  public static Object orNull(@Nullable Object value) {
    return value == null ? NULL : value;
  }

  /** A value as the JDK takes it. */
  public static @Nullable Object toHost(Object value) {
    if (value == OPAQUE) {
      throw new Unknown("an opaque value");
    }
    return value == NULL ? null : value;
  }
}
