package dev.zonelens.explain.evidence;

import dev.zonelens.engine.Affine;
import dev.zonelens.explain.evidence.Offers.Offer;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Operator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values that an operation other than a sum offers. */
final class OperatorOffers {
  private OperatorOffers() {}

  static List<Offer> of(Instruction.Compute compute, Goal goal) {
    int target = compute.target().id();
    Affine left = Affine.unwrapped(compute.left());
    Affine right = Affine.unwrapped(compute.right());
    boolean wantsMore = goal.weightOf(target) > 0 && !goal.isEquation();
    boolean isFree = !goal.guarded().contains(target);
    List<Affine> values =
        switch (compute.operator()) {
          case MIN, MAX -> List.of(left, right);
          case ABS -> List.of(left, left.times(-1));
          case AND -> wantsMore && isFree ? masks(compute) : List.of();
          case REMAINDER, FLOOR_MOD -> wantsMore && isFree ? List.of(right.plus(-1)) : List.of();
          case UNSIGNED_SHIFT_RIGHT -> wantsMore && isFree ? topBits(compute) : List.of();
          default -> List.of();
        };
    List<Offer> offers = new ArrayList<>();
    for (Affine value : values) {
      Goal before = goal.substitute(target, value);
      if (compute.operator() == Operator.MIN || compute.operator() == Operator.MAX) {
        // The other operand is a limit that the programmer chose.
        boolean limits = (compute.operator() == Operator.MIN) == wantsMore;
        before = limits && !goal.isEquation() ? before.guarding(value.form().variables()) : before;
      }
      offers.add(new Offer(before, Affine.of(target).minus(value), Offers.value(compute)));
    }
    boolean isRemainder = compute.operator() == Operator.REMAINDER;
    // A quotient is 0 only if it is at most 0, and the replay sees to the other side.
    Goal order = !isRemainder && goal.sum().equals(Affine.of(target)) ? goal.asAtMost() : goal;
    Affine onDividend = order.isEquation() ? null : onDividend(compute, order);
    if (onDividend != null) {
      Goal before = order.with(onDividend);
      before = isRemainder ? before.with(Goal.Trait.REMAINDER) : before;
      offers.add(
          new Offer(
              isFree ? before : before.guarding(left.form().variables()),
              null,
              Offers.value(compute)));
    }
    return offers;
  }

  /** What a constant shift leaves of all ones. */
  private static List<Affine> topBits(Instruction.Compute shift) {
    long ones = shift.operator().apply(-1, shift.right().constant(), shift.target().type());
    return shift.right().isConstant() && 0 < ones && ones <= Character.MAX_VALUE
        ? List.of(Affine.constant(ones))
        : List.of();
  }

  /** A constant mask, which the result can equal. */
  private static List<Affine> masks(Instruction.Compute and) {
    return and.operands().stream()
        .filter(Operand::isConstant)
        .map(Affine::unwrapped)
        .filter(mask -> mask.constant() > 0)
        .toList();
  }

  /** The goal on a quotient or a negative remainder, as a goal on the dividend. */
  private static @Nullable Affine onDividend(Instruction.Compute compute, Goal goal) {
    int target = compute.target().id();
    long weight = goal.weightOf(target);
    Affine dividend = Affine.unwrapped(compute.left());
    Affine rest = goal.sum().substitute(target, Affine.constant(0));
    Operator operator = compute.operator();
    if (operator == Operator.REMAINDER) {
      return weight < 0 && rest.isConstant() ? dividend.times(weight).plus(rest.constant()) : null;
    }
    long constant = compute.right().isConstant() ? compute.right().constant() : 0;
    long divisor = operator == Operator.DIVIDE || operator == Operator.FLOOR_DIVIDE ? constant : 0;
    boolean isShift = operator == Operator.SHIFT_RIGHT || operator == Operator.UNSIGNED_SHIFT_RIGHT;
    if (isShift && constant > 0 && constant < Integer.SIZE) {
      divisor = 1L << constant;
    }
    if (divisor <= 0 || Math.abs(weight) != 1) {
      return null;
    }
    // A quotient rounds down, unless it is a negative one of Java's own division.
    boolean roundsDown = operator != Operator.DIVIDE || (rest.isConstant() && rest.constant() >= 0);
    long rounding = weight < 0 && roundsDown ? divisor - 1 : 0;
    return dividend.times(weight).plus(divisor, rest).plus(rounding);
  }
}
