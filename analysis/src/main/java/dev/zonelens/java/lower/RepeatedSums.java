package dev.zonelens.java.lower;

import dev.zonelens.ir.Operand;
import java.util.HashMap;
import java.util.Map;

/**
 * Gives one variable to a sum that the code compares more than once. In {@code off + n > length ||
 * off + n < 0}, the second test then rules out the overflow that the first lets through.
 */
final class RepeatedSums {
  /** How far ahead to look for the same text. */
  private static final int REACH = 400;

  private record Named(Operand variable, int moment, int mark) {}

  private final Lowering cx;
  private final Map<Operand, Named> named = new HashMap<>();

  RepeatedSums(Lowering cx) {
    this.cx = cx;
  }

  /** The same value, through a shared variable if it is such a sum. */
  Value share(Value value) {
    Operand sum = value.measure();
    if (sum == null || sum.form().size() < 2) {
      return value;
    }
    Named known = named.get(sum);
    if (known == null
        || !cx.out.graph.isMarked(known.mark)
        || !cx.out.isUnchanged(sum, known.moment)) {
      if (!cx.textAfter(value.span(), REACH).contains(cx.fullText(value.span()))) {
        return value;
      }
      known =
          new Named(
              cx.out.temporary(sum.type(), sum, value.span()),
              cx.out.now(),
              cx.out.places.newMark());
      cx.out.graph.mark(known.mark);
      named.put(sum, known);
    }
    return Value.of(value.type(), known.variable, value.span());
  }

  /** Call where a loop starts, since it may change a sum's variables further down. */
  void forget() {
    named.clear();
  }
}
