package dev.zonelens.domain;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.linear.LinearForm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

/** A zone and its sums while one operation changes them, each informing the other. */
final class SumEditor {
  /** A variable that goes leaves at most this many sums on the variables that bounded it. */
  private static final int MAX_HEIRS = 3;

  /** The last zone that was not bottom: once {@link #empty} is set, nothing else matters. */
  private ProductState zone;

  private final List<Constraint> sums;
  private boolean empty;

  SumEditor(ProductState zone, List<Constraint> sums) {
    this.zone = zone;
    this.sums = new ArrayList<>(sums);
  }

  AbstractState finish() {
    return empty ? Bottom.STATE : new SumState(zone, List.copyOf(sums));
  }

  private void update(AbstractState next) {
    if (next instanceof ProductState proper) {
      zone = proper;
    } else {
      empty = true;
    }
  }

  /** Adds a constraint, and passes what the zone learns from it through the other sums. */
  void guard(LinearForm form, StridedInterval range) {
    ProductState before = zone;
    assume(form, range);
    propagateSince(before);
  }

  /** Tells the zone what follows from each sum on a variable that it has since learnt more of. */
  void propagateSince(ProductState before) {
    for (int index = 0; index < sums.size() && zone != before; index++) {
      if (!zone.agreesWith(before, sums.get(index).form())) {
        propagate(index);
      }
    }
  }

  void propagateAll() {
    for (int index = 0; index < sums.size(); index++) {
      propagate(index);
    }
  }

  private void propagate(int index) {
    Constraint sum = sums.get(index);
    if (Sums.wraps(sum.range())) {
      // The zone may have ruled out a wrap-around.
      sum = new Constraint(sum.form(), sum.range().meet(zone.bounds(sum.form())));
      sums.set(index, sum);
    }
    update(zone.guard(sum.form(), sum.range()));
  }

  /** Adds a constraint to the zone and, if that cannot hold all of it, to the sums. */
  private boolean assume(LinearForm form, StridedInterval range) {
    if (!Sums.fits(form)) {
      return false;
    }
    update(zone.guard(form, range));
    if (Sums.isZonal(form)) {
      return false;
    }
    Sums.Affine aligned = Sums.align(zone, sums, form);
    LinearForm rest = aligned.form();
    StridedInterval restRange = range.minus(aligned.offset());
    for (int term = 0; term < aligned.form().size(); term++) {
      int x = aligned.form().variable(term);
      if (zone.value(x).isConstant()) {
        restRange = restRange.minus(zone.value(x).times(rest.coefficientOf(x)));
        rest = rest.without(x);
      }
    }
    if (Sums.isZonal(rest)) {
      update(zone.guard(rest, restRange));
      return false;
    }
    Constraint sum = Sums.normalize(rest, restRange);
    StridedInterval implied = zone.bounds(sum.form());
    StridedInterval essence =
        Sums.essence(Sums.wraps(sum.range()) ? sum.range().meet(implied) : sum.range());
    return !essence.includes(implied) && list(sum.form(), essence);
  }

  /** Lists a normalized sum whether or not the zone implies it; false if it does not fit. */
  private boolean list(LinearForm form, StridedInterval range) {
    if (!Sums.fits(form)) {
      return false;
    }
    int index = Sums.indexOf(sums, form);
    StridedInterval both = index < 0 ? range : sums.get(index).range().meet(range);
    empty |= both.isEmpty();
    if (index >= 0) {
      sums.set(index, new Constraint(form, both));
      return true;
    }
    if (sums.size() == Sums.MAX_COUNT) {
      // The oldest are the method's preconditions, and the newest are about to be used.
      sums.remove(Sums.MAX_COUNT / 2);
    }
    return sums.add(new Constraint(form, both));
  }

  /** Keeps a constraint listed even if it is implied, as it may be one that a loop preserves. */
  void keep(LinearForm form, StridedInterval range) {
    Constraint sum = Sums.normalize(form, range);
    if (Sums.isZonal(sum.form())) {
      update(zone.guard(sum.form(), sum.range()));
    } else {
      list(sum.form(), Sums.essence(sum.range()));
    }
  }

  /** Lists a constraint on a form that is no difference, with its remote bounds. */
  void keepWhole(LinearForm form, StridedInterval range) {
    Constraint sum = Sums.normalize(form, range);
    list(sum.form(), sum.range());
  }

  void assign(int x, LinearForm form, StridedInterval offset) {
    List<Constraint> learnt = Sums.fits(form) ? foresee(x, form, offset) : List.of();
    List<Constraint> moved = new ArrayList<>();
    if (form.mentions(x) && Sums.fits(form)) {
      for (Constraint sum : takeSumsOn(x)) {
        moved.add(invert(sum, x, form, offset));
      }
    } else {
      eliminate(x, variable -> variable == x);
    }
    update(zone.assign(x, form, offset));
    ProductState assigned = zone;
    for (Constraint sum : moved) {
      if (!Sums.essence(sum.range()).isAll()) {
        keep(sum.form(), sum.range());
      }
    }
    for (Constraint constraint : learnt) {
      assume(constraint.form(), constraint.range());
    }
    propagateSince(assigned);
  }

  /** What will hold of x after the assignment, beyond what the zone works out for itself. */
  private List<Constraint> foresee(int x, LinearForm form, StridedInterval offset) {
    List<Constraint> learnt = new ArrayList<>();
    LinearForm target = LinearForm.of(x);
    if (form.size() == 0 || form.isVariable()) {
      return learnt;
    }
    int[] nearby = variablesNear(form);
    if (nearby.length > 0) {
      learnt.add(new Constraint(target, SumSearch.bounds(zone, sums, form).plus(offset)));
    }
    for (int y : nearby) {
      if (y != x) {
        StridedInterval gap =
            SumSearch.quickBounds(zone, sums, form.minus(LinearForm.of(y))).plus(offset);
        if (gap.lo() > -DifferenceState.REMOTE || gap.hi() < DifferenceState.REMOTE) {
          learnt.add(new Constraint(LinearForm.difference(x, y), gap));
        }
      }
    }
    if (!form.mentions(x)) {
      learnt.add(new Constraint(target.minus(form), offset));
    } else if (zone.equalTo(x).length > 0) {
      int twin = zone.equalTo(x)[0];
      Constraint equality =
          new Constraint(LinearForm.difference(x, twin), zone.difference(x, twin));
      learnt.add(invert(equality, x, form, offset));
    }
    return learnt;
  }

  /** The variables of the sums that share one with the form. */
  private int[] variablesNear(LinearForm form) {
    int[] nearby = Variables.NONE;
    for (Constraint sum : sums) {
      if (sum.form().mentionsAny(form::mentions)) {
        nearby = Variables.union(nearby, sum.form().variables());
      }
    }
    return nearby;
  }

  /** Restates a constraint on x for after {@code x ← form + offset}, where the form mentions x. */
  private static Constraint invert(Constraint sum, int x, LinearForm form, StridedInterval offset) {
    long scale = form.coefficientOf(x);
    long factor = sum.form().coefficientOf(x);
    return new Constraint(
        sum.form().times(scale).plus(factor, LinearForm.of(x).minus(form)),
        sum.range().times(scale).plus(offset.times(factor)));
  }

  void forget(IntPredicate forgotten) {
    for (int x = firstMentioned(forgotten); x >= 0; x = firstMentioned(forgotten)) {
      eliminate(x, forgotten);
    }
    update(zone.forget(forgotten));
  }

  private int firstMentioned(IntPredicate chosen) {
    for (Constraint sum : sums) {
      for (int term = 0; term < sum.form().size(); term++) {
        if (chosen.test(sum.form().variable(term))) {
          return sum.form().variable(term);
        }
      }
    }
    return -1;
  }

  /**
   * Rewrites the sums without x: exactly if it equals another variable, and otherwise by a bounded
   * Fourier–Motzkin step. It brings in no variable that is {@code going} and already out.
   */
  private void eliminate(int x, IntPredicate going) {
    List<Constraint> taken = takeSumsOn(x);
    if (taken.isEmpty()) {
      return;
    }
    IntPredicate usable = y -> y != x && (!going.test(y) || Sums.mention(sums, y));
    for (int y : zone.equalTo(x)) {
      if (usable.test(y)) {
        for (Constraint sum : taken) {
          Constraint exact = cancel(sum, distance(x, y), x);
          keep(exact.form(), exact.range());
        }
        return;
      }
    }
    taken.sort(Comparator.comparingLong(sum -> Sums.width(sum.range())));
    for (Constraint sum : taken.subList(1, taken.size())) {
      assumeIfTelling(cancel(sum, taken.get(0), x));
    }
    int heirs = 0;
    for (Constraint sum : taken) {
      for (int y : zone.neighbours(x)) {
        if (heirs < MAX_HEIRS && usable.test(y) && zone.related(x, y)) {
          heirs += assumeIfTelling(cancel(sum, distance(x, y), x)) ? 1 : 0;
        }
      }
      assumeIfTelling(cancel(sum, new Constraint(LinearForm.of(x), zone.value(x)), x));
    }
  }

  private boolean assumeIfTelling(Constraint derived) {
    return !Sums.essence(derived.range()).isAll() && assume(derived.form(), derived.range());
  }

  private Constraint distance(int x, int y) {
    return new Constraint(LinearForm.difference(x, y), zone.difference(x, y));
  }

  /** The combination of two constraints on x in which it cancels. */
  private static Constraint cancel(Constraint a, Constraint b, int x) {
    long inA = a.form().coefficientOf(x);
    long inB = b.form().coefficientOf(x);
    return Sums.normalize(
        a.form().times(inB).plus(-inA, b.form()), a.range().times(inB).minus(b.range().times(inA)));
  }

  private List<Constraint> takeSumsOn(int x) {
    List<Constraint> taken = new ArrayList<>();
    for (Constraint sum : sums) {
      if (sum.form().mentions(x)) {
        taken.add(sum);
      }
    }
    sums.removeIf(sum -> sum.form().mentions(x));
    return taken;
  }
}
