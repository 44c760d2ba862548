package dev.zonelens.summary;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.contract.Clause;
import dev.zonelens.contract.Term;
import dev.zonelens.domain.Domains;
import dev.zonelens.engine.Affine;
import dev.zonelens.engine.Store;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.linear.LinearForm;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reasons about clauses apart from any procedure. */
final class ClauseSpace {
  private final Map<Term, Operand> variables = new LinkedHashMap<>();
  private final Store top;

  /**
   * A space for the terms of some clauses.
   *
   * @param types that of the number which each term stands for
   */
  ClauseSpace(Collection<Clause> clauses, Function<Term, @Nullable IntType> types) {
    List<StridedInterval> limits = new ArrayList<>();
    for (Term term :
        clauses.stream().flatMap(clause -> clause.terms().stream()).distinct().toList()) {
      IntType type = Objects.requireNonNullElse(types.apply(term), IntType.LONG);
      variables.put(term, new Operand(LinearForm.of(limits.size()), 0, type.promoted()));
      limits.add(
          StridedInterval.between(
              type == IntType.LENGTH || type.bits() < Integer.SIZE ? type.min() : Long.MIN_VALUE,
              Long.MAX_VALUE));
    }
    top =
        new Store(Domains.productWithSums().top(limits.toArray(StridedInterval[]::new)), List.of());
  }

  Store stateOf(Collection<Clause> clauses) {
    Store store = top;
    for (Clause clause : clauses) {
      store = guard(store, clause, variables);
    }
    return store;
  }

  List<Clause> clausesOf(Store store) {
    return store.isBottom() ? List.of() : new Projection(variables).of(store);
  }

  boolean implies(Store store, Clause clause) {
    return holds(store, clause, variables);
  }

  /** The part of a state in which a clause holds, given the constant or variable of each term. */
  static Store guard(Store store, Clause clause, Map<Term, Operand> values) {
    Affine gap = gapOf(clause, values);
    if (gap == null || store.isBottom()) {
      return store;
    } else if (clause.relation() == Condition.Relation.UNEQUAL) {
      return store.excludeZero(gap);
    }
    return clause.isEquation() && store.isNonZero(gap)
        ? store.guard(gap, StridedInterval.EMPTY)
        : store.guard(gap, rangeOf(clause));
  }

  /** Whether a clause holds throughout a state. */
  static boolean holds(Store store, Clause clause, Map<Term, Operand> values) {
    Affine gap = gapOf(clause, values);
    if (gap == null || store.isBottom()) {
      return store.isBottom();
    } else if (clause.relation() == Condition.Relation.UNEQUAL) {
      return store.isNonZero(gap);
    }
    return rangeOf(clause).includes(store.bounds(gap))
        || (clause.relation() != Condition.Relation.EQUAL
            && guard(store, clause.negate(), values).isBottom());
  }

  private static StridedInterval rangeOf(Clause clause) {
    if (clause.relation() == Condition.Relation.EQUAL) {
      return clause.modulus() > 1
          ? StridedInterval.congruent(clause.modulus(), 0)
          : StridedInterval.ZERO;
    }
    return StridedInterval.atLeast(clause.relation() == Condition.Relation.LESS ? 1 : 0);
  }

  /** The right side less the left; null if a term has no value, or a constant is too large. */
  private static @Nullable Affine gapOf(Clause clause, Map<Term, Operand> values) {
    try {
      Affine gap =
          Affine.constant(Math.subtractExact(clause.right().constant(), clause.left().constant()));
      for (long sign : new long[] {-1, 1}) {
        for (Map.Entry<Term, Long> term :
            (sign < 0 ? clause.left() : clause.right()).terms().entrySet()) {
          Operand value = values.get(term.getKey());
          if (value == null) {
            return null;
          }
          gap = gap.plus(sign * term.getValue(), Affine.unwrapped(value));
        }
      }
      return gap;
    } catch (ArithmeticException pastLong) {
      return null;
    }
  }
}
