package dev.zonelens.domain;

import dev.zonelens.basis.Congruences;
import dev.zonelens.basis.StridedInterval;
import dev.zonelens.linear.LinearForm;
import java.util.ArrayList;
import java.util.List;

/**
 * Bounds a form by cancelling its variables against one or two listed sums and asking the zone
 * about what is left. Given off + n − len ≤ 0, the form off + i − len leaves i − n.
 */
final class SumSearch {
  /** How many combinations of two sums one query may try. */
  private static final int MAX_PAIRS = 24;

  private final ProductState zone;
  private final List<Constraint> sums;
  private int pairsLeft;

  private SumSearch(ProductState zone, List<Constraint> sums, int pairs) {
    this.zone = zone;
    this.sums = sums;
    this.pairsLeft = pairs;
  }

  static StridedInterval bounds(ProductState zone, List<Constraint> sums, LinearForm form) {
    return new SumSearch(zone, equalitiesLast(sums), MAX_PAIRS).bounds(form);
  }

  /** The search runs backwards, and should spend its pairs where nothing is lost by cancelling. */
  private static List<Constraint> equalitiesLast(List<Constraint> sums) {
    List<Constraint> ordered = new ArrayList<>(sums.size());
    int inequalities = 0;
    for (Constraint sum : sums) {
      ordered.add(sum.range().isConstant() ? ordered.size() : inequalities++, sum);
    }
    return ordered;
  }

  /** A cheaper search that uses one sum at a time. */
  static StridedInterval quickBounds(ProductState zone, List<Constraint> sums, LinearForm form) {
    return new SumSearch(zone, sums, 0).bounds(form);
  }

  private StridedInterval bounds(LinearForm form) {
    if (sums.isEmpty() || !Sums.fits(form)) {
      return zone.bounds(form);
    }
    Sums.Affine aligned = Sums.align(zone, sums, form);
    return search(aligned.form(), -1).plus(aligned.offset());
  }

  /** Searches with every sum but the one at {@code used}, which is -1 at the first level. */
  private StridedInterval search(LinearForm form, int used) {
    StridedInterval result = zone.bounds(form);
    if (!Sums.fits(form)) {
      return result;
    }
    // The newest sums usually define the very variables that are asked about.
    for (int index = sums.size() - 1; index >= 0 && !result.isConstant(); index--) {
      if (used >= 0 && pairsLeft == 0) {
        break;
      }
      Constraint sum = sums.get(index);
      boolean usable = used < 0 || (index != used && !Sums.wraps(sum.range()));
      for (int term = 0; term < form.size() && usable; term++) {
        if (cancelsFirst(form, term, sum.form())) {
          result = result.meet(cancel(form, term, index, used));
        }
      }
      if (usable && form.size() == 2 && !form.isScaledDifference()) {
        result = result.meet(dominate(form, sum));
      }
    }
    return result;
  }

  /**
   * Bounds two terms by a sum that has neither, but has a relative of each. Given n + m − len = 1,
   * the form i + j leaves (i − n) + (j − m) + len.
   */
  private StridedInterval dominate(LinearForm form, Constraint sum) {
    LinearForm other = sum.form();
    if (other.mentions(form.variable(0)) || other.mentions(form.variable(1))) {
      return StridedInterval.ALL;
    }
    for (int first = 0; first < other.size(); first++) {
      long sign = other.coefficient(first) == form.coefficient(0) ? 1 : -1;
      for (int second = 0; second < other.size(); second++) {
        if (second != first
            && sign * other.coefficient(first) == form.coefficient(0)
            && sign * other.coefficient(second) == form.coefficient(1)
            && zone.related(form.variable(0), other.variable(first))
            && zone.related(form.variable(1), other.variable(second))) {
          return zone.bounds(form.plus(-sign, other)).plus(sum.range().times(sign));
        }
      }
    }
    return StridedInterval.ALL;
  }

  /** Whether the sum cancels this term, and with a multiple that no earlier term has tried. */
  private static boolean cancelsFirst(LinearForm form, int term, LinearForm sum) {
    long theirs = sum.coefficientOf(form.variable(term));
    for (int earlier = 0; earlier < term && theirs != 0; earlier++) {
      if (form.coefficient(earlier) * theirs
          == form.coefficient(term) * sum.coefficientOf(form.variable(earlier))) {
        return false;
      }
    }
    return theirs != 0;
  }

  /** Writes scale × form as factor × sum + rest. Dividing by the scale rounds to integers. */
  private StridedInterval cancel(LinearForm form, int term, int index, int used) {
    Constraint sum = sums.get(index);
    long mine = form.coefficient(term);
    long theirs = sum.form().coefficientOf(form.variable(term));
    long common = Congruences.gcd(Math.abs(mine), Math.abs(theirs));
    long scale = Math.abs(theirs) / common;
    long factor = Long.signum(theirs) * mine / common;
    LinearForm rest = form.times(scale).plus(-factor, sum.form());
    // No third sum will follow, so what a second one leaves must be little more than a pair or two.
    int longest =
        used < 0 ? Sums.MAX_TERMS : Math.max(form.size(), sum.range().isConstant() ? 4 : 3);
    if (rest.size() > longest) {
      return StridedInterval.ALL;
    }
    if (used >= 0) {
      pairsLeft = Math.max(0, pairsLeft - 1);
    }
    // A sum that may have wrapped is too loose to be worth a partner.
    boolean isLast = used >= 0 || Sums.wraps(sum.range());
    StridedInterval restBounds = isLast ? zone.bounds(rest) : search(rest, index);
    return restBounds.plus(sum.range().times(factor)).preimage(scale);
  }
}
