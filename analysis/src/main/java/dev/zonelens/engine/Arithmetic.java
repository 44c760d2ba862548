package dev.zonelens.engine;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.ir.Variable;

/** What happens to a result that does not fit an int or a long. */
public enum Arithmetic {
  /** It wraps around, as in Java. */
  WRAPPING,
  /** The run is dropped. Values keep to their types. */
  NO_OVERFLOW,
  /** It stands: integers are unbounded, as in the paper. */
  IDEAL;

  /** The values that a variable can hold. */
  StridedInterval limitsOf(Variable variable) {
    boolean isWide = variable.type().bits() >= Integer.SIZE && this == IDEAL;
    return StridedInterval.between(
        isWide && variable.min() < 0 ? Long.MIN_VALUE : variable.min(),
        isWide && variable.max() == variable.type().max() ? Long.MAX_VALUE : variable.max());
  }
}
