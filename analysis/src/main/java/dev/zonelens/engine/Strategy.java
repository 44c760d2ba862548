package dev.zonelens.engine;

import dev.zonelens.domain.Domain;
import dev.zonelens.domain.Domains;
import java.util.ArrayList;
import java.util.List;

/**
 * How hard to work on a procedure.
 *
 * @param splitsOnFlags whether to keep paths apart by their flags
 * @param iterates false to run each loop once, from a state that forgets all that the loop writes
 */
public record Strategy(
    Domain domain, Arithmetic arithmetic, boolean splitsOnFlags, boolean iterates) {

  public Strategy with(Arithmetic other) {
    return new Strategy(domain, other, splitsOnFlags, iterates);
  }

  /** This strategy and then ever cheaper ones, to try in turn while the budget runs out. */
  List<Strategy> fallbacks(Program program) {
    List<Strategy> strategies = new ArrayList<>();
    if (splitsOnFlags && !program.flags().isEmpty()) {
      strategies.add(this);
    }
    strategies.add(new Strategy(domain, arithmetic, false, iterates));
    strategies.add(new Strategy(domain, arithmetic, false, false));
    strategies.add(new Strategy(Domains.interval(), arithmetic, false, false));
    return strategies;
  }
}
