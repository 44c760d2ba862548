package dev.zonelens.example.trace;

import dev.zonelens.example.run.Frame;
import dev.zonelens.ir.tree.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A comparison that was made, or a question that the JDK answered.
 *
 * @param isOrder whether it showed that the low side is at most the high one
 */
public record Test(
    Frame frame, Expr expression, boolean outcome, Origin low, Origin high, boolean isOrder) {
  /** The other side, if this holds a value back from above or from below. */
  public @Nullable Origin bound(Origin value, boolean isUpper) {
    if ((isUpper || !isOrder) && has(low, value)) {
      return high;
    }
    return (!isUpper || !isOrder) && has(high, value) ? low : null;
  }

  private static boolean has(Origin side, Origin value) {
    return side.equals(value)
        || (side.kind() == Origin.Kind.COMPUTED && side.sources().contains(value));
  }
}
