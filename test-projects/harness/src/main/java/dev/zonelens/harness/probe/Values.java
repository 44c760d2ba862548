package dev.zonelens.harness.probe;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What rewritten code calls to turn a term into a number. It says {@code Probes} for these too. */
public sealed class Values permits Probes {
  /** Stands for a term that has no value. A real value that equals it merely goes untested. */
  public static final long MISSING = 0x5A17_C0DE_0BAD_F00DL;

  /** Stands for an element that does not exist, which no fact may name. */
  public static final long OUT_OF_RANGE = MISSING + 1;

  Values() {}

  public static long value(long number) {
    return number;
  }

  public static long value(boolean truth) {
    return truth ? 1 : 0;
  }

  /** The value of a box, or the length or size of anything else. */
  public static long value(@Nullable Object object) {
    if (object instanceof Number number) {
      return number.longValue();
    } else if (object instanceof Character character) {
      return character;
    } else if (object instanceof Boolean truth) {
      return value(truth.booleanValue());
    } else if (object instanceof CharSequence text) {
      return text.length();
    } else if (object instanceof Collection<?> collection) {
      return isStale(collection) ? MISSING : collection.size();
    } else if (object instanceof Map<?, ?> map) {
      return map.size();
    }
    return object != null && object.getClass().isArray() ? Array.getLength(object) : MISSING;
  }

  /** Whether {@code array[index]} can be read. */
  public static boolean has(@Nullable Object array, long index) {
    return array != null && 0 <= index && index < Array.getLength(array);
  }

  /** Whether this is a view that has no size any more, because its list has changed. */
  public static boolean isStale(Object object) {
    try {
      return object instanceof Collection<?> collection && collection.size() < 0;
    } catch (ConcurrentModificationException changed) {
      return true;
    }
  }
}
