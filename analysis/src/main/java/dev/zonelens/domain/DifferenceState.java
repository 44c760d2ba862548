package dev.zonelens.domain;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.linear.LinearForm;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A state that bounds variables and, perhaps, their differences. From those primitives this class
 * derives the guards and assignments on linear forms, so all such domains share one set of rules.
 */
abstract class DifferenceState<S extends DifferenceState<S>> extends ProperState<S> {
  /** A bound this far out mostly echoes the limits of a type, and is not worth a new relation. */
  static final long REMOTE = 1L << 30;

  /**
   * Where a growing bound on a difference stops: at {@code x < y}, then {@code x <= y}. Each stop
   * can cost a round of every enclosing loop.
   */
  static final long[] RELATION_THRESHOLDS = {-1, 0};

  final StridedInterval[] limits;

  DifferenceState(StridedInterval[] limits) {
    this.limits = limits;
  }

  /** The variables that may be known beyond their limits, in ascending order. */
  abstract int[] variables();

  /** The values of a variable, within its limits. */
  abstract StridedInterval value(int x);

  /** Keeps the valuations with x in a range, which is a proper non-empty part of its value. */
  abstract AbstractState restrict(int x, StridedInterval range);

  /** Adds any value of the offset to x, keeping the results within its limits. */
  abstract AbstractState shift(int x, StridedInterval offset);

  /** In ascending order, the variables of which {@link #related} may hold with x. */
  abstract int[] neighbours(int x);

  /** Whether more may be known of x − y than follows from the values of the two. */
  abstract boolean related(int x, int y);

  /** The values of x − y. */
  abstract StridedInterval difference(int x, int y);

  /** The values of x − y if the two are {@link #related}, and else everything. */
  StridedInterval relation(int x, int y) {
    return related(x, y) ? difference(x, y) : StridedInterval.ALL;
  }

  /** Keeps the valuations with x − y in a range, which is a proper non-empty part of its values. */
  abstract AbstractState restrictDifference(int x, int y, StridedInterval range);

  @Override
  public final StridedInterval bounds(LinearForm form) {
    if (form.size() == 1) {
      return value(form.variable(0)).times(form.coefficient(0));
    }
    if (form.isScaledDifference()) {
      return difference(form.variable(0), form.variable(1)).times(form.coefficient(0));
    }
    return form.size() == 0 ? StridedInterval.ZERO : new Pairing(this, form).bounds();
  }

  @Override
  public final AbstractState guard(LinearForm form, StridedInterval range) {
    if (form.size() == 1) {
      return guardVariable(this, form.variable(0), range.preimage(form.coefficient(0)));
    }
    if (form.isScaledDifference()) {
      StridedInterval scaled = range.preimage(form.coefficient(0));
      return guardDifference(this, form.variable(0), form.variable(1), scaled);
    }
    Pairing pairing = new Pairing(this, form);
    StridedInterval known = pairing.bounds();
    if (known.meet(range).isEmpty()) {
      return Bottom.STATE;
    }
    return range.includes(known) || form.size() > Pairing.MAX_TERMS
        ? this
        : project(form, pairing, range);
  }

  /** Solves a constraint for each variable and each difference in it, given bounds on the rest. */
  final AbstractState project(LinearForm form, StridedInterval range) {
    return project(form, new Pairing(this, form), range);
  }

  private AbstractState project(LinearForm form, Pairing pairing, StridedInterval range) {
    AbstractState result = this;
    for (int term = 0; term < form.size(); term++) {
      StridedInterval value =
          range.minus(pairing.boundsWithout(term)).preimage(form.coefficient(term));
      result = guardVariable(result, form.variable(term), value);
    }
    for (int first = 0; first < form.size() && !form.isScaledDifference(); first++) {
      for (int second = first + 1; second < form.size(); second++) {
        long a = form.coefficient(first);
        long b = form.coefficient(second);
        if ((a < 0) != (b < 0)) {
          StridedInterval gap = range.minus(pairing.boundsWithout(first, second, a)).preimage(a);
          if (a != -b) {
            gap = gap.meet(range.minus(pairing.boundsWithout(first, second, -b)).preimage(-b));
          }
          if (isTelling(gap)) {
            result = guardDifference(result, form.variable(first), form.variable(second), gap);
          }
        }
      }
    }
    return result;
  }

  /**
   * The paper's rule for x ← y + z, on any form: besides its value, x learns its distance from each
   * variable that the form adds. Its distance from its own old value is a shift.
   */
  @Override
  public final AbstractState assign(int x, LinearForm form, StridedInterval offset) {
    StridedInterval value = bounds(form).plus(offset).meet(limits[x]);
    if (value.isEmpty()) {
      return Bottom.STATE;
    }
    AbstractState result =
        form.coefficientOf(x) > 0 ? shift(x, distance(form, offset, x)) : forget(v -> v == x);
    result = guardVariable(result, x, value);
    for (int term = 0; term < form.size() && form.size() <= Pairing.MAX_TERMS; term++) {
      int y = form.variable(term);
      if (y != x && form.coefficient(term) > 0) {
        StridedInterval gap = distance(form, offset, y);
        result = isTelling(gap) ? guardDifference(result, x, y, gap) : result;
      }
    }
    return result;
  }

  private StridedInterval distance(LinearForm form, StridedInterval offset, int from) {
    return form.isVariable() ? offset : bounds(form.minus(LinearForm.of(from))).plus(offset);
  }

  /** Whether a derived range says more than that its terms fit their types. */
  static boolean isTelling(StridedInterval range) {
    return range.modulus() != 1 || range.lo() > -REMOTE || range.hi() < REMOTE;
  }

  private AbstractState guardVariable(AbstractState state, int x, StridedInterval range) {
    if (state.isBottom()) {
      return state;
    }
    StridedInterval known = proper(state).value(x);
    StridedInterval kept = known.meet(range);
    if (kept.isEmpty()) {
      return Bottom.STATE;
    }
    return kept.equals(known) ? state : proper(state).restrict(x, kept);
  }

  private AbstractState guardDifference(AbstractState state, int x, int y, StridedInterval range) {
    if (state.isBottom()) {
      return state;
    }
    StridedInterval known = proper(state).difference(x, y);
    StridedInterval kept = known.meet(range);
    if (kept.isEmpty()) {
      return Bottom.STATE;
    }
    return kept.equals(known) ? state : proper(state).restrictDifference(x, y, kept);
  }

  @Override
  public final List<Constraint> constraints(IntPredicate chosen) {
    List<Constraint> constraints = new ArrayList<>();
    List<Constraint> relations = new ArrayList<>();
    for (int x : variables()) {
      if (!chosen.test(x)) {
        continue;
      }
      if (!value(x).includes(limits[x])) {
        constraints.add(new Constraint(LinearForm.of(x), value(x)));
      }
      for (int y : neighbours(x)) {
        if (y > x && chosen.test(y) && related(x, y)) {
          StridedInterval news = beyond(difference(x, y), value(x).minus(value(y)));
          if (!news.isAll()) {
            relations.add(new Constraint(LinearForm.difference(x, y), news));
          }
        }
      }
    }
    constraints.addAll(relations);
    return constraints;
  }

  /** The part of what is known that is not already implied. */
  static StridedInterval beyond(StridedInterval known, StridedInterval implied) {
    if (known.includes(implied)) {
      return StridedInterval.ALL;
    }
    return StridedInterval.of(
        known.lo() > implied.lo() ? known.lo() : Long.MIN_VALUE,
        known.hi() < implied.hi() ? known.hi() : Long.MAX_VALUE,
        known.modulus() == implied.modulus() ? 1 : known.modulus(),
        known.residue());
  }
}
