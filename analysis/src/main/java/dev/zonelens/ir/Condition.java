package dev.zonelens.ir;

import java.util.List;

/** A comparison of two operands' values. */
public record Condition(Operand left, Relation relation, Operand right) {
  /** The ways to compare; the other two are these with the operands swapped. */
  public enum Relation {
    LESS,
    AT_MOST,
    EQUAL,
    UNEQUAL
  }

  public static Condition less(Operand left, Operand right) {
    return new Condition(left, Relation.LESS, right);
  }

  public static Condition atMost(Operand left, Operand right) {
    return new Condition(left, Relation.AT_MOST, right);
  }

  public static Condition equal(Operand left, Operand right) {
    return new Condition(left, Relation.EQUAL, right);
  }

  public static Condition unequal(Operand left, Operand right) {
    return new Condition(left, Relation.UNEQUAL, right);
  }

  public Condition negate() {
    return switch (relation) {
      case LESS -> new Condition(/* left= */ right, Relation.AT_MOST, /* right= */ left);
      case AT_MOST -> new Condition(/* left= */ right, Relation.LESS, /* right= */ left);
      case EQUAL -> unequal(left, right);
      case UNEQUAL -> equal(left, right);
    };
  }

  public List<Operand> operands() {
    return List.of(left, right);
  }
}
