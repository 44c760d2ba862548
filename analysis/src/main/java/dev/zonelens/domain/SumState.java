package dev.zonelens.domain;

import static dev.zonelens.domain.DifferenceState.RELATION_THRESHOLDS;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.linear.LinearForm;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A {@link ProductState} with a short list of <em>sums</em>: constraints on the linear forms that
 * are no differences, such as {@code off + n − len ≤ 0}. The forms are those that the program
 * itself writes, like the slack variables of Laviron and Logozzo's SubPolyhedra.
 *
 * <p>What the sums imply for variables and differences is passed on to the zone, except in a
 * widened state: as with closure, that is done on a copy and the next widening never sees it.
 */
final class SumState extends ProperState<SumState> {
  /** How many ways to name a variable's entry value {@link #track} follows. */
  private static final int MAX_ORIGINS = 2;

  private final ProductState zone;

  /** Normalized, on distinct forms, oldest first. */
  private final List<Constraint> sums;

  private @Nullable SumState reduced;

  /** A form is often asked about twice running: whether it wraps, and then in a guard. */
  private @Nullable Constraint lastAnswer;

  SumState(ProductState zone, List<Constraint> sums) {
    this(zone, sums, true);
  }

  private SumState(ProductState zone, List<Constraint> sums, boolean isReduced) {
    this.zone = zone;
    this.sums = sums;
    this.reduced = isReduced ? this : null;
  }

  static AbstractState top(StridedInterval[] limits) {
    return new SumState(ProductState.top(limits), List.of());
  }

  private SumState reduced() {
    if (reduced == null) {
      SumEditor editor = new SumEditor(zone, sums);
      editor.propagateAll();
      reduced = editor.finish() instanceof SumState proper ? proper : new SumState(zone, sums);
    }
    return reduced;
  }

  private SumEditor edit() {
    return new SumEditor(reduced().zone, reduced().sums);
  }

  /** This state with a zone that came from its reduced one, and the same sums. */
  private AbstractState with(AbstractState next) {
    if (next == reduced().zone) {
      return this;
    }
    return next instanceof ProductState proper ? new SumState(proper, reduced().sums) : next;
  }

  @Override
  public StridedInterval bounds(LinearForm form) {
    SumState state = reduced();
    // What one sum says of a variable is in the zone already; only two together can say more.
    boolean settled =
        form.size() == 0
            || (form.size() == 1 && (sums.size() < 2 || !Sums.mention(sums, form.variable(0))));
    if (settled) {
      return state.zone.bounds(form);
    }
    Constraint answer = lastAnswer;
    if (answer == null || !answer.form().equals(form)) {
      answer = new Constraint(form, SumSearch.bounds(state.zone, state.sums, form));
      lastAnswer = answer;
    }
    return answer.range();
  }

  @Override
  public AbstractState guard(LinearForm form, StridedInterval range) {
    // A range that is remote on both sides is that of a type, and would leave no sum.
    boolean isTypeRange = range.hasLo() && range.hasHi() && !DifferenceState.isTelling(range);
    if (Sums.isZonal(form) || !Sums.fits(form) || isTypeRange) {
      AbstractState next = reduced().zone.guard(form, range);
      if (sums.isEmpty() || next == reduced().zone || !(next instanceof ProductState proper)) {
        return with(next);
      }
      SumEditor editor = new SumEditor(proper, reduced().sums);
      editor.propagateSince(reduced().zone);
      return editor.finish();
    }
    if (range.includes(reduced().zone.bounds(form))) {
      return this;
    }
    StridedInterval known = bounds(form);
    if (range.includes(known)) {
      return this;
    }
    SumEditor editor = edit();
    editor.guard(form, range.meet(known));
    if (Sums.rulesOutOverflow(range)) {
      editor.keepWhole(form, range);
    }
    return editor.finish();
  }

  @Override
  public AbstractState assign(int variable, LinearForm form, StridedInterval offset) {
    if ((form.size() == 0 || form.isVariable()) && !Sums.mention(sums, variable)) {
      return with(reduced().zone.assign(variable, form, offset));
    }
    SumEditor editor = edit();
    editor.assign(variable, form, offset);
    return editor.finish();
  }

  @Override
  public AbstractState forget(IntPredicate forgotten) {
    for (int index = 0; index < sums.size(); index++) {
      if (sums.get(index).form().mentionsAny(forgotten)) {
        SumEditor editor = edit();
        editor.forget(forgotten);
        return editor.finish();
      }
    }
    return with(reduced().zone.forget(forgotten));
  }

  /**
   * Lists the form, and its variants that are constant because each variable is measured from what
   * it now equals: with i = 0 and j = len − 1, tracking i + j lists i + j − len = −1.
   */
  @Override
  public AbstractState track(LinearForm form) {
    if (form.size() < 2 || !Sums.fits(form)) {
      return this;
    }
    List<Constraint> variants = List.of(new Constraint(LinearForm.ZERO, StridedInterval.ZERO));
    for (int term = 0; term < form.size(); term++) {
      long factor = form.coefficient(term);
      List<Constraint> longer = new ArrayList<>();
      for (Constraint origin : reduced().origins(form.variable(term), form)) {
        for (Constraint start : variants) {
          longer.add(
              new Constraint(
                  start.form().plus(factor, origin.form()),
                  start.range().plus(origin.range().times(factor))));
        }
      }
      variants = longer;
    }
    SumEditor editor = edit();
    editor.keep(form, bounds(form));
    for (Constraint variant : variants) {
      editor.keep(variant.form(), variant.range());
    }
    reduced().carried(form).forEach(sum -> editor.keep(sum.form(), sum.range()));
    return editor.finish();
  }

  /**
   * The sums on a variable that moves in step with a counter, restated so that the steps cancel:
   * with i = 0, tracking off − i turns off + n ≤ len into off − i + n ≤ len.
   */
  private List<Constraint> carried(LinearForm tracked) {
    List<Constraint> carried = new ArrayList<>();
    for (int term = 0; term < tracked.size() && tracked.size() == 2; term++) {
      int counter = tracked.variable(term);
      int other = tracked.variable(1 - term);
      if (zone.value(counter).isConstant() && !zone.value(other).isConstant()) {
        for (Constraint sum : sums) {
          long factor = sum.form().coefficientOf(other) * tracked.coefficient(term);
          if (factor != 0
              && factor % tracked.coefficient(1 - term) == 0
              && !sum.form().mentions(counter)
              && !sum.range().isConstant()) {
            factor /= tracked.coefficient(1 - term);
            carried.add(
                new Constraint(
                    sum.form().plus(factor, LinearForm.of(counter)),
                    sum.range().plus(zone.value(counter).times(factor))));
          }
        }
      }
    }
    return carried;
  }

  /** Constant forms that hold x once, and no other variable of the tracked form. */
  private List<Constraint> origins(int x, LinearForm tracked) {
    if (zone.value(x).isConstant()) {
      return List.of(new Constraint(LinearForm.of(x), zone.value(x)));
    }
    List<Constraint> origins = new ArrayList<>();
    for (int y : zone.equalTo(x)) {
      origins.add(new Constraint(LinearForm.difference(x, y), zone.difference(x, y)));
    }
    for (Constraint sum : sums) {
      long sign = sum.form().coefficientOf(x);
      if (sum.range().isConstant() && Math.abs(sign) == 1) {
        origins.add(new Constraint(sum.form().times(sign), sum.range().times(sign)));
      }
    }
    origins.removeIf(origin -> origin.form().without(x).mentionsAny(tracked::mentions));
    return origins.subList(0, Math.min(origins.size(), MAX_ORIGINS));
  }

  @Override
  AbstractState joinProper(SumState other) {
    SumState left = reduced();
    SumState right = other.reduced();
    ProductState both = (ProductState) left.zone.join(right.zone);
    if (left.sums == right.sums) {
      return new SumState(both, left.sums);
    }
    List<Constraint> joined = new ArrayList<>();
    for (Constraint sum : left.sums) {
      left.joinSum(sum, right, both, joined);
    }
    for (Constraint sum : right.sums) {
      if (Sums.indexOf(left.sums, sum.form()) < 0) {
        right.joinSum(sum, left, both, joined);
      }
    }
    return new SumState(both, List.copyOf(joined));
  }

  /** A sum that both sides list stays even if it is implied: it may be a tracked one. */
  private void joinSum(Constraint sum, SumState other, ProductState both, List<Constraint> joined) {
    if (joined.size() == Sums.MAX_COUNT) {
      return;
    }
    if (other.sums.contains(sum)) {
      joined.add(sum);
      return;
    }
    boolean shared = Sums.indexOf(other.sums, sum.form()) >= 0;
    StridedInterval theirs =
        shared
            ? other.boundsOfSum(sum.form())
            : SumSearch.quickBounds(other.zone, other.sums, sum.form());
    StridedInterval range = Sums.essence(boundsOfSum(sum.form()).join(theirs));
    if (shared ? !range.isAll() : !range.includes(both.bounds(sum.form()))) {
      joined.add(new Constraint(sum.form(), range));
    }
  }

  private StridedInterval boundsOfSum(LinearForm form) {
    int index = Sums.indexOf(sums, form);
    return index < 0 ? bounds(form) : zone.bounds(form).meet(sums.get(index).range());
  }

  /** Keeps only this state's forms, so that the list cannot grow for ever. */
  @Override
  AbstractState widenProper(SumState next, long[] thresholds) {
    SumState right = next.reduced();
    List<Constraint> widened = new ArrayList<>();
    for (Constraint sum : sums) {
      if (right.satisfies(sum)) {
        widened.add(sum);
        continue;
      }
      StridedInterval range =
          Sums.essence(sum.range().widen(right.boundsOfSum(sum.form()), RELATION_THRESHOLDS));
      if (!range.isAll()) {
        widened.add(new Constraint(sum.form(), range));
      }
    }
    ProductState both = (ProductState) zone.widen(right.zone, thresholds);
    return new SumState(both, List.copyOf(widened), widened.isEmpty());
  }

  @Override
  boolean includesProper(SumState other) {
    SumState inner = other.reduced();
    if (!zone.includes(inner.zone)) {
      return false;
    }
    for (Constraint sum : sums) {
      if (!inner.satisfies(sum)) {
        return false;
      }
    }
    return true;
  }

  private boolean satisfies(Constraint sum) {
    return sums.contains(sum) || sum.range().includes(boundsOfSum(sum.form()));
  }

  @Override
  public List<Constraint> constraints(IntPredicate chosen) {
    SumState state = reduced();
    List<Constraint> constraints = new ArrayList<>(state.zone.constraints(chosen));
    for (Constraint sum : state.sums) {
      if (!sum.form().mentionsAny(chosen.negate())) {
        StridedInterval implied = state.zone.bounds(sum.form());
        StridedInterval news = DifferenceState.beyond(sum.range().meet(implied), implied);
        if (!news.isAll()) {
          constraints.add(new Constraint(sum.form(), news));
        }
      }
    }
    return constraints;
  }

  @Override
  public int weight() {
    return zone.weight() + Sums.MAX_TERMS * Sums.MAX_TERMS * sums.size();
  }
}
