package dev.zonelens.domain;

import dev.zonelens.basis.Congruences;
import dev.zonelens.basis.StridedInterval;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The contents of a {@link ProductState}: a value and perhaps a block for each listed variable. Any
 * other variable has just its limits. Line 0 of a block repeats the values of its variables. A
 * table is written only before a state takes it over.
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
    return Variables.index(variables, variable);
  }

  /** The same, quickly if the variable is at the position guessed, as a block's next often is. */
  int index(int variable, int guess) {
    return guess >= 0 && guess < variables.length && variables[guess] == variable
        ? guess
        : index(variable);
  }

  StridedInterval value(int variable) {
    int index = index(variable);
    return index < 0 ? limits[variable] : values[index];
  }

  @Nullable Block block(int variable) {
    int index = index(variable);
    return index < 0 ? null : blocks[index];
  }

  /** The block whose first variable is at an index: a way to meet each block once. */
  @Nullable Block blockStartingAt(int index) {
    Block block = blocks[index];
    return block != null && block.variables[0] == variables[index] ? block : null;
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
    // The quick compiler makes a call into the JVM of each clone().
    StridedInterval[] newValues = new StridedInterval[values.length];
    @Nullable Block[] newBlocks = new Block[blocks.length];
    System.arraycopy(values, 0, newValues, 0, values.length);
    System.arraycopy(blocks, 0, newBlocks, 0, blocks.length);
    return new BlockTable(limits, variables, newValues, newBlocks);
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
    if (replacements.size() != 1 || replacements.get(0).variables != members) {
      setBlock(members, null);
    }
    for (Block block : replacements) {
      setBlock(block.variables, block);
    }
  }

  private void setBlock(int[] members, @Nullable Block block) {
    int index = -1;
    for (int member : members) {
      index = index(member, index + 1);
      if (index >= 0) {
        blocks[index] = block;
      }
    }
  }

  /** The matrix on some variables, which must not be written: it may be a block's own. */
  Cells read(int[] members) {
    Block block = block(members[0]);
    return block != null && Arrays.equals(block.variables, members)
        ? block.cells
        : assemble(members);
  }

  /** A matrix on some variables that the caller may write. */
  Cells load(int[] members) {
    Block block = block(members[0]);
    return block != null && block.variables == members ? block.cells.copy() : assemble(members);
  }

  /** Takes the cells within a block from it, and those between blocks from the values. */
  private Cells assemble(int[] members) {
    int size = members.length + 1;
    Cells cells = new Cells(size);
    @Nullable Block[] blockOf = new Block[size];
    int[] lineOf = new int[size];
    boolean strided = false;
    for (int i = 1, index = -1; i < size; i++) {
      index = index(members[i - 1], index + 1);
      StridedInterval value = index < 0 ? limits[members[i - 1]] : values[index];
      Block block = index < 0 ? null : blocks[index];
      cells.setBounds(0, i, value);
      if (value.modulus() > 1) {
        cells.setCongruence(0, i, value.modulus(), value.residue());
      }
      blockOf[i] = block;
      lineOf[i] = block == null ? 0 : block.line(members[i - 1]);
      strided |= value.modulus() > 1 || (block != null && block.cells.hasCongruences());
    }
    for (int i = 1; i < size; i++) {
      Block block = blockOf[i];
      long[] upper = cells.upper;
      long[] own = block == null ? upper : block.cells.upper;
      int ownRow = block == null ? 0 : lineOf[i] * block.cells.size;
      long below = upper[i * size];
      for (int j = 1; j < size; j++) {
        upper[i * size + j] =
            block != null && block == blockOf[j]
                ? own[ownRow + lineOf[j]]
                : Cells.add(below, upper[j]);
      }
      upper[i * size + i] = 0;
    }
    if (strided) {
      assembleCongruences(cells, blockOf, lineOf);
    }
    return cells;
  }

  private static void assembleCongruences(Cells cells, @Nullable Block[] blockOf, int[] lineOf) {
    for (int i = 1; i < cells.size; i++) {
      Block block = blockOf[i];
      long modulus = cells.modulus(0, i);
      for (int j = i + 1; j < cells.size; j++) {
        if (block != null && block == blockOf[j]) {
          cells.copyCongruence(i, j, block.cells, lineOf[i], lineOf[j]);
        } else if (modulus != 1 && cells.modulus(0, j) != 1) {
          long common = Math.max(1, Congruences.gcd(modulus, cells.modulus(0, j)));
          cells.setCongruence(
              i, j, common, Congruences.difference(cells.member(0, j), cells.member(0, i), common));
        }
      }
    }
  }

  /** Takes in a tightened matrix on whole blocks; false if it leaves a variable no value. */
  boolean store(int[] members, Cells cells) {
    Block block = new Block(members, cells);
    for (int k = 0, index = -1; k < members.length; k++) {
      index = index(members[k], index + 1);
      blocks[index] = block;
      if (!cells.equalTo(0, k + 1, values[index]) && !narrow(index, cells.get(0, k + 1))) {
        return false;
      }
    }
    return true;
  }

  /** Narrows the value at an index; false if nothing is left of it. */
  boolean narrow(int index, StridedInterval range) {
    values[index] = values[index].meet(range);
    return !values[index].isEmpty();
  }
}
