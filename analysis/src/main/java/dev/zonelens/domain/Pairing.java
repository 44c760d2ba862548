package dev.zonelens.domain;

import static dev.zonelens.domain.Cells.UNBOUNDED;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.linear.LinearForm;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a linear form from the values and differences that a state knows. It tries each way to
 * pair terms of opposite sign: a + i − b − j may be (a − b) + (i − j) or (a − j) + (i − b).
 */
final class Pairing {
  /** A longer form is taken term by term: the ways to pair its terms grow exponentially. */
  static final int MAX_TERMS = 6;

  private final DifferenceState<?> state;
  private final LinearForm form;
  private final int size;
  private final StridedInterval[] values;

  /** What is left of each coefficient; a search puts back what it takes. */
  private final long[] left;

  /** The relations of the pairs of terms that have been asked for. */
  private final @Nullable StridedInterval[] gaps;

  Pairing(DifferenceState<?> state, LinearForm form) {
    this.state = state;
    this.form = form;
    this.size = form.size();
    this.values = new StridedInterval[size];
    this.left = new long[size];
    this.gaps = new StridedInterval[size > MAX_TERMS ? 0 : size * size];
    for (int term = 0; term < size; term++) {
      values[term] = state.value(form.variable(term));
      left[term] = form.coefficient(term);
    }
  }

  StridedInterval bounds() {
    if (size > MAX_TERMS) {
      StridedInterval sum = StridedInterval.ZERO;
      for (int term = 0; term < size; term++) {
        sum = sum.plus(values[term].times(left[term]));
      }
      return sum;
    }
    return StridedInterval.between(Cells.lowerBound(upper(0, -1)), upper(0, 1)).meet(strided(0));
  }

  /** The bounds of the form without one of its terms. */
  StridedInterval boundsWithout(int term) {
    left[term] = 0;
    StridedInterval rest = bounds();
    left[term] = form.coefficient(term);
    return rest;
  }

  /** The bounds of the form less {@code factor} × (first − second), terms of opposite sign. */
  StridedInterval boundsWithout(int first, int second, long factor) {
    take(first, second, factor);
    StridedInterval rest = bounds();
    take(first, second, -factor);
    return rest;
  }

  /** An upper bound on {@code sign} times what is left of the terms from one on. */
  private long upper(int from, int sign) {
    int first = nextTerm(from);
    if (first == size) {
      return 0;
    }
    long best = Cells.add(upper(values[first], sign * left[first]), upper(first + 1, sign));
    for (int second = first + 1; second < size; second++) {
      long factor = sharedFactor(first, second);
      long pair = factor == 0 ? UNBOUNDED : upper(gap(first, second), sign * factor);
      if (pair != UNBOUNDED) {
        take(first, second, factor);
        best = Math.min(best, Cells.add(pair, upper(first, sign)));
        take(first, second, -factor);
      }
    }
    return best;
  }

  private static long upper(StridedInterval range, long factor) {
    return factor > 0
        ? Cells.scale(Cells.upperBound(range), factor)
        : Cells.scale(Cells.upperBoundOfNegation(range), -factor);
  }

  /** The same search for a congruence, which most terms end at once by having none. */
  private StridedInterval strided(int from) {
    int first = nextTerm(from);
    if (first == size) {
      return StridedInterval.ZERO;
    }
    StridedInterval result =
        isStrided(values[first], left[first])
            ? plusRest(values[first], left[first], first + 1)
            : StridedInterval.ALL;
    for (int second = first + 1; second < size; second++) {
      long factor = sharedFactor(first, second);
      if (factor != 0 && !gap(first, second).isAll() && isStrided(gap(first, second), factor)) {
        take(first, second, factor);
        result = result.meet(plusRest(gap(first, second), factor, first));
        take(first, second, -factor);
      }
    }
    return result;
  }

  private static boolean isStrided(StridedInterval range, long factor) {
    return range.modulus() != 1 || (factor != 1 && factor != -1);
  }

  private StridedInterval plusRest(StridedInterval range, long factor, int from) {
    StridedInterval rest = strided(from);
    return rest.modulus() == 1 ? StridedInterval.ALL : rest.plus(range.times(factor));
  }

  private int nextTerm(int from) {
    int term = from;
    while (term < size && left[term] == 0) {
      term++;
    }
    return term;
  }

  /** The largest multiple of (first − second) that two terms hold: 0 unless their signs differ. */
  private long sharedFactor(int first, int second) {
    long a = left[first];
    long b = left[second];
    return (a < 0) == (b < 0) ? 0 : a < 0 ? Math.max(a, -b) : Math.min(a, -b);
  }

  private void take(int first, int second, long factor) {
    left[first] -= factor;
    left[second] += factor;
  }

  private StridedInterval gap(int first, int second) {
    StridedInterval gap = gaps[first * size + second];
    if (gap == null) {
      gap = state.relation(form.variable(first), form.variable(second));
      gaps[first * size + second] = gap;
    }
    return gap;
  }
}
