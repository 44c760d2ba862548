package dev.zonelens.ir.pass.graph;

import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Variable;
import dev.zonelens.ir.tree.BinaryOperator;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.text.Span;
import java.util.List;

/** The few floating values whose cast to {@code int} is understood. */
final class Truncations {
  private Truncations() {}

  /** The operand of a cast to {@code int}. */
  static Value operandOf(Expr.Cast cast, Translation cx) {
    if (cast.operand() instanceof Expr.Call call) {
      return cx.conditions.valueOf(cx.calls.call(call, true));
    }
    return cast.operand() instanceof Expr.Binary product
            && product.operator() == BinaryOperator.MULTIPLY
            && (isRandom(product.left()) || isRandom(product.right()))
        ? draw(product, cast.span(), cx)
        : cx.expressions.value(cast.operand());
  }

  private static boolean isRandom(Expr factor) {
    return factor instanceof Expr.Call call
        && call.callee().isOn("java.lang.Math")
        && call.callee().name().equals("random");
  }

  /**
   * {@code (int) (Math.random() * n)} lies from 0 up to but not including a positive int n. The
   * product never rounds up to n: it falls short by at least n × 2⁻⁵³, over half an ulp.
   */
  private static Value draw(Expr.Binary product, Span span, Translation cx) {
    Value scale =
        cx.expressions
            .values(List.of(product.left(), product.right()))
            .get(isRandom(product.left()) ? 1 : 0);
    Variable draw = cx.out.havoc(IntType.INT, Origin.CALL, span);
    Operand result = Operand.of(draw);
    if (scale.type().isIntegral() && scale.type().unboxed() != Type.Primitive.LONG) {
      Operand n = cx.numbers.atom(cx.numbers.cast(scale, IntType.INT), scale.span());
      cx.out.either(
          List.of(
              List.of(
                  fact(draw, Condition.less(Operand.ZERO, n), Instruction.Reason.KNOWN),
                  fact(draw, Condition.atMost(Operand.ZERO, result), Instruction.Reason.RESULT),
                  fact(draw, Condition.less(result, n), Instruction.Reason.RESULT)),
              List.of(
                  fact(draw, Condition.atMost(n, result), Instruction.Reason.KNOWN),
                  fact(draw, Condition.atMost(result, Operand.ZERO), Instruction.Reason.KNOWN))));
    }
    return Value.of(Type.Primitive.INT, result, span);
  }

  private static Instruction fact(Variable draw, Condition condition, Instruction.Reason reason) {
    return new Instruction.Refine(
        draw, new Instruction.Assume(condition, reason, draw.span(), true));
  }
}
