package dev.zonelens.domain;

import static dev.zonelens.domain.Cells.UNBOUNDED;

import dev.zonelens.basis.Congruences;
import dev.zonelens.basis.StridedInterval;
import java.util.Arrays;

/**
 * The paper's closure on {@link Cells}, in place. A new constraint is drawn through the closed
 * matrix in O(n²), visiting only the rows and columns that it improves. Reduction then feeds back
 * each bound that its congruence rounds down, and each constant that bounds have singled out.
 */
final class Closure {
  /**
   * Closure and reduction can feed each other once per value of a variable, as the product basis is
   * not acceptable. Reduction stops after this many visits per cell, which is sound.
   */
  private static final int MAX_VISITS = 64;

  private final Cells cells;
  private final int size;
  private final long[] upper;

  /** The columns that the present constraint can improve. */
  private final int[] targets;

  /** Cells whose bound and congruence have something to tell each other. */
  private int[] pending = Variables.NONE;

  private int pendingCount;
  private int visits;
  private boolean consistent = true;

  private Closure(Cells cells) {
    this.cells = cells;
    this.size = cells.size;
    this.upper = cells.upper;
    this.targets = new int[size];
  }

  /** Narrows a cell of a closed matrix and closes it again; false if it has no solution. */
  static boolean narrow(Cells cells, int i, int j, StridedInterval range) {
    Closure closure = new Closure(cells);
    if (range.modulus() > 1 && closure.meetCongruence(i, j, range.modulus(), range.residue())) {
      closure.spreadCongruence(i, j);
    }
    closure.tighten(i, j, Cells.upperBound(range));
    closure.tighten(j, i, Cells.upperBoundOfNegation(range));
    return closure.reduce();
  }

  /**
   * Closes a widened matrix; false if it has no solution. Congruences are joined, not widened, so
   * they are still closed.
   */
  static boolean closeAll(Cells cells) {
    Closure closure = new Closure(cells);
    closure.floydWarshall();
    for (int i = 0; i < cells.size; i++) {
      closure.consistent &= cells.upper[i * cells.size + i] >= 0;
    }
    for (int i = 0; i < cells.size && cells.hasCongruences(); i++) {
      for (int j = cells.nextCongruence(i, i + 1);
          j < cells.size;
          j = cells.nextCongruence(i, j + 1)) {
        closure.review(i, j);
        closure.review(j, i);
      }
    }
    return closure.reduce();
  }

  private void floydWarshall() {
    for (int pivot = 0; pivot < size; pivot++) {
      for (int i = 0; i < size; i++) {
        long toPivot = upper[i * size + pivot];
        if (i != pivot && toPivot != UNBOUNDED) {
          tightenRow(i * size, toPivot, pivot * size);
        }
      }
    }
  }

  private void tightenRow(int row, long toPivot, int pivotRow) {
    for (int j = 0; j < size; j++) {
      // The plain sum is a quick filter. If it overflows, all that is missed is a bound below −2⁶³.
      if (toPivot + upper[pivotRow + j] < upper[row + j]) {
        upper[row + j] = Math.min(upper[row + j], Cells.add(toPivot, upper[pivotRow + j]));
      }
    }
  }

  /** Adds {@code to − from ≤ bound}, and every path i → from → to → j that this shortens. */
  private void tighten(int from, int to, long bound) {
    if (bound >= upper[from * size + to] || !consistent) {
      return;
    }
    if (Cells.add(bound, upper[to * size + from]) < 0) {
      consistent = false;
      return;
    }
    int count = 0;
    for (int j = 0; j < size; j++) {
      if (Cells.add(bound, upper[to * size + j]) < upper[from * size + j]) {
        targets[count++] = j;
      }
    }
    visits += 2 * size;
    for (int i = 0; i < size; i++) {
      long head = Cells.add(upper[i * size + from], bound);
      if (head < upper[i * size + to]) {
        tightenTargets(i, head, to, count);
      }
    }
  }

  private void tightenTargets(int i, long head, int via, int count) {
    visits += count;
    for (int k = 0; k < count; k++) {
      int j = targets[k];
      long path = Cells.add(head, upper[via * size + j]);
      if (path < upper[i * size + j]) {
        upper[i * size + j] = path;
        consistent &= i != j;
        if (cells.hasCongruences()) {
          review(i, j);
        }
      }
    }
  }

  /** Passes the class of a cell on to every path i → from → to → j. */
  private void spreadCongruence(int from, int to) {
    int count = 0;
    for (int j = 0; j < size; j++) {
      if (cells.modulus(to, j) != 1) {
        targets[count++] = j;
      }
    }
    visits += 2 * size;
    for (int i = 0; i < size; i++) {
      long head = Congruences.gcd(cells.modulus(i, from), cells.modulus(from, to));
      for (int k = 0; k < count && head != 1; k++) {
        int j = targets[k];
        long common = Congruences.gcd(head, cells.modulus(to, j));
        // Modulus 0 is a path of constants, which the bounds have followed already.
        if (common > 1) {
          long start = Congruences.sum(cells.member(i, from), cells.member(from, to), common);
          meetCongruence(i, j, common, Congruences.sum(start, cells.member(to, j), common));
        }
        visits++;
      }
    }
  }

  /** Narrows a cell to a class whose modulus exceeds 1, and says whether that changed it. */
  private boolean meetCongruence(int i, int j, long modulus, long residue) {
    long oldModulus = cells.modulus(i, j);
    long oldResidue = cells.member(i, j);
    if (Congruences.includes(modulus, residue, oldModulus, oldResidue)) {
      return false;
    }
    if (!Congruences.intersect(modulus, residue, oldModulus, oldResidue)) {
      consistent = false;
      return false;
    }
    cells.setCongruence(
        i,
        j,
        Congruences.meetModulus(modulus, oldModulus),
        Congruences.meetResidue(modulus, residue, oldModulus, oldResidue));
    review(i, j);
    review(j, i);
    return true;
  }

  private void review(int i, int j) {
    if (i != j && (rounded(i, j) != upper[i * size + j] || cells.isExact(i, j))) {
      if (pendingCount == pending.length) {
        pending = Arrays.copyOf(pending, 2 * pendingCount + size);
      }
      pending[pendingCount++] = i * size + j;
    }
  }

  /** The bound of a cell, moved down onto its class. */
  private long rounded(int i, int j) {
    long bound = upper[i * size + j];
    long stride = cells.stride(i, j);
    return stride == 1
        ? bound
        : Cells.add(bound, -Congruences.difference(bound, cells.residue(i, j), stride));
  }

  private boolean reduce() {
    int limit = MAX_VISITS * size * size;
    for (int next = 0; next < pendingCount && consistent && visits < limit; next++) {
      int i = pending[next] / size;
      int j = pending[next] - i * size;
      long bound = rounded(i, j);
      if (bound < upper[i * size + j]) {
        tighten(i, j, bound);
      } else if (cells.isExact(i, j)) {
        spreadCongruence(i, j);
      }
    }
    return consistent;
  }
}
