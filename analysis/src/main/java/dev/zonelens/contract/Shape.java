package dev.zonelens.contract;

import org.jspecify.annotations.Nullable;

/**
 * The range of a measure that holds for the life of the program.
 *
 * @param element the shape of every element of an array, if known
 */
public record Shape(long min, long max, @Nullable Shape element) {
  public static Shape exactly(long measure, @Nullable Shape element) {
    return new Shape(measure, measure, element);
  }

  public static @Nullable Shape join(@Nullable Shape one, @Nullable Shape other) {
    return one == null || other == null
        ? null
        : new Shape(
            Math.min(one.min, other.min),
            Math.max(one.max, other.max),
            join(one.element, other.element));
  }

  /** This shape with only so many levels of elements. */
  public Shape cut(int levels) {
    return new Shape(min, max, levels == 0 || element == null ? null : element.cut(levels - 1));
  }
}
