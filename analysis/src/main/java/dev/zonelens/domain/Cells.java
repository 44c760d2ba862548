package dev.zonelens.domain;

import dev.zonelens.basis.Congruences;
import dev.zonelens.basis.StridedInterval;
import java.util.Arrays;

/**
 * A constraint matrix over strided intervals, held in primitive arrays. As in {@link
 * ConstraintMatrix}, cell (i, j) is about {@code vj − vi} and {@code v0} is 0. A cell stores only
 * its upper bound: the lower one is that of cell (j, i), negated. A matrix is written only before a
 * {@link Block} takes it over.
 */
final class Cells {
  static final long UNBOUNDED = Long.MAX_VALUE;

  /** The least bound that can be negated. Anything lower rounds up to it. */
  private static final long LOWEST = -Long.MAX_VALUE;

  private static final long[] ABSENT = {};

  final int size;
  final long[] upper;

  /**
   * For i &lt; j, the stride less 1 at (i, j) and the residue at (j, i), so that zeros say nothing.
   * Absent until some stride exceeds 1: bounds alone say that a cell is a constant.
   */
  private long[] classes = ABSENT;

  /** Most operations change no congruence, so a copy borrows them until it does. */
  private boolean ownsClasses;

  /** A matrix of zeros. */
  Cells(int size) {
    this(size, new long[size * size]);
  }

  private Cells(int size, long[] upper) {
    this.size = size;
    this.upper = upper;
  }

  /** The sum of two upper bounds, rounded up. */
  static long add(long a, long b) {
    long sum = a + b;
    if (a == UNBOUNDED || b == UNBOUNDED) {
      return UNBOUNDED;
    }
    return ((a ^ sum) & (b ^ sum)) >= 0 ? Math.max(sum, LOWEST) : a < 0 ? LOWEST : UNBOUNDED;
  }

  /** An upper bound times a positive factor, rounded up. */
  static long scale(long bound, long factor) {
    if (factor == 1 || bound == UNBOUNDED) {
      return bound;
    }
    long product = bound * factor;
    boolean fits = Math.multiplyHigh(bound, factor) == product >> 63;
    return fits ? Math.max(product, LOWEST) : bound < 0 ? LOWEST : UNBOUNDED;
  }

  /** The lower bound of a quantity, from the upper bound of its negation. */
  static long lowerBound(long negated) {
    return negated == UNBOUNDED ? Long.MIN_VALUE : -negated;
  }

  static long upperBound(StridedInterval range) {
    return Math.max(range.hi(), LOWEST);
  }

  static long upperBoundOfNegation(StridedInterval range) {
    return range.hasLo() ? -range.lo() : UNBOUNDED;
  }

  StridedInterval get(int i, int j) {
    long lo = lowerBound(upper[j * size + i]);
    return stride(i, j) == 1
        ? StridedInterval.between(lo, upper[i * size + j])
        : StridedInterval.of(lo, upper[i * size + j], stride(i, j), residue(i, j));
  }

  /** Whether a cell is already written as the range. */
  boolean equalTo(int i, int j, StridedInterval range) {
    return upper[i * size + j] == upperBound(range)
        && upper[j * size + i] == upperBoundOfNegation(range)
        && modulus(i, j) == range.modulus();
  }

  void setBounds(int i, int j, StridedInterval range) {
    upper[i * size + j] = upperBound(range);
    upper[j * size + i] = upperBoundOfNegation(range);
  }

  boolean isExact(int i, int j) {
    long bound = upper[i * size + j];
    return bound == -upper[j * size + i] && bound != UNBOUNDED && bound != LOWEST;
  }

  /** Whether a cell or its mirror says more than follows from the values of its two variables. */
  boolean constrains(int i, int j) {
    return upper[i * size + j] < implied(i, j)
        || upper[j * size + i] < implied(j, i)
        || (stride(i, j) != 1 && modulus(i, j) != Congruences.gcd(modulus(0, i), modulus(0, j)));
  }

  /** The bound on a cell that follows from the bounds of its two variables. */
  long implied(int i, int j) {
    return add(upper[i * size], upper[j]);
  }

  boolean hasCongruences() {
    return classes.length > 0;
  }

  /** The stored modulus of a cell: 1 if there is none, and never 0. */
  long stride(int i, int j) {
    return hasCongruences() ? classes[i < j ? i * size + j : j * size + i] + 1 : 1;
  }

  /** The remainder of a cell by its {@link #stride}. */
  long residue(int i, int j) {
    long stored = hasCongruences() ? classes[i < j ? j * size + i : i * size + j] : 0;
    return i < j || stored == 0 ? stored : stride(i, j) - stored;
  }

  /** The distance between the values of a cell: its stride, or 0 if it has one value. */
  long modulus(int i, int j) {
    return isExact(i, j) ? 0 : stride(i, j);
  }

  /** A number in the class of a cell, to go with {@link #modulus}. */
  long member(int i, int j) {
    return isExact(i, j) ? upper[i * size + j] : residue(i, j);
  }

  /** Sets the class of a cell off the diagonal; the modulus is positive. */
  void setCongruence(int i, int j, long modulus, long member) {
    if (modulus == 1 && stride(i, j) == 1) {
      return;
    }
    writeClass(i, j, modulus, Congruences.remainder(member, modulus));
  }

  private void writeClass(int i, int j, long modulus, long residue) {
    if (!ownsClasses) {
      classes = hasCongruences() ? Arrays.copyOf(classes, classes.length) : new long[upper.length];
      ownsClasses = true;
    }
    int low = Math.min(i, j);
    int high = Math.max(i, j);
    classes[low * size + high] = modulus - 1;
    classes[high * size + low] = i < j || residue == 0 ? residue : modulus - residue;
  }

  /** Gives each cell the least class that holds the same cell of two other matrices. */
  void joinCongruences(Cells first, Cells second) {
    for (int i = 0; i < size; i++) {
      for (int j = first.nextCongruence(i, i + 1); j < size; j = first.nextCongruence(i, j + 1)) {
        long modulus = second.modulus(i, j);
        if (modulus != 1) {
          long member = first.member(i, j);
          long both =
              Congruences.joinModulus(first.modulus(i, j), member, modulus, second.member(i, j));
          setCongruence(i, j, Math.max(1, both), member);
        }
      }
    }
  }

  /** The first column, from one beyond the diagonal on, whose modulus may not be 1. */
  int nextCongruence(int i, int from) {
    int j = from;
    for (int cell = i * size + j, mirror = j * size + i; j < size; j++, cell++, mirror += size) {
      if (upper[cell] == -upper[mirror] || (hasCongruences() && classes[cell] != 0)) {
        break;
      }
    }
    return j;
  }

  /** Adds any value of the offset to the variable of one line. */
  void shift(int line, StridedInterval offset) {
    for (int k = 0; k < size; k++) {
      if (k == line) {
        continue;
      }
      if (hasCongruences() || offset.modulus() > 1) {
        long common = Math.max(1, Congruences.gcd(modulus(k, line), offset.modulus()));
        setCongruence(k, line, common, Congruences.sum(member(k, line), offset.residue(), common));
      }
      upper[k * size + line] = add(upper[k * size + line], upperBound(offset));
      upper[line * size + k] = add(upper[line * size + k], upperBoundOfNegation(offset));
    }
  }

  Cells copy() {
    Cells copy = new Cells(size, Arrays.copyOf(upper, upper.length));
    copy.classes = classes;
    return copy;
  }

  /** The matrix on some of the lines. */
  Cells select(int[] lines) {
    int count = lines.length;
    Cells part = new Cells(count);
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        part.upper[i * count + j] = upper[lines[i] * size + lines[j]];
      }
    }
    for (int i = 0; i < count && hasCongruences(); i++) {
      for (int j = i + 1; j < count; j++) {
        part.copyCongruence(i, j, this, lines[i], lines[j]);
      }
    }
    return part;
  }

  /** Gives cell (i, j) the class of cell (k, l) of another matrix, unless bounds make it moot. */
  void copyCongruence(int i, int j, Cells source, int k, int l) {
    long stride = source.stride(k, l);
    if (stride != 1 && !isExact(i, j)) {
      writeClass(i, j, stride, source.residue(k, l));
    }
  }

  /** Whether each cell holds the same cell of a matrix of the same size. */
  boolean includes(Cells other) {
    for (int cell = 0; cell < upper.length; cell++) {
      if (other.upper[cell] > upper[cell]) {
        return false;
      }
    }
    for (int i = 0; i < size && hasCongruences(); i++) {
      for (int j = i + 1; j < size; j++) {
        if (stride(i, j) != 1
            && !Congruences.includes(
                stride(i, j), residue(i, j), other.modulus(i, j), other.member(i, j))) {
          return false;
        }
      }
    }
    return true;
  }
}
