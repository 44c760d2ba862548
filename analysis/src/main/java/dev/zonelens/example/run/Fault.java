package dev.zonelens.example.run;

import dev.zonelens.ir.tree.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An exception of a JDK class.
 *
 * @param frame where it was made
 * @param operation the expression that threw it by itself, or else its {@code new}
 * @param parameters if a JDK method threw it, the types that its arguments were passed as
 */
public record Fault(
    Class<?> type,
    @Nullable String message,
    Frame frame,
    Expr operation,
    List<Class<?>> parameters) {
  /** Whether the code itself chose to throw it. */
  public boolean isWritten() {
    return operation instanceof Expr.NewObject creation && creation.type().is(type.getName());
  }
}
