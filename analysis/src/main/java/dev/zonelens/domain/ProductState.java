package dev.zonelens.domain;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.linear.LinearForm;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The tuned product of zones and zone-congruences. Values are kept apart from relations, which fall
 * into independent {@link Block}s; an operation works on the blocks that it touches and shares the
 * rest.
 *
 * <p>Every operation but widening leaves the state closed. A widened state keeps its table as it is
 * for the next widening, and answers everything else from a closure made on demand.
 */
final class ProductState extends DifferenceState<ProductState> {
  private final BlockTable stored;
  private final List<Block> unclosed;
  private @Nullable BlockTable closed;

  ProductState(BlockTable table, List<Block> unclosed) {
    super(table.limits);
    this.stored = table;
    this.unclosed = unclosed;
    this.closed = unclosed.isEmpty() ? table : null;
  }

  static ProductState top(StridedInterval[] limits) {
    return of(BlockTable.empty(limits));
  }

  private static ProductState of(BlockTable table) {
    return new ProductState(table.trimmed(), List.of());
  }

  private BlockTable table() {
    if (closed == null) {
      closed = close();
    }
    return closed;
  }

  private BlockTable close() {
    BlockTable result = stored.copy();
    for (Block block : unclosed) {
      Cells cells = stored.load(block.variables);
      if (!Closure.closeAll(cells) || !result.store(block.variables, cells)) {
        // The operands were empty without knowing it, so any answer is sound.
        return stored;
      }
    }
    return result;
  }

  @Override
  int[] variables() {
    return table().variables;
  }

  @Override
  StridedInterval value(int x) {
    return table().value(x);
  }

  @Override
  int[] neighbours(int x) {
    Block block = table().block(x);
    return block == null ? Variables.NONE : block.variables;
  }

  @Override
  boolean related(int x, int y) {
    Block block = table().block(x);
    return block != null
        && block == table().block(y)
        && block.cells.constrains(block.line(x), block.line(y));
  }

  /** The other variables that a relation keeps at a constant distance from x. */
  int[] equalTo(int x) {
    Block block = table().block(x);
    if (block == null) {
      return Variables.NONE;
    }
    int line = block.line(x);
    return Variables.without(
        block.variables, y -> y == x || !block.cells.isExact(line, block.line(y)));
  }

  /** Whether it is plain that the other state says the same of the variables of a form. */
  boolean agreesWith(ProductState other, LinearForm form) {
    for (int term = 0; term < form.size(); term++) {
      int x = form.variable(term);
      if (!value(x).equals(other.value(x)) || table().block(x) != other.table().block(x)) {
        return false;
      }
    }
    return true;
  }

  @Override
  StridedInterval difference(int x, int y) {
    StridedInterval implied = value(x).minus(value(y));
    Block block = table().block(x);
    return block != null && block == table().block(y)
        ? block.cells.get(block.line(y), block.line(x)).meet(implied)
        : implied;
  }

  @Override
  AbstractState restrict(int x, StridedInterval range) {
    Block block = table().block(x);
    if (block != null && (range.modulus() > 1 || isStrided(block))) {
      return tighten(block.variables, 0, block.line(x), range);
    }
    BlockTable result = table().copyWith(x);
    result.values[result.index(x)] = range;
    return block == null || spread(range, block, block.line(x), result)
        ? new ProductState(result, List.of())
        : Bottom.STATE;
  }

  private boolean isStrided(Block block) {
    for (int member : block.variables) {
      if (value(member).modulus() > 1) {
        return true;
      }
    }
    return block.cells.hasCongruences();
  }

  /** With no congruence about, a new bound changes no relation and travels along just one line. */
  private static boolean spread(StridedInterval range, Block block, int line, BlockTable result) {
    Cells cells = block.cells;
    for (int k = 1; k < cells.size; k++) {
      long hi = Cells.add(Cells.upperBound(range), cells.upper[line * cells.size + k]);
      long lo =
          Cells.lowerBound(
              Cells.add(Cells.upperBoundOfNegation(range), cells.upper[k * cells.size + line]));
      int index = result.index(block.variables[k - 1]);
      boolean tighter = lo > result.values[index].lo() || hi < result.values[index].hi();
      if (tighter && !result.narrow(index, StridedInterval.between(lo, hi))) {
        return false;
      }
    }
    return true;
  }

  @Override
  AbstractState restrictDifference(int x, int y, StridedInterval range) {
    if (value(y).isConstant()) {
      return guard(LinearForm.of(x), range.plus(value(y)));
    }
    if (value(x).isConstant()) {
      return guard(LinearForm.of(y), value(x).minus(range));
    }
    int[] members = Variables.union(component(x), component(y));
    if (members.length > Block.MAX_SIZE) {
      return project(LinearForm.difference(x, y), range);
    }
    return tighten(members, Variables.line(members, y), Variables.line(members, x), range);
  }

  private int[] component(int x) {
    Block block = table().block(x);
    return block == null ? new int[] {x} : block.variables;
  }

  /** Narrows cell (i, j) of the matrix on some whole blocks, and closes it again. */
  private AbstractState tighten(int[] members, int i, int j, StridedInterval range) {
    Cells cells = table().load(members);
    if (!cells.meet(i, j, range) || !Closure.closeLine(cells, j)) {
      return Bottom.STATE;
    }
    BlockTable result = table().copyWith(members);
    return result.store(members, cells) ? of(result) : Bottom.STATE;
  }

  @Override
  AbstractState shift(int x, StridedInterval offset) {
    BlockTable result = table().copyWith(x);
    int index = result.index(x);
    StridedInterval moved = result.values[index].plus(offset);
    Block block = result.blocks[index];
    result.values[index] = moved;
    if (block == null) {
      return result.narrow(index, limits[x]) ? of(result) : Bottom.STATE;
    }
    // x may stray past its limits here, so that the guard passes the cut on to its relations.
    result.replaceBlocks(Variables.NONE, List.of(block.shift(x, offset)));
    return of(result).guard(LinearForm.of(x), limits[x]);
  }

  @Override
  public AbstractState forget(IntPredicate forgotten) {
    int[] kept = Variables.without(stored.variables, forgotten);
    if (kept.length == stored.variables.length) {
      return this;
    }
    BlockTable table = table();
    BlockTable result = table.over(kept);
    boolean cut = false;
    for (int index = 0; index < table.variables.length; index++) {
      Block block = table.blocks[index];
      if (block != null
          && block.variables[0] == table.variables[index]
          && Variables.any(block.variables, forgotten)) {
        result.replaceBlocks(block.variables, block.without(forgotten));
        cut = true;
      }
    }
    return cut ? of(result) : new ProductState(result, List.of());
  }

  @Override
  AbstractState joinProper(ProductState other) {
    return Merge.join(table(), other.table());
  }

  @Override
  AbstractState widenProper(ProductState next, long[] thresholds) {
    // Closing the stored iterate would undo the widening and the loop might never settle.
    return Merge.widen(stored, next.table(), thresholds);
  }

  @Override
  boolean includesProper(ProductState other) {
    BlockTable inner = other.table();
    for (int index = 0; index < stored.variables.length; index++) {
      if (!stored.values[index].includes(inner.value(stored.variables[index]))) {
        return false;
      }
    }
    for (int index = 0; index < stored.variables.length; index++) {
      Block block = stored.blocks[index];
      int x = stored.variables[index];
      if (block != null
          && block.variables[0] == x
          && block != inner.block(x)
          && !block.holdsIn(inner.load(block.variables))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int weight() {
    int weight = 1;
    for (Block block : stored.blocks) {
      weight += block == null ? 1 : block.variables.length;
    }
    return weight;
  }
}
