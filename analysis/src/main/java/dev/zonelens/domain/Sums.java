package dev.zonelens.domain;

import static dev.zonelens.domain.DifferenceState.REMOTE;

import dev.zonelens.basis.Congruences;
import dev.zonelens.basis.StridedInterval;
import dev.zonelens.linear.LinearForm;
import java.util.List;

/** Which linear constraints are kept as sums beside a zone, and in what shape. */
final class Sums {
  static final int MAX_COUNT = 12;
  static final int MAX_TERMS = 5;

  /** Two forms within this can be cross-multiplied without overflow. */
  private static final long MAX_COEFFICIENT = 1L << 30;

  /** A form plus some value of the offset. */
  record Affine(LinearForm form, StridedInterval offset) {}

  private Sums() {}

  /** Whether a zone holds a constraint on this form exactly. */
  static boolean isZonal(LinearForm form) {
    return form.size() <= 1 || form.isScaledDifference();
  }

  static boolean fits(LinearForm form) {
    for (int term = 0; term < form.size(); term++) {
      if (Math.abs(form.coefficient(term)) > MAX_COEFFICIENT) {
        return false;
      }
    }
    return form.size() <= MAX_TERMS;
  }

  /** The same constraint with coprime coefficients, the first of them positive. */
  static Constraint normalize(LinearForm form, StridedInterval range) {
    long common = 0;
    for (int term = 0; term < form.size(); term++) {
      common = Congruences.gcd(Math.abs(form.coefficient(term)), common);
    }
    long divisor = common == 0 ? 1 : common * Long.signum(form.coefficient(0));
    return new Constraint(form.dividedBy(divisor), range.preimage(divisor));
  }

  /**
   * What is worth keeping of a range, which may be nothing. Remote bounds go. A wrap-around stays
   * only if it has so few outcomes that a guard may yet single one out.
   */
  static StridedInterval essence(StridedInterval range) {
    boolean wraps = wraps(range);
    if (range.isEmpty() || range.isConstant() || (wraps && hasFewMembers(range))) {
      return range;
    }
    if (!wraps && range.lo() > -REMOTE && range.hi() < REMOTE) {
      return range;
    }
    return StridedInterval.of(
        range.lo() > -REMOTE ? range.lo() : Long.MIN_VALUE,
        range.hi() < REMOTE ? range.hi() : Long.MAX_VALUE,
        wraps ? 1 : range.modulus(),
        range.residue());
  }

  /** Whether a guard is one like {@code a + b <= Integer.MAX_VALUE}: remote, but meant. */
  static boolean rulesOutOverflow(StridedInterval range) {
    return range.hasLo()
        ? !range.hasHi() && Integer.MIN_VALUE <= range.lo() && range.lo() <= -REMOTE
        : REMOTE <= range.hi() && range.hi() <= -(long) Integer.MIN_VALUE;
  }

  /** Whether the members are as far apart as the outcomes of an overflow. */
  static boolean wraps(StridedInterval range) {
    return range.modulus() > REMOTE;
  }

  private static boolean hasFewMembers(StridedInterval range) {
    return width(range) / range.modulus() < 3;
  }

  /** hi − lo, or {@code Long.MAX_VALUE} if that is more. */
  static long width(StridedInterval range) {
    return Cells.add(Cells.upperBound(range), Cells.upperBoundOfNegation(range));
  }

  static int indexOf(List<Constraint> sums, LinearForm form) {
    for (int index = 0; index < sums.size(); index++) {
      if (sums.get(index).form().equals(form)) {
        return index;
      }
    }
    return -1;
  }

  static boolean mention(List<Constraint> sums, int variable) {
    for (int index = 0; index < sums.size(); index++) {
      if (sums.get(index).form().mentions(variable)) {
        return true;
      }
    }
    return false;
  }

  /** Rewrites a form on the variables that the sums already use, where the zone equates them. */
  static Affine align(ProductState zone, List<Constraint> sums, LinearForm form) {
    LinearForm aligned = form;
    StridedInterval offset = StridedInterval.ZERO;
    for (int term = 0; term < form.size(); term++) {
      int x = form.variable(term);
      if (mention(sums, x)) {
        continue;
      }
      for (int y : zone.equalTo(x)) {
        if (mention(sums, y)) {
          aligned = aligned.substitute(x, LinearForm.of(y));
          offset = offset.plus(zone.difference(x, y).times(form.coefficient(term)));
          break;
        }
      }
    }
    return new Affine(aligned, offset);
  }
}
