package dev.zonelens.java.lower;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.GraphBuilder.Label;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Instruction.Reason;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Variable;
import dev.zonelens.java.symbols.ClassSymbol;
import dev.zonelens.java.symbols.JavaType.Primitive;
import dev.zonelens.text.Span;
import java.util.List;

/**
 * {@code (int) (Math.random() * n)}, which lies from 0 up to but not including a positive int n.
 * The product never rounds up to n: it falls short by at least n × 2⁻⁵³, over half an ulp.
 */
final class RandomIndexes {
  private final Lowering cx;

  RandomIndexes(Lowering cx) {
    this.cx = cx;
  }

  /** Whether an expression multiplies {@code Math.random()} by something. */
  boolean isDraw(BinaryExpr product) {
    return product.getOperator() == BinaryExpr.Operator.MULTIPLY
        && (isRandom(product.getLeft()) || isRandom(product.getRight()));
  }

  private boolean isRandom(Expression factor) {
    return Expressions.unwrap(factor) instanceof MethodCallExpr call
        && call.getNameAsString().equals("random")
        && ClassSymbol.is(
            call.getScope().map(cx.scope::classNamedBy).orElse(null), "java.lang.Math");
  }

  /** The value of such a product, cast to {@code int}. */
  Value truncate(BinaryExpr product, Span span) {
    List<Value> factors = cx.expressions.values(List.of(product.getLeft(), product.getRight()));
    Value scale = factors.get(isRandom(product.getLeft()) ? 1 : 0);
    Variable draw = cx.out.havoc(IntType.INT, Origin.CALL, span);
    Operand result = Operand.of(draw);
    if (scale.type().isIntegral() && scale.type().unboxed() != Primitive.LONG) {
      Operand n = cx.numbers.atom(cx.numbers.cast(scale, IntType.INT), scale.span());
      Label end = new Label();
      cx.conditions.split(
          List.of(
              fact(draw, Condition.less(Operand.ZERO, n), Reason.KNOWN),
              fact(draw, Condition.atMost(Operand.ZERO, result), Reason.RESULT),
              fact(draw, Condition.less(result, n), Reason.RESULT)),
          List.of(
              fact(draw, Condition.atMost(n, result), Reason.KNOWN),
              fact(draw, Condition.atMost(result, Operand.ZERO), Reason.KNOWN)),
          end,
          end);
      cx.out.place(end);
    }
    return Value.of(Primitive.INT, result, span);
  }

  private static Instruction fact(Variable draw, Condition condition, Reason reason) {
    return new Instruction.Refine(
        draw, new Instruction.Assume(condition, reason, draw.span(), true));
  }
}
