package dev.zonelens.ir;

/**
 * One condition that a check needs in order to pass.
 *
 * @param value the index, size or divisor
 * @param limit what it is compared with
 * @param valueText the value in the programmer's words, and likewise {@code limitText}
 */
public record Requirement(
    Kind kind, Operand value, String valueText, Operand limit, String limitText) {
  /** How the value must stand to the limit. */
  public enum Kind {
    NOT_NEGATIVE,
    POSITIVE,
    BELOW,
    AT_MOST,
    NOT_ZERO
  }

  public static Requirement notNegative(Operand value, String text) {
    return new Requirement(Kind.NOT_NEGATIVE, value, text, Operand.ZERO, "0");
  }

  public static Requirement notZero(Operand value, String text) {
    return new Requirement(Kind.NOT_ZERO, value, text, Operand.ZERO, "0");
  }

  public Condition condition() {
    return switch (kind) {
      case NOT_NEGATIVE -> Condition.atMost(limit, value);
      case POSITIVE -> Condition.less(limit, value);
      case BELOW -> Condition.less(value, limit);
      case AT_MOST -> Condition.atMost(value, limit);
      case NOT_ZERO -> Condition.unequal(value, limit);
    };
  }
}
