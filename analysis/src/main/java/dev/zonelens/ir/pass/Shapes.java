package dev.zonelens.ir.pass;

import dev.zonelens.contract.Shape;
import dev.zonelens.contract.library.Model;
import dev.zonelens.contract.library.Models;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operator;
import dev.zonelens.ir.tree.BinaryOperator;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Type;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The shapes of initialisers that are built from constants alone. */
public final class Shapes {
  private Shapes() {}

  public static @Nullable Shape of(Expr value) {
    if (value instanceof Expr.ArrayOf array) {
      List<Expr> elements = array.elements();
      Shape all = elements.isEmpty() ? null : of(elements.get(0));
      for (int i = 1; all != null && i < elements.size(); i++) {
        all = Shape.join(all, of(elements.get(i)));
      }
      Type element = array.type().element();
      return Shape.exactly(
          elements.size(),
          element.measure() == null || element.family() == Type.Family.OBJECT ? null : all);
    } else if (value instanceof Expr.NewArray creation) {
      return ofSizes(creation.sizes());
    } else if (value instanceof Expr.Call call
        && call.callee().name().equals("toCharArray")
        && call.receiver() != null
        && textOf(call.receiver()) != null) {
      var characters = Objects.requireNonNull(textOf(call.receiver())).chars().summaryStatistics();
      return Shape.exactly(
          characters.getCount(),
          characters.getCount() == 0
              ? null
              : new Shape(characters.getMin(), characters.getMax(), null));
    }
    String text = textOf(value);
    Long number = text == null ? numberOf(value) : Long.valueOf(text.length());
    return number == null ? null : Shape.exactly(number, null);
  }

  /** The size of a list that can never change it, if it is made from single elements. */
  public static @Nullable Shape ofFixedList(Expr value) {
    if (!(value instanceof Expr.Call call)) {
      return null;
    } else if (call.callee().isOn("java.util.Collections")
        && call.callee().name().equals("unmodifiableList")
        && call.arguments().size() == 1) {
      return ofFixedList(call.arguments().get(0));
    }
    Model model = Models.find(call);
    List<Expr> elements = call.arguments();
    boolean isSpread =
        elements.size() == 1
            && (elements.get(0).type() instanceof Type.Array
                || elements.get(0).type() instanceof Type.Special);
    return model != null && model.contract().terms().contains(Model.COUNT) && !isSpread
        ? Shape.exactly(elements.size(), null)
        : null;
  }

  private static @Nullable Shape ofSizes(List<Expr> sizes) {
    Shape shape = null;
    for (int level = sizes.size() - 1; level >= 0; level--) {
      Long size = numberOf(sizes.get(level));
      if (size != null && size >= 0) {
        shape = Shape.exactly(size, shape);
      } else if (shape != null) {
        shape = new Shape(0, Integer.MAX_VALUE, shape);
      }
    }
    return shape;
  }

  private static @Nullable String textOf(Expr value) {
    if (value instanceof Expr.Binary sum
        && sum.operator() == BinaryOperator.ADD
        && sum.type().isString()) {
      String right = textOf(sum.right());
      String left = right == null ? null : textOf(sum.left());
      return left == null ? null : left + right;
    }
    return value instanceof Expr.Constant constant && constant.value() instanceof String text
        ? text
        : null;
  }

  /** The value of an integral or boolean constant, with 1 for true. */
  public static @Nullable Long numberOf(Expr value) {
    IntType type = value.type() instanceof Type.Primitive ? value.type().measure() : null;
    if (type == null) {
      return null;
    } else if (value instanceof Expr.Constant constant) {
      Object known = constant.value();
      if (known instanceof Boolean truth) {
        return truth ? 1L : 0L;
      }
      return known instanceof Character character
          ? (long) character.charValue()
          : ((Number) Objects.requireNonNull(known)).longValue();
    } else if (value instanceof Expr.Cast cast) {
      Long operand = numberOf(cast.operand());
      return operand == null ? null : (Long) type.wrap(operand);
    } else if (value instanceof Expr.Unary unary) {
      Long operand = numberOf(unary.operand());
      return operand == null
          ? null
          : (Long)
              type.wrap(
                  switch (unary.operator()) {
                    case PLUS -> operand;
                    case NEGATE -> -operand;
                    case COMPLEMENT -> ~operand;
                    case NOT -> 1 - operand;
                  });
    }
    return value instanceof Expr.Binary binary && !binary.operator().isCondition()
        ? numberOf(binary, type)
        : null;
  }

  private static @Nullable Long numberOf(Expr.Binary binary, IntType type) {
    Long left = numberOf(binary.left());
    Long right = left == null ? null : numberOf(binary.right());
    Operator operator = binary.operator().nonLinear();
    if (left == null || right == null || (binary.operator().divides() && right == 0)) {
      return null;
    } else if (operator != null) {
      return operator.apply(left, right, type.promoted());
    }
    return type.wrap(binary.operator() == BinaryOperator.ADD ? left + right : left - right);
  }
}
