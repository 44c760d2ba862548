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
public record Attempt(@Nullable Solution solution, @Nullable String limit) {
  /** The work allowed for one solution of a procedure, in cells of a state touched. */
  private static final long BUDGET = 40_000_000;

  /**
   * The work allowed for a refinement that results can do without, and which is dropped silently.
   */
  private static final long EXTRA_BUDGET = 1_000_000;

  /** Tries a strategy, and then its fallbacks. */
  public static Attempt toSolve(Procedure procedure, Strategy strategy, Runnable checkpoint) {
    return toSolve(procedure, strategy, BUDGET, checkpoint);
  }

  private static Attempt toSolve(
      Procedure procedure, Strategy strategy, long allowed, Runnable checkpoint) {
    Program program;
    try {
      program = new Program(procedure);
    } catch (LimitExceeded e) {
      return new Attempt(null, e.getMessage());
    }
    String limit = null;
    for (Strategy next : strategy.fallbacks(program)) {
      try {
        long budget = next.splitsOnFlags() ? Math.min(EXTRA_BUDGET, allowed / 2) : allowed;
        return new Attempt(Fixpoint.solve(program, next, budget, checkpoint), limit);
      } catch (LimitExceeded e) {
        limit = next.splitsOnFlags() ? null : e.getMessage();
      }
    }
    return new Attempt(null, limit);
  }

  /** A solution that only other results need; null if it takes more work than a budget allows. */
  public static @Nullable Solution within(
      long budget, Procedure procedure, Strategy strategy, Runnable checkpoint) {
    return toSolve(procedure, strategy, budget, checkpoint).solution;
  }

  /** A solution's program, solved for the runs in which nothing overflows, if a budget allows. */
  public static @Nullable Solution withoutOverflow(Solution solution, Runnable checkpoint) {
    try {
      // It takes about as much work as the first solution did.
      return solution.work() > EXTRA_BUDGET
          ? null
          : Fixpoint.solve(
              solution.program(),
              solution.strategy().with(Arithmetic.NO_OVERFLOW),
              EXTRA_BUDGET,
              checkpoint);
    } catch (LimitExceeded e) {
      return null;
    }
  }
}
