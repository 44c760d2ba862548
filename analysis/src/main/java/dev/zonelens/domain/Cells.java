package dev.zonelens.domain;

import dev.zonelens.basis.Congruences;
import dev.zonelens.basis.StridedInterval;
import java.util.Arrays;

/**
 * A mutable constraint matrix over strided intervals, held in primitive arrays. As in {@link
 * ConstraintMatrix}, cell (i, j) is about {@code vj − vi} and {@code v0} is 0. A cell stores only
 * its upper bound: the lower one is that of cell (j, i), negated.
 */
final class Cells {
  static final long UNBOUNDED = Long.MAX_VALUE;

  /** The least bound that can be negated. Anything lower rounds up to it. */
  private static final long LOWEST = -Long.MAX_VALUE;

  private static final long[] ABSENT = {};

  final int size;
  final long[] upper;

  /** Absent until some modulus exceeds 1, as bounds alone can say that a cell is a constant. */
  long[] modulus = ABSENT;

  long[] residue = ABSENT;

  /** A matrix of zeros. */
  Cells(int size) {
    this.size = size;
    this.upper = new long[size * size];
  }

  /** The sum of two upper bounds, rounded up. */
  static long add(long a, long b) {
    long sum = a + b;
    if (a == UNBOUNDED || b == UNBOUNDED) {
      return UNBOUNDED;
    }
    return ((a ^ sum) & (b ^ sum)) >= 0 ? Math.max(sum, LOWEST) : a < 0 ? LOWEST : UNBOUNDED;
  }

  static long upperBound(StridedInterval range) {
    return Math.max(range.hi(), LOWEST);
  }

  static long upperBoundOfNegation(StridedInterval range) {
    return range.hasLo() ? -range.lo() : UNBOUNDED;
  }

  /** The lower bound of a quantity, from the upper bound of its negation. */
  static long lowerBound(long negated) {
    return negated == UNBOUNDED ? Long.MIN_VALUE : -negated;
  }

  StridedInterval get(int i, int j) {
    int cell = i * size + j;
    long lo = lowerBound(upper[j * size + i]);
    return hasCongruences()
        ? StridedInterval.of(lo, upper[cell], modulus[cell], residue[cell])
        : StridedInterval.between(lo, upper[cell]);
  }

  void setBounds(int i, int j, StridedInterval range) {
    upper[i * size + j] = upperBound(range);
    upper[j * size + i] = upperBoundOfNegation(range);
  }

  /** Whether the bounds of a cell leave one value. */
  boolean isExact(int i, int j) {
    long bound = upper[i * size + j];
    return bound == -upper[j * size + i] && bound != UNBOUNDED && bound != LOWEST;
  }

  /** Whether a cell or its mirror says anything. */
  boolean constrains(int i, int j) {
    return upper[i * size + j] != UNBOUNDED
        || upper[j * size + i] != UNBOUNDED
        || (hasCongruences() && modulus[i * size + j] != 1);
  }

  /** The bound on a cell that follows from the bounds of its two variables. */
  long implied(int i, int j) {
    return add(upper[i * size], upper[j]);
  }

  boolean hasCongruences() {
    return modulus.length > 0;
  }

  void enableCongruences() {
    if (hasCongruences()) {
      return;
    }
    modulus = new long[upper.length];
    residue = new long[upper.length];
    Arrays.fill(modulus, 1);
    for (int i = 0; i < size; i++) {
      for (int j = i; j < size; j++) {
        if (isExact(i, j)) {
          setCongruence(i, j, 0, upper[i * size + j]);
        }
      }
    }
  }

  void setCongruence(int i, int j, long m, long r) {
    modulus[i * size + j] = m;
    modulus[j * size + i] = m;
    residue[i * size + j] = r;
    residue[j * size + i] = r == 0 ? 0 : m - r;
  }

  /** Narrows a cell to a range; false if that is seen to leave nothing. */
  boolean meet(int i, int j, StridedInterval range) {
    if (range.modulus() > 1) {
      enableCongruences();
    }
    upper[i * size + j] = Math.min(upper[i * size + j], upperBound(range));
    upper[j * size + i] = Math.min(upper[j * size + i], upperBoundOfNegation(range));
    return !hasCongruences() || meetCongruence(i, j, range.modulus(), range.residue());
  }

  /** Narrows a cell to a residue class; false if that leaves nothing. */
  boolean meetCongruence(int i, int j, long m, long r) {
    long oldModulus = modulus[i * size + j];
    long oldResidue = residue[i * size + j];
    if (Congruences.includes(m, r, oldModulus, oldResidue)) {
      return true;
    }
    if (!Congruences.intersect(m, r, oldModulus, oldResidue)) {
      return false;
    }
    if (m == 0 || oldModulus == 1) {
      setCongruence(i, j, m, r);
    } else {
      long both = Congruences.meetResidue(m, r, oldModulus, oldResidue);
      setCongruence(i, j, Congruences.meetModulus(m, oldModulus), both);
    }
    return true;
  }

  /** Narrows the congruence of (i, j) by the path through k; false if that leaves nothing. */
  boolean meetCongruenceVia(int i, int k, int j) {
    int first = i * size + k;
    int second = k * size + j;
    long common = Congruences.gcd(modulus[first], modulus[second]);
    if (common == 0) {
      long sum = exactSum(residue[first], residue[second]);
      return sum == UNBOUNDED || meetCongruence(i, j, 0, sum);
    }
    return common == 1
        || meetCongruence(i, j, common, Congruences.sum(residue[first], residue[second], common));
  }

  /** Adds any value of the offset to the variable of one line. */
  void shift(int line, StridedInterval offset) {
    if (offset.modulus() > 1) {
      enableCongruences();
    }
    for (int k = 0; k < size; k++) {
      if (k == line) {
        continue;
      }
      int cell = k * size + line;
      upper[cell] = add(upper[cell], upperBound(offset));
      upper[line * size + k] = add(upper[line * size + k], upperBoundOfNegation(offset));
      if (hasCongruences()) {
        long common = Congruences.gcd(modulus[cell], offset.modulus());
        if (common != 0) {
          setCongruence(k, line, common, Congruences.sum(residue[cell], offset.residue(), common));
        } else {
          long sum = exactSum(residue[cell], offset.residue());
          setCongruence(k, line, sum == UNBOUNDED ? 1 : 0, sum == UNBOUNDED ? 0 : sum);
        }
      }
    }
  }

  /** The sum of two constants, or {@link #UNBOUNDED} if it might have been rounded. */
  private static long exactSum(long a, long b) {
    long sum = add(a, b);
    return sum == LOWEST ? UNBOUNDED : sum;
  }

  Cells copy() {
    Cells copy = new Cells(size);
    System.arraycopy(upper, 0, copy.upper, 0, upper.length);
    copy.modulus = modulus.clone();
    copy.residue = residue.clone();
    return copy;
  }

  /** The matrix on the first {@code count} of the given lines. */
  Cells select(int[] lines, int count) {
    Cells part = new Cells(count);
    gather(upper, part.upper, lines, count);
    if (hasCongruences()) {
      part.modulus = gather(modulus, new long[count * count], lines, count);
      part.residue = gather(residue, new long[count * count], lines, count);
      part.dropTrivialCongruences();
    }
    return part;
  }

  private long[] gather(long[] from, long[] to, int[] lines, int count) {
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        to[i * count + j] = from[lines[i] * size + lines[j]];
      }
    }
    return to;
  }

  void dropTrivialCongruences() {
    for (long m : modulus) {
      if (m > 1) {
        return;
      }
    }
    modulus = ABSENT;
    residue = ABSENT;
  }
}
