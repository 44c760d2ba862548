package dev.zonelens.example.value;

import java.lang.reflect.Array;
import java.nio.Buffer;
import java.util.Collection;
import java.util.Map;

/** The lengths and sizes of values. */
public final class Sizes {
  private Sizes() {}

  /** The number of positions in an array, a text, a collection or a buffer; otherwise -1. */
  public static int of(Object value) {
    if (value instanceof Buffer buffer) {
      return buffer.limit();
    } else if (value instanceof CharSequence text) {
      return text.length();
    } else if (value instanceof Collection<?> collection) {
      return sizeOf(collection);
    } else if (value instanceof Map<?, ?> map) {
      return map.size();
    }
    return value.getClass().isArray() ? Array.getLength(value) : -1;
  }

  private static int sizeOf(Collection<?> collection) {
    try {
      return collection.size();
    } catch (java.util.ConcurrentModificationException staleView) {
      return -1;
    }
  }
}
