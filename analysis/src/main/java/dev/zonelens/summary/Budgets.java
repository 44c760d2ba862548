package dev.zonelens.summary;

import dev.zonelens.engine.Attempt;
import dev.zonelens.engine.Solution;
import dev.zonelens.engine.Strategy;
import dev.zonelens.ir.Procedure;
import dev.zonelens.query.Queries;
import org.jspecify.annotations.Nullable;

/** The limits of the analysis across members. Reaching one costs precision and nothing else. */
final class Budgets {
  /** The work allowed for a solution that only other members need, in cells of a state touched. */
  static final long SUMMARY = 300_000;

  /**
   * A precondition is sought past overflow, by further solutions, only if one takes at most this.
   */
  static final long CHEAP = 60_000;

  /**
   * A method from which calls can nest this deep, as they can if it recurs, is <em>tangled</em>.
   */
  static final int MAX_HEIGHT = 12;

  /** Through how many tangled methods in a row a summary is followed. */
  static final int TANGLED_DEPTH = 2;

  /** Through how many private callers in a row arguments are followed. */
  static final int CALLER_DEPTH = 4;

  /** Through how many calls the effects of a static initialiser are followed. */
  static final int INITIALISER_DEPTH = 2;

  private Budgets() {}

  /** Solves a procedure as the options ask; null if that takes too much work. */
  static @Nullable Solution solve(Queries queries, Procedure procedure) {
    return Attempt.within(
        SUMMARY, procedure, queries.constant(Strategy.class), queries::checkpoint);
  }
}
