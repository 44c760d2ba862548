package dev.zonelens.example.input;

import dev.zonelens.ir.tree.Type;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes an object if one is needed, prepares it by a few calls, and makes the call that may fail.
 *
 * @param receiver null if the calls are static, or the last is of a constructor
 */
public record Script(@Nullable Input receiver, List<Step> steps, Input.Call last) {
  private static final int LARGEST_ORDINARY = 100_000;

  /** A call that is made some times in a row. */
  public record Step(Input.Call call, int times) {}

  /** All that it writes, without what is inside those. */
  Stream<Input> inputs() {
    return Stream.concat(
        Stream.ofNullable(receiver),
        Stream.concat(steps.stream().map(Step::call), Stream.of(last)));
  }

  Script withSteps(List<Step> others) {
    return new Script(receiver, others, last);
  }

  /**
   * Whether a careful caller might pass all its values: no number is negative or huge, a matrix is
   * a rectangle, and a buffer is as long as it is said to be. Text and bytes are data, and may be
   * anything.
   */
  public boolean isOrdinary() {
    return inputs().allMatch(Script::isOrdinary);
  }

  private static boolean isOrdinary(Input input) {
    if (input instanceof Input.Literal literal) {
      return !(literal.value() instanceof Number number)
          || number instanceof Byte
          || (0 <= number.doubleValue() && number.doubleValue() <= LARGEST_ORDINARY);
    } else if (input instanceof Input.Sequence rows
        ? !isOrdinaryTable(rows)
        : overstatesBuffer(input.parts())) {
      return false;
    }
    return input.parts().stream().allMatch(Script::isOrdinary);
  }

  private static boolean isOrdinaryTable(Input.Sequence rows) {
    if (!(rows.element().type().element() instanceof Type.Primitive cell)) {
      return true;
    }
    List<Integer> widths =
        rows.elements().stream().map(row -> row.parts().size()).distinct().toList();
    return !widths.contains(0) && (widths.size() <= 1 || !cell.isFloating());
  }

  /** Whether a buffer comes with an offset and a length, or an end, that lie outside it. */
  private static boolean overstatesBuffer(List<Input> arguments) {
    for (int i = 0; i + 2 < arguments.size(); i++) {
      if (arguments.get(i) instanceof Input.Sequence buffer
          && (buffer.element().type() == Type.Primitive.BYTE
              || buffer.element().type() == Type.Primitive.CHAR)
          && arguments.get(i + 1) instanceof Input.Literal first
          && first.value() instanceof Integer offset
          && arguments.get(i + 2) instanceof Input.Literal second
          && second.value() instanceof Integer length
          && offset + length > buffer.elements().size()) {
        return true;
      }
    }
    return false;
  }
}
