package dev.zonelens.example.trace;

import dev.zonelens.example.run.Fault;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.report.Breach;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An operation that threw, with the operands at fault.
 *
 * @param culprits the index, size or divisor; a range has two, and the first of a list has none
 * @param limit what they overran: an array, a text or a collection, or the end of their range
 * @param size the limit's size or value
 * @param tests the last comparison made at each place, in order
 */
public record Failure(
    Fault fault,
    Breach breach,
    List<Operand> culprits,
    @Nullable Operand limit,
    long size,
    List<Test> tests) {
  /** An expression, and how it got its value. */
  public record Operand(Expr expression, Origin origin) {
    public long number() {
      return Primitives.number(origin.value()).longValue();
    }
  }

  /** Whether a range starts after it ends. */
  public boolean isReversed() {
    return limit != null && limit.origin().value() instanceof Number;
  }
}
