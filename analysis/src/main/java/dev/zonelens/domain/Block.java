package dev.zonelens.domain;

import static dev.zonelens.domain.Cells.UNBOUNDED;

import dev.zonelens.basis.Congruences;
import dev.zonelens.basis.StridedInterval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The relations among one connected set of variables. Immutable, and shared by the states in which
 * those relations hold.
 *
 * <p>A block leaves out the values of its variables and whatever they implied when it was made, or
 * else the finite limits of Java's types would connect every variable to every other. This is the
 * split form of Gange, Navas, Schachte, Søndergaard and Stuckey, with a dense matrix per component.
 */
final class Block {
  /** Relations that would make a larger block are dropped. */
  static final int MAX_SIZE = 128;

  /** In ascending order; {@code variables[k]} has line k + 1. */
  final int[] variables;

  /** Line 0 says nothing. */
  final Cells cells;

  private Block(int[] variables, Cells cells) {
    this.variables = variables;
    this.cells = cells;
  }

  /** The blocks that a full matrix falls into. They take the matrix over. */
  static List<Block> split(int[] variables, Cells cells) {
    dropImplied(cells);
    return new Block(variables, cells).without(variable -> false);
  }

  private static void dropImplied(Cells cells) {
    int size = cells.size;
    // Going backwards clears line 0, against which the others are measured, only after its use.
    for (int i = size - 1; i >= 0; i--) {
      for (int j = size - 1; j >= 0; j--) {
        if (i != j && cells.upper[i * size + j] >= cells.implied(i, j)) {
          cells.upper[i * size + j] = UNBOUNDED;
        }
      }
      for (int j = i + 1; j < size && cells.hasCongruences(); j++) {
        long modulus = cells.modulus[i * size + j];
        if (modulus != 1 && modulus == Congruences.gcd(cells.modulus[i], cells.modulus[j])) {
          cells.setCongruence(i, j, 1, 0);
        }
      }
    }
    cells.dropTrivialCongruences();
  }

  /** The connected components that remain when some variables go. */
  List<Block> without(IntPredicate dropped) {
    int size = cells.size;
    boolean[] taken = new boolean[size];
    for (int line = 1; line < size; line++) {
      taken[line] = dropped.test(variables[line - 1]);
    }
    List<Block> components = new ArrayList<>(1);
    int[] lines = new int[size];
    for (int start = 1; start < size; start++) {
      if (taken[start]) {
        continue;
      }
      taken[start] = true;
      lines[1] = start;
      int count = 2;
      for (int visited = 1; visited < count && count < size; visited++) {
        for (int line = start + 1; line < size; line++) {
          if (!taken[line] && cells.constrains(lines[visited], line)) {
            taken[line] = true;
            lines[count++] = line;
          }
        }
      }
      if (count > 2) {
        components.add(count == size ? this : select(lines, count));
      }
    }
    return components;
  }

  private Block select(int[] lines, int count) {
    Arrays.sort(lines, 1, count);
    int[] members = new int[count - 1];
    for (int k = 1; k < count; k++) {
      members[k - 1] = variables[lines[k] - 1];
    }
    return new Block(members, cells.select(lines, count));
  }

  int line(int variable) {
    return Variables.line(variables, variable);
  }

  /** The relations after any value of the offset is added to a variable. */
  Block shift(int variable, StridedInterval offset) {
    Cells shifted = cells.copy();
    shifted.shift(line(variable), offset);
    return new Block(variables, shifted);
  }

  /** Whether a full matrix on the same variables satisfies every relation. */
  boolean holdsIn(Cells other) {
    for (int cell = 0; cell < cells.upper.length; cell++) {
      if (other.upper[cell] > cells.upper[cell]) {
        return false;
      }
    }
    if (cells.hasCongruences()) {
      other.enableCongruences();
    }
    for (int cell = 0; cell < cells.modulus.length; cell++) {
      if (!Congruences.includes(
          cells.modulus[cell], cells.residue[cell], other.modulus[cell], other.residue[cell])) {
        return false;
      }
    }
    return true;
  }
}
