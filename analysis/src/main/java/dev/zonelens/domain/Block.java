package dev.zonelens.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The matrix on one connected set of variables. Immutable, and shared by the states in which it
 * holds.
 *
 * <p>Two variables are connected only by a relation that their values do not imply, or else the
 * finite limits of Java's types would connect every variable to every other. The distinction is
 * that of the split form of Gange, Navas, Schachte, Søndergaard and Stuckey.
 */
final class Block {
  /** Relations that would make a larger block are dropped. */
  static final int MAX_SIZE = 128;

  /** In ascending order; {@code variables[k]} has line k + 1. */
  final int[] variables;

  final Cells cells;

  /** Takes the matrix over. */
  Block(int[] variables, Cells cells) {
    this.variables = variables;
    this.cells = cells;
  }

  int line(int variable) {
    return Variables.line(variables, variable);
  }

  /** The connected components that remain when some variables go. */
  List<Block> without(IntPredicate dropped) {
    // Lines before `start` are done, those up to `reached` are in the component, the rest wait.
    int[] lines = new int[cells.size];
    int count = 1;
    for (int line = 1; line < cells.size; line++) {
      if (!dropped.test(variables[line - 1])) {
        lines[count++] = line;
      }
    }
    List<Block> components = new ArrayList<>(1);
    for (int start = 1, reached; start < count; start = reached) {
      reached = start + 1;
      for (int visited = start; visited < reached && reached < count; visited++) {
        for (int waiting = reached; waiting < count; waiting++) {
          int line = lines[waiting];
          if (cells.constrains(lines[visited], line)) {
            lines[waiting] = lines[reached];
            lines[reached++] = line;
          }
        }
      }
      if (reached - start > 1) {
        components.add(reached - start == variables.length ? this : select(lines, start, reached));
      }
    }
    return components;
  }

  private Block select(int[] lines, int from, int to) {
    int[] chosen = Arrays.copyOfRange(lines, from - 1, to);
    chosen[0] = 0;
    Arrays.sort(chosen);
    int[] members = new int[to - from];
    for (int k = 0; k < members.length; k++) {
      members[k] = variables[chosen[k + 1] - 1];
    }
    return new Block(members, cells.select(chosen));
  }
}
