package dev.zonelens.domain;

import dev.zonelens.basis.Model;
import java.util.BitSet;
import java.util.function.Consumer;

/** The meaning of a matrix on three variables, found by trying every point of a model's grid. */
final class Solutions {
  static final int SIZE = 4;

  private final int radius;
  private final BitSet[][] allowed = new BitSet[SIZE][SIZE];

  <T> Solutions(Model<T> model, ConstraintMatrix<T> matrix) {
    radius = model.radius();
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j < SIZE; j++) {
        allowed[i][j] = model.members(matrix.get(i, j));
      }
    }
  }

  /** Whether a point, whose coordinate 0 is 0, meets every constraint. */
  boolean contain(int[] point) {
    return fits(point, 0) && fits(point, 1) && fits(point, 2) && fits(point, 3);
  }

  /** A bit for each solution. */
  BitSet points() {
    BitSet points = new BitSet();
    int width = 2 * radius + 1;
    forEach(p -> points.set(((p[1] + radius) * width + p[2] + radius) * width + p[3] + radius));
    return points;
  }

  void forEach(Consumer<int[]> action) {
    extend(new int[SIZE], 1, action);
  }

  private void extend(int[] point, int line, Consumer<int[]> action) {
    if (line == SIZE) {
      action.accept(point);
      return;
    }
    for (point[line] = -radius; point[line] <= radius; point[line]++) {
      if (fits(point, line)) {
        extend(point, line + 1, action);
      }
    }
  }

  private boolean fits(int[] point, int line) {
    for (int i = 0; i <= line; i++) {
      int gap = point[line] - point[i];
      if (!allowed[i][line].get(2 * radius + gap) || !allowed[line][i].get(2 * radius - gap)) {
        return false;
      }
    }
    return true;
  }
}
