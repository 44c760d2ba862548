package dev.zonelens.domain;

import static dev.zonelens.domain.Cells.UNBOUNDED;

import dev.zonelens.basis.Congruences;
import java.util.Arrays;

/**
 * The paper's incremental Floyd–Warshall closure on {@link Cells}, alternating with the reduction
 * of each bound by its congruence. It costs O(n²) for each line that changed.
 */
final class Closure {
  /**
   * Closure and reduction can feed each other once per value of a variable, as the product basis is
   * not acceptable. Stopping early is sound.
   */
  private static final int MAX_ROUNDS = 8;

  private final Cells cells;
  private final int size;
  private final long[] upper;

  /** Without these lines the matrix is closed. */
  private boolean[] stale;

  private boolean consistent = true;

  private Closure(Cells cells) {
    this.cells = cells;
    this.size = cells.size;
    this.upper = cells.upper;
    this.stale = new boolean[size];
  }

  /** Closes a matrix in place; false if it has no solution. */
  static boolean closeAll(Cells cells) {
    Closure closure = new Closure(cells);
    Arrays.fill(closure.stale, true);
    return closure.run();
  }

  /** Closes a matrix that is closed but for one line; false if it has no solution. */
  static boolean closeLine(Cells cells, int line) {
    Closure closure = new Closure(cells);
    closure.stale[line] = true;
    return closure.run();
  }

  private boolean run() {
    floydWarshall();
    for (int round = 1; round < MAX_ROUNDS && consistent && reduce(); round++) {
      floydWarshall();
    }
    return consistent;
  }

  private void floydWarshall() {
    for (int line = 0; line < size; line++) {
      if (stale[line]) {
        tightenLine(line);
      }
    }
    for (int pivot = 0; pivot < size; pivot++) {
      if (stale[pivot]) {
        tightenAll(pivot);
      }
    }
    for (int i = 0; i < size; i++) {
      consistent &= upper[i * size + i] >= 0;
    }
  }

  /** Tightens one row and its column by the paths through the closed lines. */
  private void tightenLine(int line) {
    for (int k = 0; k < size; k++) {
      if (stale[k]) {
        continue;
      }
      tightenRow(line, k);
      long bound = upper[k * size + line];
      for (int j = 0; j < size; j++) {
        if (!stale[j]) {
          bound = Math.min(bound, Cells.add(upper[k * size + j], upper[j * size + line]));
        }
      }
      upper[k * size + line] = bound;
      tightenCongruences(line, k, 0);
    }
  }

  private void tightenAll(int pivot) {
    for (int i = 0; i < size; i++) {
      if (i != pivot) {
        tightenRow(i, pivot);
        tightenCongruences(i, pivot, i + 1);
      }
    }
  }

  private void tightenRow(int i, int pivot) {
    long toPivot = upper[i * size + pivot];
    if (toPivot == UNBOUNDED) {
      return;
    }
    for (int j = 0; j < size; j++) {
      long path = Cells.add(toPivot, upper[pivot * size + j]);
      if (path < upper[i * size + j]) {
        upper[i * size + j] = path;
      }
    }
  }

  private void tightenCongruences(int i, int pivot, int from) {
    if (!cells.hasCongruences() || cells.modulus[i * size + pivot] == 1) {
      return;
    }
    for (int j = from; j < size; j++) {
      if (cells.modulus[pivot * size + j] != 1) {
        consistent &= cells.meetCongruenceVia(i, pivot, j);
      }
    }
  }

  /** Makes each bound and its congruence agree, and says whether that changed anything. */
  private boolean reduce() {
    if (!cells.hasCongruences()) {
      return false;
    }
    boolean[] before = stale;
    stale = new boolean[size];
    boolean changed = false;
    for (int i = 0; i < size; i++) {
      for (int j = i + 1; j < size; j++) {
        if (reduce(i, j)) {
          changed = true;
          // Either line covers the cell. Changes cluster on the one that was stale before.
          stale[stale[i] || (!stale[j] && before[i]) ? i : j] = true;
        }
      }
    }
    return changed;
  }

  private boolean reduce(int i, int j) {
    long modulus = cells.modulus[i * size + j];
    boolean changed = false;
    if (modulus != 1) {
      changed = roundDown(i * size + j, modulus);
      changed |= roundDown(j * size + i, modulus);
    }
    if (modulus != 0 && cells.isExact(i, j)) {
      consistent &= cells.meetCongruence(i, j, 0, upper[i * size + j]);
      changed = true;
    }
    return changed;
  }

  private boolean roundDown(int cell, long modulus) {
    long bound = upper[cell];
    upper[cell] =
        modulus == 0
            ? Math.min(bound, cells.residue[cell])
            : Cells.add(bound, -Congruences.difference(bound, cells.residue[cell], modulus));
    return upper[cell] != bound;
  }
}
