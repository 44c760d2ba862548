package dev.zonelens.engine;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Variable;
import dev.zonelens.linear.LinearForm;

/** The non-linear operators: a range for each result, and its relations to the operands. */
final class Operations {
  /** A larger divisor or mask relates its result to the operand only through ranges. */
  private static final long MAX_FACTOR = 1L << 30;

  private static final StridedInterval NOT_NEGATIVE = StridedInterval.atLeast(0);

  private final Wrapping wrapping;

  Operations(Wrapping wrapping) {
    this.wrapping = wrapping;
  }

  /** Runs an instruction whose operands equal these sums. */
  Store apply(Store store, Instruction.Compute compute, Affine left, Affine right) {
    Application application = new Application(store, compute.target(), left, right);
    if (application.l.isEmpty() || application.r.isEmpty()) {
      return store.guard(left, StridedInterval.EMPTY);
    }
    try {
      return application.run(compute);
    } catch (ArithmeticException constantPastLong) {
      return store.forget(id -> id == compute.target().id());
    }
  }

  private final class Application {
    private final Store store;
    private final int target;
    private final Affine result;
    private final IntType type;
    private final Affine left;
    private final Affine right;
    private final StridedInterval l;
    private final StridedInterval r;

    Application(Store store, Variable target, Affine left, Affine right) {
      this.store = store;
      this.target = target.id();
      this.result = Affine.of(target.id());
      this.type = target.type().promoted();
      this.left = left;
      this.right = right;
      this.l = store.bounds(left).meet(Wrapping.rangeOf(type));
      this.r = store.bounds(right).meet(Wrapping.rangeOf(type));
    }

    Store run(Instruction.Compute compute) {
      return switch (compute.operator()) {
        case MULTIPLY -> multiply();
        case DIVIDE -> divide(false);
        case FLOOR_DIVIDE -> divide(true);
        case REMAINDER -> remainder();
        case FLOOR_MOD -> floorMod();
        case AND -> and();
        case OR -> or();
        case XOR -> store.assign(target, BitRanges.xor(l, r));
        case SHIFT_LEFT -> shiftLeft();
        case SHIFT_RIGHT -> shiftRight(left, l);
        case UNSIGNED_SHIFT_RIGHT -> unsignedShiftRight(compute.left());
        case MIN -> select(left, right).atMost(result, 0, left).atMost(result, 0, right);
        case MAX -> select(right, left).atMost(left, 0, result).atMost(right, 0, result);
        case ABS -> abs();
      };
    }

    /** The left operand if {@code low ≤ high}, and else the right. */
    private Store select(Affine low, Affine high) {
      return store
          .atMost(low, 0, high)
          .assign(target, left)
          .join(store.atMost(high, 1, low).assign(target, right));
    }

    private Store abs() {
      Store negative = store.guard(left, StridedInterval.atMost(-1));
      Store joined = store.guard(left, NOT_NEGATIVE).assign(target, left);
      if (!negative.isBottom()) {
        joined = joined.join(wrapping.assign(negative, target, left.times(-1), type));
      }
      return store.isNonZero(left) ? joined.excludeZero(result) : joined;
    }

    private Store multiply() {
      if (isFactor(l) || isFactor(r)) {
        Affine product = isFactor(r) ? left.times(r.residue()) : right.times(l.residue());
        return wrapping.assign(store, target, product, type);
      }
      StridedInterval range = store.bounds(left).times(store.bounds(right));
      Store product = wrapping.assign(store, target, range, type);
      if (!wrapping.isIgnored(type)
          && !(range.hasLo() && range.hasHi() && Wrapping.rangeOf(type).includes(range))) {
        return product;
      }
      product = left.equals(right) ? product.guard(result, NOT_NEGATIVE) : product;
      product = l.lo() >= 0 && r.lo() >= 1 ? product.atMost(left, 0, result) : product;
      return r.lo() >= 0 && l.lo() >= 1 ? product.atMost(right, 0, result) : product;
    }

    private static boolean isFactor(StridedInterval range) {
      return range.isConstant() && range.lo() >= -MAX_FACTOR && range.hi() <= MAX_FACTOR;
    }

    private Store divide(boolean roundsDown) {
      if (isFactor(r) && r.lo() > 0) {
        return quotient(left, l, r.lo(), roundsDown);
      } else if (l.contains(type.min()) && r.contains(-1) && !wrapping.isIgnored(type)) {
        return store.assign(target, Wrapping.rangeOf(type));
      }
      Store quotient = store.assign(target, DivisionRanges.quotient(l, r, roundsDown));
      return l.lo() >= 0 && r.lo() >= 0 ? quotient.atMost(result, 0, left) : quotient;
    }

    /** Division by a positive constant: {@code dividend − divisor × result} is the remainder. */
    private Store quotient(
        Affine dividend, StridedInterval range, long divisor, boolean roundsDown) {
      if (divisor == 1) {
        return store.assign(target, dividend);
      }
      StridedInterval constant = StridedInterval.of(divisor);
      StridedInterval rest =
          roundsDown
              ? DivisionRanges.floorMod(range, constant)
              : DivisionRanges.remainder(range, constant);
      Store quotient = store.assign(target, DivisionRanges.quotient(range, constant, roundsDown));
      if (range.lo() >= 0) {
        quotient = quotient.atMost(result, range.lo() - range.lo() / divisor, dividend);
      }
      LinearForm form = dividend.form();
      if (divisor == 2
          && form.size() == 2
          && form.coefficient(0) == 1
          && form.coefficient(1) == 1) {
        // A midpoint: twice its distance from either end is the gap between them, less the rest.
        for (int end : form.variables()) {
          StridedInterval twice = store.bounds(dividend.plus(-2, Affine.of(end))).minus(rest);
          quotient = quotient.guard(result.minus(Affine.of(end)), twice.preimage(2));
        }
      }
      return quotient.guard(dividend.plus(-divisor, result), rest);
    }

    private Store remainder() {
      if (isBelowDivisor()) {
        return store.assign(target, left);
      }
      Store remainder = congruentRest(DivisionRanges.remainder(l, r));
      if (r.lo() >= 0 && !r.isConstant()) {
        remainder = remainder.atMost(result, 1, right);
        remainder = l.lo() < 0 ? remainder.atMost(right.times(-1), 1, result) : remainder;
      }
      return l.lo() >= 0 ? remainder.atMost(result, 0, left) : remainder;
    }

    private Store floorMod() {
      if (isBelowDivisor()) {
        return store.assign(target, left);
      }
      Store modulus = congruentRest(DivisionRanges.floorMod(l, r));
      return r.lo() >= 0 ? modulus.atMost(result, 1, right) : modulus;
    }

    private boolean isBelowDivisor() {
      return l.lo() >= 0 && store.bounds(right.minus(left)).lo() > 0;
    }

    /** A result in a range that differs from the dividend by a multiple of the divisor. */
    private Store congruentRest(StridedInterval range) {
      return isFactor(r) && r.lo() != 0
          ? congruent(left, Math.abs(r.lo()), range)
          : store.assign(target, range);
    }

    private Store congruent(Affine operand, long modulus, StridedInterval range) {
      return store
          .assign(target, range)
          .guard(operand.minus(result), StridedInterval.congruent(modulus, 0));
    }

    private Store and() {
      StridedInterval range = BitRanges.and(l, r);
      Affine operand = r.isConstant() ? left : right;
      StridedInterval mask = r.isConstant() ? r : l;
      Store masked;
      if (isFactor(mask) && mask.lo() > 0 && Long.bitCount(mask.lo() + 1) == 1) {
        masked = congruent(operand, mask.lo() + 1, range);
      } else if (isFactor(mask) && mask.lo() < 0 && Long.bitCount(-mask.lo()) == 1) {
        masked =
            store.assign(
                target,
                operand.form(),
                StridedInterval.between(mask.lo() + 1, 0).plus(operand.constant()));
        masked = masked.guard(result, range);
      } else {
        masked = store.assign(target, range);
      }
      masked = l.lo() >= 0 ? masked.atMost(result, 0, left) : masked;
      return r.lo() >= 0 ? masked.atMost(result, 0, right) : masked;
    }

    private Store or() {
      Store combined = store.assign(target, BitRanges.or(l, r));
      if (l.lo() >= 0 && r.lo() >= 0) {
        combined = combined.atMost(left, 0, result).atMost(right, 0, result);
      }
      return store.isNonZero(left) || store.isNonZero(right)
          ? combined.excludeZero(result)
          : combined;
    }

    private StridedInterval count() {
      return BitRanges.shiftCount(r, type.bits());
    }

    private Store shiftLeft() {
      StridedInterval count = count();
      if (count.isConstant() && count.hi() <= Long.numberOfTrailingZeros(MAX_FACTOR)) {
        return wrapping.assign(store, target, left.times(1L << count.lo()), type);
      }
      Store shifted = wrapping.assign(store, target, l.times(BitRanges.powersOfTwo(count)), type);
      boolean isOdd = StridedInterval.congruent(2, 1).includes(l);
      return isOdd ? shifted.excludeZero(result) : shifted;
    }

    private Store shiftRight(Affine operand, StridedInterval range) {
      StridedInterval count = count();
      if (count.isConstant() && count.hi() <= Long.numberOfTrailingZeros(MAX_FACTOR)) {
        return quotient(operand, range, 1L << count.lo(), true);
      }
      Store shifted = store.assign(target, BitRanges.shiftRight(range, count));
      return range.lo() >= 0 ? shifted.atMost(result, 0, operand) : shifted;
    }

    private Store unsignedShiftRight(Operand operand) {
      StridedInterval count = count();
      if (l.lo() >= 0) {
        return shiftRight(left, l);
      } else if (count.lo() == 0) {
        return count.isConstant()
            ? store.assign(target, left)
            : store.assign(target, Wrapping.rangeOf(type));
      }
      // A sum of two ints that are not negative is exact when it is read as unsigned.
      Affine sum = Affine.unwrapped(operand);
      StridedInterval unsigned = store.bounds(sum);
      if (type == IntType.INT && unsigned.lo() >= 0 && unsigned.hi() < 1L << Integer.SIZE) {
        return shiftRight(sum, unsigned);
      } else if (type == IntType.INT && l.hi() < 0) {
        return shiftRight(left.plus(1L << Integer.SIZE), l.plus(1L << Integer.SIZE));
      }
      return store.assign(target, StridedInterval.between(0, type.max() >> (count.lo() - 1)));
    }
  }
}
