package dev.zonelens.engine;

import dev.zonelens.ir.LimitExceeded;
import dev.zonelens.ir.Procedure;
import org.jspecify.annotations.Nullable;

/**
 * The best solution that the budget allows.
 *
 * @param solution null if even the cheapest strategy is too costly
 * @param limit why the first strategy was given up, if it was
 */
public record Attempt(@Nullable Solution solution, Strategy strategy, @Nullable String limit) {
  /** Tries a strategy, and then its fallbacks. */
  public static Attempt toSolve(Procedure procedure, Strategy strategy, Runnable checkpoint) {
    Program program;
    try {
      program = new Program(procedure);
    } catch (LimitExceeded e) {
      return new Attempt(null, strategy, e.getMessage());
    }
    String limit = null;
    for (Strategy next : strategy.fallbacks()) {
      try {
        return new Attempt(Fixpoint.solve(program, next, checkpoint), next, limit);
      } catch (LimitExceeded e) {
        limit = e.getMessage();
      }
    }
    return new Attempt(null, strategy, limit);
  }

  /** The solution for the runs in which nothing overflows, if the budget allows. */
  public @Nullable Solution withoutOverflow(Runnable checkpoint) {
    try {
      return solution == null
          ? null
          : Fixpoint.solve(solution.program(), strategy.with(Arithmetic.NO_OVERFLOW), checkpoint);
    } catch (LimitExceeded e) {
      return null;
    }
  }
}
