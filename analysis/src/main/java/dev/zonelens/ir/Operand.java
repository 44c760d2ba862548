package dev.zonelens.ir;

import dev.zonelens.linear.LinearForm;
import org.jspecify.annotations.Nullable;

/**
 * The value of {@code form + constant}, wrapped to an int or a long. Wrapping commutes with sums
 * and constant factors, so a whole linear expression needs to be wrapped only once.
 */
public record Operand(LinearForm form, long constant, IntType type) {
  /** Beyond this a coefficient is no use to a domain, and its products start to overflow. */
  public static final long MAX_COEFFICIENT = 1L << 31;

  public static final Operand ZERO = of(0);

  public static Operand of(Variable variable) {
    return new Operand(LinearForm.of(variable.id()), 0, variable.type().promoted());
  }

  /** A constant, of type int if it fits one. */
  public static Operand of(long value) {
    return of(value, value == (int) value ? IntType.INT : IntType.LONG);
  }

  public static Operand of(long value, IntType type) {
    return new Operand(LinearForm.ZERO, type.wrap(value), type.promoted());
  }

  public boolean isConstant() {
    return form.size() == 0;
  }

  public boolean isVariable() {
    return constant == 0 && form.isVariable();
  }

  /** Whether the value is a constant or a variable, and so cannot wrap. */
  public boolean isAtom() {
    return isConstant() || isVariable();
  }

  /** The sum with a constant, in this operand's type. */
  public Operand plus(long offset) {
    return new Operand(form, type.wrap(constant + offset), type);
  }

  /** {@code this + factor × other}, or null if a coefficient would grow too large. */
  public @Nullable Operand plus(long factor, Operand other) {
    if (!other.isConstant() && (factor > MAX_COEFFICIENT || factor < -MAX_COEFFICIENT)) {
      return null;
    }
    LinearForm sum = form.plus(factor, other.form);
    for (int term = 0; term < sum.size(); term++) {
      if (Math.abs(sum.coefficient(term)) > MAX_COEFFICIENT) {
        return null;
      }
    }
    return new Operand(sum, type.wrap(constant + factor * other.constant), type);
  }
}
