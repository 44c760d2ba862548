package dev.zonelens.contract;

import dev.zonelens.ir.tree.Field;
import java.util.List;

/**
 * A number that both sides of a call can name: the value, length or size of what a path leads to.
 *
 * @param isOld whether it is taken at the call's start, and not at its end
 */
public record Term(Root root, List<Field> fields, Aspect aspect, boolean isOld) {
  public static final Term RESULT = new Term(Implicit.RESULT, List.of(), Aspect.MEASURE, false);
  public static final Term RECEIVER = new Term(Implicit.RECEIVER, List.of(), Aspect.MEASURE, true);

  /** Where a path starts. */
  public sealed interface Root {}

  /**
   * The roots that need no data. The fields of a path from {@code STATIC} start with a static one.
   */
  public enum Implicit implements Root {
    RESULT,
    RECEIVER,
    STATIC
  }

  /** The value that is passed at a position. */
  public record Argument(int position) implements Root {}

  /** Which number of the value is meant. */
  public enum Aspect {
    /** Its value, its length or its size. */
    MEASURE,
    /** At most the measure of each of its elements. */
    LOWEST,
    /** At least the measure of each of its elements. */
    HIGHEST,
    /** 1 if it is null, else 0. */
    IS_NULL
  }

  public static Term argument(int position) {
    return new Term(new Argument(position), List.of(), Aspect.MEASURE, true);
  }

  /** A number of a field of the receiver, as class invariants name it. */
  public static Term ownField(Field field, Aspect aspect) {
    return new Term(Implicit.RECEIVER, List.of(field), aspect, false);
  }

  public Term at(boolean old) {
    return new Term(root, fields, aspect, old);
  }

  public Term with(Aspect other) {
    return new Term(root, fields, other, isOld);
  }

  public boolean isOfResult() {
    return root == Implicit.RESULT;
  }
}
