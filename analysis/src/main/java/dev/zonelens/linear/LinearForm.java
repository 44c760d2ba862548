package dev.zonelens.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A sum of coefficient × variable, with no constant. Terms are sorted by variable and no
 * coefficient is 0. Arithmetic throws {@link ArithmeticException} if a coefficient overflows or is
 * {@code Long.MIN_VALUE}, so every form can be negated.
 */
public final class LinearForm {
  public static final LinearForm ZERO = new LinearForm(new int[0], new long[0]);

  private static final long[] UNIT = {1};
  private static final long[] FIRST_LESS_SECOND = {1, -1};
  private static final long[] SECOND_LESS_FIRST = {-1, 1};

  private final int[] variables;
  private final long[] coefficients;

  private LinearForm(int[] variables, long[] coefficients) {
    this.variables = variables;
    this.coefficients = coefficients;
  }

  public static LinearForm of(int variable) {
    return new LinearForm(new int[] {variable}, UNIT);
  }

  /** {@code x − y}. */
  public static LinearForm difference(int x, int y) {
    if (x == y) {
      return ZERO;
    }
    return x < y
        ? new LinearForm(new int[] {x, y}, FIRST_LESS_SECOND)
        : new LinearForm(new int[] {y, x}, SECOND_LESS_FIRST);
  }

  public int size() {
    return variables.length;
  }

  public int variable(int term) {
    return variables[term];
  }

  public long coefficient(int term) {
    return coefficients[term];
  }

  /** The coefficient of a variable, 0 if it does not occur. */
  public long coefficientOf(int variable) {
    for (int term = 0; term < variables.length; term++) {
      if (variables[term] == variable) {
        return coefficients[term];
      }
    }
    return 0;
  }

  public boolean mentions(int variable) {
    return coefficientOf(variable) != 0;
  }

  public boolean mentionsAny(IntPredicate chosen) {
    for (int variable : variables) {
      if (chosen.test(variable)) {
        return true;
      }
    }
    return false;
  }

  /** The variables, in ascending order. */
  public int[] variables() {
    return Arrays.copyOf(variables, variables.length);
  }

  public void addVariablesTo(BitSet set) {
    for (int variable : variables) {
      set.set(variable);
    }
  }

  /** Whether this is one variable with coefficient 1. */
  public boolean isVariable() {
    return variables.length == 1 && coefficients[0] == 1;
  }

  /** Whether this is {@code k × (x − y)}. */
  public boolean isScaledDifference() {
    return variables.length == 2 && coefficients[0] == -coefficients[1];
  }

  /** This form less its term in a variable. */
  public LinearForm without(int variable) {
    return plus(-coefficientOf(variable), of(variable));
  }

  public LinearForm plus(LinearForm other) {
    return plus(1, other);
  }

  /** {@code this + factor × other}. */
  public LinearForm plus(long factor, LinearForm other) {
    if (factor == 0 || other.size() == 0) {
      return this;
    }
    if (factor == 1 && size() == 0) {
      return other;
    }
    if (factor == -1 && isVariable() && other.isVariable()) {
      return difference(variables[0], other.variables[0]);
    }
    int[] merged = new int[size() + other.size()];
    long[] sums = new long[merged.length];
    int count = 0;
    for (int i = 0, j = 0; i < size() || j < other.size(); ) {
      int mine = i < size() ? variables[i] : Integer.MAX_VALUE;
      int theirs = j < other.size() ? other.variables[j] : Integer.MAX_VALUE;
      long sum = mine <= theirs ? coefficients[i++] : 0;
      if (theirs <= mine) {
        sum = Math.addExact(sum, Math.multiplyExact(factor, other.coefficients[j++]));
      }
      if (sum == Long.MIN_VALUE) {
        throw new ArithmeticException("a coefficient cannot be negated");
      }
      if (sum != 0) {
        merged[count] = Math.min(mine, theirs);
        sums[count++] = sum;
      }
    }
    return count == merged.length
        ? new LinearForm(merged, sums)
        : new LinearForm(Arrays.copyOf(merged, count), Arrays.copyOf(sums, count));
  }

  public LinearForm minus(LinearForm other) {
    return plus(-1, other);
  }

  public LinearForm times(long factor) {
    return factor == 1 ? this : ZERO.plus(factor, this);
  }

  /** This form divided by a common divisor of its coefficients. */
  public LinearForm dividedBy(long divisor) {
    if (divisor == 1) {
      return this;
    }
    long[] quotients = new long[size()];
    for (int term = 0; term < quotients.length; term++) {
      quotients[term] = coefficients[term] / divisor;
    }
    return new LinearForm(variables, quotients);
  }

  public LinearForm negate() {
    return times(-1);
  }

  /** This form with a variable replaced by another form. */
  public LinearForm substitute(int variable, LinearForm value) {
    long coefficient = coefficientOf(variable);
    return coefficient == 0 ? this : plus(coefficient, value.minus(of(variable)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LinearForm form
        && Arrays.equals(variables, form.variables)
        && Arrays.equals(coefficients, form.coefficients);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(variables) + Arrays.hashCode(coefficients);
  }

  @Override
  public String toString() {
    StringJoiner terms = new StringJoiner(" + ").setEmptyValue("0");
    for (int term = 0; term < size(); term++) {
      terms.add(coefficients[term] + "·v" + variables[term]);
    }
    return terms.toString();
  }
}
