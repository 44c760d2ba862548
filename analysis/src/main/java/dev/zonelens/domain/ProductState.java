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
      Cells cells = block.cells.copy();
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
    return !relation(x, y).isAll();
  }

  @Override
  StridedInterval relation(int x, int y) {
    Block block = table().block(x);
    int from = block == null ? -1 : block.line(y);
    if (block == null || from < 0) {
      return StridedInterval.ALL;
    }
    int to = block.line(x);
    return block.cells.constrains(from, to) ? block.cells.get(from, to) : StridedInterval.ALL;
  }

  /** The other variables that a relation keeps at a constant distance from x. */
  int[] equalTo(int x) {
    Block block = table().block(x);
    if (block == null || value(x).isConstant()) {
      return Variables.NONE;
    }
    int line = block.line(x);
    int[] twins = Variables.NONE;
    for (int other = 1; other < block.cells.size; other++) {
      if (other != line && block.cells.isExact(line, other)) {
        twins = Variables.union(twins, new int[] {block.variables[other - 1]});
      }
    }
    return twins;
  }

  /** Whether it is plain that the other state says the same of the variables of a form. */
  boolean agreesWith(ProductState other, LinearForm form) {
    for (int term = 0; term < form.size(); term++) {
      int x = form.variable(term);
      if (!value(x).equals(other.value(x))) {
        return false;
      }
      boolean shared = table().block(x) == other.table().block(x);
      for (int earlier = 0; earlier < term && !shared; earlier++) {
        int y = form.variable(earlier);
        if (related(x, y) && !difference(x, y).equals(other.difference(x, y))) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  StridedInterval difference(int x, int y) {
    Block block = table().block(x);
    int line = block == null ? -1 : block.line(y);
    return block != null && line > 0
        ? block.cells.get(line, block.line(x))
        : value(x).minus(value(y));
  }

  @Override
  AbstractState restrict(int x, StridedInterval range) {
    BlockTable result = table().copyWith(x);
    int index = result.index(x);
    Block block = result.blocks[index];
    result.values[index] = range;
    return block == null
        ? new ProductState(result, List.of())
        : tighten(result, block.variables, block.cells.copy(), 0, block.line(x), range);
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
    return tighten(
        table().copyWith(members),
        members,
        table().load(members),
        Variables.line(members, y),
        Variables.line(members, x),
        range);
  }

  private int[] component(int x) {
    Block block = table().block(x);
    return block == null ? new int[] {x} : block.variables;
  }

  /** Narrows cell (i, j) of the matrix on some whole blocks, and puts it in the new table. */
  private static AbstractState tighten(
      BlockTable result, int[] members, Cells cells, int i, int j, StridedInterval range) {
    return Closure.narrow(cells, i, j, range) && result.store(members, cells)
        ? new ProductState(result, List.of())
        : Bottom.STATE;
  }

  @Override
  AbstractState shift(int x, StridedInterval offset) {
    BlockTable result = table().copyWith(x);
    int index = result.index(x);
    Block block = result.blocks[index];
    result.values[index] = result.values[index].plus(offset);
    if (!result.narrow(index, limits[x])) {
      return Bottom.STATE;
    }
    if (block == null) {
      return of(result);
    }
    Cells cells = block.cells.copy();
    cells.shift(block.line(x), offset);
    return tighten(result, block.variables, cells, 0, block.line(x), result.values[index]);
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
      Block block = table.blockStartingAt(index);
      if (block != null && Variables.any(block.variables, forgotten)) {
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
      Block block = stored.blockStartingAt(index);
      if (block != null
          && block != inner.block(block.variables[0])
          && !block.cells.includes(inner.read(block.variables))) {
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
