package dev.zonelens.domain;

import dev.zonelens.basis.StridedInterval;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The contents of a {@link ProductState}: a value and perhaps a block for each listed variable. Any
 * other variable has just its limits. A table is written only before a state takes it over.
 */
final class BlockTable {
  final StridedInterval[] limits;
  final int[] variables;
  final StridedInterval[] values;
  final @Nullable Block[] blocks;

  private BlockTable(
      StridedInterval[] limits,
      int[] variables,
      StridedInterval[] values,
      @Nullable Block[] blocks) {
    this.limits = limits;
    this.variables = variables;
    this.values = values;
    this.blocks = blocks;
  }

  static BlockTable empty(StridedInterval[] limits) {
    return new BlockTable(limits, Variables.NONE, new StridedInterval[0], new Block[0]);
  }

  /** The position of a variable; negative if it is not listed. */
  int index(int variable) {
    return Arrays.binarySearch(variables, variable);
  }

  StridedInterval value(int variable) {
    int index = index(variable);
    return index < 0 ? limits[variable] : values[index];
  }

  @Nullable Block block(int variable) {
    int index = index(variable);
    return index < 0 ? null : blocks[index];
  }

  /** A copy that lists exactly the wanted variables, which may cut no block. */
  BlockTable over(int[] wanted) {
    StridedInterval[] newValues = new StridedInterval[wanted.length];
    @Nullable Block[] newBlocks = new Block[wanted.length];
    int old = 0;
    for (int index = 0; index < wanted.length; index++) {
      while (old < variables.length && variables[old] < wanted[index]) {
        old++;
      }
      boolean listed = old < variables.length && variables[old] == wanted[index];
      newValues[index] = listed ? values[old] : limits[wanted[index]];
      newBlocks[index] = listed ? blocks[old] : null;
    }
    return new BlockTable(limits, wanted, newValues, newBlocks);
  }

  BlockTable copy() {
    return new BlockTable(limits, variables, values.clone(), blocks.clone());
  }

  /** A copy that lists these variables too. */
  BlockTable copyWith(int... more) {
    int[] all = Variables.union(variables, more);
    return all.length == variables.length ? copy() : over(all);
  }

  /** This table less the variables that have no block and nothing but their limits. */
  BlockTable trimmed() {
    int count = 0;
    for (int index = 0; index < variables.length; index++) {
      count += isFree(index) ? 0 : 1;
    }
    if (count == variables.length) {
      return this;
    }
    int[] kept = new int[count];
    for (int index = variables.length - 1; index >= 0; index--) {
      if (!isFree(index)) {
        kept[--count] = variables[index];
      }
    }
    return over(kept);
  }

  private boolean isFree(int index) {
    return blocks[index] == null && values[index].equals(limits[variables[index]]);
  }

  /** Makes the given blocks the only relations of the members that are listed. */
  void replaceBlocks(int[] members, List<Block> replacements) {
    for (int member : members) {
      int index = index(member);
      if (index >= 0) {
        blocks[index] = null;
      }
    }
    for (Block block : replacements) {
      for (int member : block.variables) {
        blocks[index(member)] = block;
      }
    }
  }

  /** The full matrix on some variables: their values, what those imply, and their relations. */
  Cells load(int[] members) {
    int size = members.length + 1;
    Cells cells = new Cells(size);
    @Nullable Block[] blockOf = new Block[size];
    int[] lineOf = new int[size];
    boolean strided = false;
    for (int i = 1; i < size; i++) {
      int index = index(members[i - 1]);
      StridedInterval value = index < 0 ? limits[members[i - 1]] : values[index];
      Block block = index < 0 ? null : blocks[index];
      cells.setBounds(0, i, value);
      blockOf[i] = block;
      lineOf[i] = block == null ? 0 : block.line(members[i - 1]);
      strided |= value.modulus() > 1 || (block != null && block.cells.hasCongruences());
    }
    for (int i = 1; i < size; i++) {
      Block block = blockOf[i];
      for (int j = 1; j < size; j++) {
        long bound = cells.implied(i, j);
        if (block != null && block == blockOf[j]) {
          bound = Math.min(bound, block.cells.upper[lineOf[i] * block.cells.size + lineOf[j]]);
        }
        cells.upper[i * size + j] = bound;
      }
      cells.upper[i * size + i] = 0;
    }
    if (strided) {
      loadCongruences(cells, members, blockOf, lineOf);
    }
    return cells;
  }

  /** A clash between two congruences is passed over: the cell keeps the first, which is sound. */
  private void loadCongruences(
      Cells cells, int[] members, @Nullable Block[] blockOf, int[] lineOf) {
    cells.enableCongruences();
    for (int i = 1; i < cells.size; i++) {
      StridedInterval value = value(members[i - 1]);
      cells.meetCongruence(0, i, value.modulus(), value.residue());
    }
    for (int i = 1; i < cells.size; i++) {
      Block block = blockOf[i];
      Cells stored = block != null && block.cells.hasCongruences() ? block.cells : null;
      for (int j = i + 1; j < cells.size; j++) {
        if (stored != null && block == blockOf[j]) {
          int cell = lineOf[i] * stored.size + lineOf[j];
          cells.meetCongruence(i, j, stored.modulus[cell], stored.residue[cell]);
        }
        if (cells.modulus[i] != 1) {
          cells.meetCongruenceVia(i, 0, j);
        }
      }
    }
  }

  /** Takes in a tightened matrix on whole blocks; false if it leaves a variable no value. */
  boolean store(int[] members, Cells cells) {
    for (int k = 0; k < members.length; k++) {
      if (!narrow(index(members[k]), cells.get(0, k + 1))) {
        return false;
      }
    }
    replaceBlocks(members, Block.split(members, cells));
    return true;
  }

  /** Narrows the value at an index; false if nothing is left of it. */
  boolean narrow(int index, StridedInterval range) {
    values[index] = values[index].meet(range);
    return !values[index].isEmpty();
  }
}
