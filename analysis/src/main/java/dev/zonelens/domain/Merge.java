package dev.zonelens.domain;

import static dev.zonelens.domain.Cells.UNBOUNDED;
import static dev.zonelens.domain.DifferenceState.RELATION_THRESHOLDS;
import static dev.zonelens.domain.DifferenceState.REMOTE;

import dev.zonelens.basis.StridedInterval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Join and widening of two {@link BlockTable}s.
 *
 * <p>The result can relate two variables only if an operand does, or if the values of both differ
 * between the operands: i = j = 0 joined with i = j = 1 gives i = j. So variables are grouped by
 * those two links, and only a group in which something differs has its full matrices merged.
 */
final class Merge {
  /** At most this many variables are searched for relations that only their values imply. */
  private static final int MAX_DISCOVERED = 32;

  private final BlockTable left;
  private final BlockTable right;
  private final BlockTable result;
  private final boolean widening;

  /** A union-find forest on the positions in the tables; a root holds its group's size, negated. */
  private final int[] parent;

  private Merge(BlockTable left, BlockTable right, boolean widening) {
    int[] all = Variables.union(left.variables, right.variables);
    this.left = all.length == left.variables.length ? left : left.over(all);
    this.right = all.length == right.variables.length ? right : right.over(all);
    this.result = this.left.copy();
    this.widening = widening;
    this.parent = new int[all.length];
    Arrays.fill(parent, -1);
    for (int index = 0; index < all.length; index++) {
      result.values[index] = this.left.values[index].join(this.right.values[index]);
    }
    groupByBlocks();
    groupByValues();
  }

  static ProductState join(BlockTable left, BlockTable right) {
    Merge merge = new Merge(left, right, false);
    merge.mergeGroups();
    return new ProductState(merge.result.trimmed(), List.of());
  }

  static ProductState widen(BlockTable left, BlockTable right, long[] thresholds) {
    Merge merge = new Merge(left, right, true);
    BlockTable result = merge.result;
    for (int index = 0; index < result.values.length; index++) {
      result.values[index] =
          merge
              .left
              .values[index]
              .widen(result.values[index], thresholds)
              .meet(result.limits[result.variables[index]]);
    }
    List<Block> unclosed = merge.mergeGroups();
    return new ProductState(result.trimmed(), unclosed);
  }

  private void groupByBlocks() {
    for (int index = 0; index < parent.length; index++) {
      Block first = left.blockStartingAt(index);
      Block second = right.blockStartingAt(index);
      if (first != null) {
        linkMembers(index, first.variables);
      }
      if (second != null && (first == null || !Arrays.equals(first.variables, second.variables))) {
        linkMembers(index, second.variables);
      }
    }
  }

  private void linkMembers(int start, int[] members) {
    for (int k = 1, index = start; k < members.length; k++) {
      index = result.index(members[k], index + 1);
      link(start, index, Integer.MAX_VALUE);
    }
  }

  /**
   * Links the variables that moved. Widening is about to lose the bounds that grew, so it also
   * links those that such a bound has not reached yet: i ≤ 1 and n ≥ 5 should leave i &lt; n.
   */
  private void groupByValues() {
    long leastRisen = Long.MAX_VALUE;
    long greatestFallen = Long.MIN_VALUE;
    for (int index = 0; index < parent.length && widening; index++) {
      StridedInterval both = result.values[index];
      if (both.hi() > left.values[index].hi() && both.hi() < REMOTE) {
        leastRisen = Math.min(leastRisen, both.hi());
      }
      if (both.lo() < left.values[index].lo() && both.lo() > -REMOTE) {
        greatestFallen = Math.max(greatestFallen, both.lo());
      }
    }
    int first = -1;
    int count = 0;
    for (int index = 0; index < parent.length && count < MAX_DISCOVERED; index++) {
      StridedInterval both = result.values[index];
      boolean ahead =
          !both.isConstant() && (both.lo() >= leastRisen || both.hi() <= greatestFallen);
      if (ahead || moved(left.values[index], right.values[index])) {
        first = count++ == 0 ? index : first;
        link(index, first, Block.MAX_SIZE);
      }
    }
  }

  private static boolean moved(StridedInterval a, StridedInterval b) {
    return (a.hi() != b.hi() && Math.max(a.hi(), b.hi()) < REMOTE)
        || (a.lo() != b.lo() && Math.min(a.lo(), b.lo()) > -REMOTE)
        || (a.modulus() != 1
            && b.modulus() != 1
            && (a.modulus() != b.modulus() || a.residue() != b.residue()));
  }

  private int root(int index) {
    while (parent[index] >= 0) {
      index = parent[index];
    }
    return index;
  }

  private void link(int a, int b, int maxSize) {
    int first = root(a);
    int second = root(b);
    int size = -(parent[first] + parent[second]);
    if (first != second && size <= maxSize) {
      int larger = parent[first] <= parent[second] ? first : second;
      parent[first + second - larger] = larger;
      parent[larger] = -size;
    }
  }

  /** Merges each group in which the operands differ, and returns the blocks that this makes. */
  private List<Block> mergeGroups() {
    int[] @Nullable [] members = new int[parent.length][];
    for (int index = 0; index < parent.length; index++) {
      if (parent[index] != -1
          && (left.blocks[index] != right.blocks[index]
              || !left.values[index].equals(right.values[index]))) {
        int root = root(index);
        if (members[root] == null) {
          members[root] = new int[-parent[root]];
        }
      }
    }
    List<Block> made = new ArrayList<>();
    int[] filled = new int[parent.length];
    for (int index = 0; index < parent.length; index++) {
      int root = root(index);
      int[] group = members[root];
      if (group != null) {
        group[filled[root]++] = result.variables[index];
        if (filled[root] == group.length) {
          mergeGroup(group, made);
        }
      }
    }
    return made;
  }

  /** Overlapping blocks can add up to more than the largest block, and are then cut in pieces. */
  private void mergeGroup(int[] group, List<Block> made) {
    for (int from = 0; from < group.length; from += Block.MAX_SIZE) {
      int[] piece =
          group.length <= Block.MAX_SIZE
              ? group
              : Arrays.copyOfRange(group, from, Math.min(from + Block.MAX_SIZE, group.length));
      List<Block> blocks = new Block(piece, mergeCells(piece)).without(variable -> false);
      result.replaceBlocks(piece, blocks);
      made.addAll(blocks);
    }
  }

  private Cells mergeCells(int[] members) {
    Cells first = left.read(members);
    Cells second = right.read(members);
    Cells merged = new Cells(first.size);
    for (int k = 0, index = -1; k < members.length; k++) {
      index = result.index(members[k], index + 1);
      merged.setBounds(0, k + 1, result.values[index]);
    }
    for (int i = 1; i < merged.size; i++) {
      mergeRow(first, second, merged, i);
    }
    merged.joinCongruences(first, second);
    return merged;
  }

  /** Writes the bounds of one row of the merged matrix, whose line 0 is complete. */
  private void mergeRow(Cells first, Cells second, Cells merged, int i) {
    for (int j = 1, cell = i * merged.size + 1; j < merged.size; j++, cell++) {
      long a = first.upper[cell];
      long b = second.upper[cell];
      long bound = widening && b > a ? threshold(b) : Math.max(a, b);
      // A remote bound that either side owes to its values alone is an echo of their types.
      if (bound >= REMOTE && (a >= first.implied(i, j) || b >= second.implied(i, j))) {
        bound = merged.implied(i, j);
      } else if (widening) {
        bound = Math.min(bound, merged.implied(i, j));
      }
      merged.upper[cell] = bound;
    }
  }

  private static long threshold(long bound) {
    for (long threshold : RELATION_THRESHOLDS) {
      if (threshold >= bound) {
        return threshold;
      }
    }
    return UNBOUNDED;
  }
}
