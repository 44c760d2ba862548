package dev.zonelens.engine;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Variable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Brings results back into their types, keeping relations wherever that is sound. */
final class Wrapping {
  /** A value that may lie in more stretches of 2³² than this keeps only its congruence. */
  private static final int MAX_WINDOWS = 3;

  /** The largest power of two that a modulus can be. */
  private static final int MAX_MODULUS_BITS = 62;

  /** Part of a state, in which an operand equals a sum. */
  record Case(Store store, Affine value) {}

  private final Arithmetic arithmetic;
  private final List<Variable> variables;
  private final BitSet overflowing = new BitSet();

  Wrapping(Arithmetic arithmetic, List<Variable> variables) {
    this.arithmetic = arithmetic;
    this.variables = variables;
  }

  /** The variables of the int and long results so far that might not have fitted. */
  BitSet overflowing() {
    return overflowing;
  }

  static StridedInterval rangeOf(IntType type) {
    return StridedInterval.between(type.min(), type.max());
  }

  /** Whether a sum always lies within a type. */
  boolean fits(Store store, Affine sum, IntType type) {
    StridedInterval range = store.bounds(sum);
    if (type != IntType.LONG) {
      return range.isEmpty() || (type.min() <= range.lo() && range.hi() <= type.max());
    }
    // A range cannot tell the ends of a long from no bound at all.
    return (range.hasLo() || extreme(store, sum, -1).bitLength() < Long.SIZE)
        && (range.hasHi() || extreme(store, sum, 1).bitLength() < Long.SIZE);
  }

  private static BigInteger extreme(Store store, Affine sum, int side) {
    BigInteger total = BigInteger.valueOf(sum.constant());
    for (int term = 0; term < sum.form().size(); term++) {
      long coefficient = sum.form().coefficient(term);
      StridedInterval range = store.bounds(Affine.of(sum.form().variable(term)));
      long end = Long.signum(coefficient) == side ? range.hi() : range.lo();
      total = total.add(BigInteger.valueOf(coefficient).multiply(BigInteger.valueOf(end)));
    }
    return total;
  }

  /** Whether results of a type are taken as they are. */
  boolean isIgnored(IntType type) {
    return arithmetic != Arithmetic.WRAPPING && type.bits() >= Integer.SIZE;
  }

  private boolean needsWrap(Store store, Affine sum, IntType type) {
    if (isIgnored(type) || fits(store, sum, type)) {
      return false;
    }
    for (int term = 0; term < sum.form().size() && type.bits() >= Integer.SIZE; term++) {
      overflowing.set(sum.form().variable(term));
    }
    return true;
  }

  /** Whether an operand surely equals its unwrapped sum. */
  boolean isExact(Store store, Operand operand) {
    return operand.isAtom() || !needsWrap(store, Affine.unwrapped(operand), operand.type());
  }

  /** Splits a state by how often an operand wraps; as a last resort its value goes to scratch. */
  List<Case> cases(Store store, Operand operand, int scratch) {
    Affine sum = Affine.unwrapped(operand);
    IntType type = operand.type();
    if (isExact(store, operand)) {
      boolean mustFit = arithmetic == Arithmetic.NO_OVERFLOW && !operand.isAtom();
      return List.of(new Case(mustFit ? store.guard(sum, rangeOf(type)) : store, sum));
    }
    StridedInterval shifts = shifts(store.bounds(sum), type);
    if (!isFew(shifts, type) || type == IntType.LONG) {
      return List.of(new Case(wrap(store, scratch, sum, type), Affine.of(scratch)));
    }
    List<Case> cases = new ArrayList<>();
    for (long shift = shifts.lo(); shift <= shifts.hi(); shift += 1L << type.bits()) {
      Store part = store.guard(sum.plus(shift), rangeOf(type));
      if (!part.isBottom()) {
        cases.add(new Case(part, sum.plus(shift)));
      }
    }
    return cases;
  }

  /** An operand's value as one sum, through the scratch variable if it may wrap. */
  Case single(Store store, Operand operand, int scratch) {
    Affine sum = Affine.unwrapped(operand);
    return isExact(store, operand)
        ? new Case(store, sum)
        : new Case(wrap(store, scratch, sum, operand.type()), Affine.of(scratch));
  }

  /** Stores an operand, cast to the variable's type. */
  Store assign(Store store, Variable target, Operand value) {
    IntType type = target.type().bits() < value.type().bits() ? target.type() : value.type();
    type = type == IntType.BOOLEAN || type == IntType.LENGTH ? IntType.INT : type;
    boolean isCopy =
        value.isVariable()
            && rangeOf(type).includes(rangeOf(variables.get(value.form().variable(0)).type()));
    Affine sum = Affine.unwrapped(value);
    return isCopy ? store.assign(target.id(), sum) : assign(store, target.id(), sum, type);
  }

  /** Stores a sum, wrapped to a type. */
  Store assign(Store store, int target, Affine sum, IntType type) {
    return needsWrap(store, sum, type) ? wrap(store, target, sum, type) : store.assign(target, sum);
  }

  /** Stores any value of a range, wrapped to a type. */
  Store assign(Store store, int target, StridedInterval range, IntType type) {
    boolean fits = range.hasLo() && range.hasHi() && rangeOf(type).includes(range);
    if (fits || range.isEmpty() || isIgnored(type)) {
      return store.assign(target, range);
    }
    overflowing.set(target);
    return store.assign(target, range.plus(shifts(range, type)).meet(rangeOf(type)));
  }

  private Store wrap(Store store, int target, Affine sum, IntType type) {
    StridedInterval range = store.bounds(sum);
    StridedInterval shifts = shifts(range, type);
    Store wrapped =
        isFew(shifts, type) || sum.form().isVariable()
            ? store.assign(target, sum.form(), shifts.plus(sum.constant()))
            : store.assign(target, range.plus(shifts));
    return wrapped.guard(Affine.of(target), rangeOf(type));
  }

  /** The multiples of the type's size that bring some member of a range into it. */
  private static StridedInterval shifts(StridedInterval range, IntType type) {
    StridedInterval multiples =
        StridedInterval.congruent(1L << Math.min(type.bits(), MAX_MODULUS_BITS), 0);
    return type == IntType.LONG
        ? multiples
        : multiples.meet(rangeOf(type).minus(StridedInterval.between(range.lo(), range.hi())));
  }

  private static boolean isFew(StridedInterval shifts, IntType type) {
    return shifts.hasLo()
        && shifts.hasHi()
        && Math.abs(shifts.lo()) < 1L << MAX_MODULUS_BITS
        && (shifts.hi() >> type.bits()) - (shifts.lo() >> type.bits()) < MAX_WINDOWS;
  }
}
