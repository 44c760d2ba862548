package dev.zonelens.engine;

import dev.zonelens.ir.Operand;
import dev.zonelens.linear.LinearForm;

/** {@code form + constant} in ℤ, where nothing wraps. */
public record Affine(LinearForm form, long constant) {
  public static Affine of(int variable) {
    return new Affine(LinearForm.of(variable), 0);
  }

  public static Affine constant(long value) {
    return new Affine(LinearForm.ZERO, value);
  }

  /** An operand's value before it is wrapped. */
  public static Affine unwrapped(Operand operand) {
    return new Affine(operand.form(), operand.constant());
  }

  /** {@code this + factor × other}; throws {@link ArithmeticException} past 64 bits. */
  public Affine plus(long factor, Affine other) {
    return new Affine(
        form.plus(factor, other.form),
        Math.addExact(constant, Math.multiplyExact(factor, other.constant)));
  }

  public Affine plus(long offset) {
    return new Affine(form, Math.addExact(constant, offset));
  }

  public Affine minus(Affine other) {
    return plus(-1, other);
  }

  public Affine times(long factor) {
    return constant(0).plus(factor, this);
  }

  public boolean isConstant() {
    return form.size() == 0;
  }

  /** This sum with a variable replaced. */
  public Affine substitute(int variable, Affine value) {
    return plus(form.coefficientOf(variable), value.minus(of(variable)));
  }
}
