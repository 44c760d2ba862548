package dev.zonelens.example.run;

import dev.zonelens.example.jdk.Library;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Special;
import dev.zonelens.example.value.Unknown;
import java.util.List;

/** The operators on objects. */
final class References {
  private References() {}

  /** {@code ==}, which on equal strings or large boxes depends on how the JVM shares them. */
  @SuppressWarnings("ReferenceEquality")
  static boolean areSame(Object left, Object right) {
    if (left == Special.OPAQUE
        || right == Special.OPAQUE
        || (Library.isStandIn(left) && left == right)) {
      throw new Unknown("an opaque object");
    }
    boolean isValue = left instanceof String || Primitives.of(left) != null;
    if (!isValue || !left.equals(right)) {
      return !isValue && left == right;
    } else if (left == right) {
      return true;
    }
    throw new Unknown("the identity of equal values");
  }

  static Object concatenate(Object left, Object right, Machine machine) {
    if (text(left, machine) instanceof String first
        && text(right, machine) instanceof String second) {
      machine.fuel.burnElements((long) first.length() + second.length());
      return first + second;
    }
    return Special.OPAQUE;
  }

  /** String conversion (JLS 5.1.11); opaque if it would show an identity. */
  static Object text(Object value, Machine machine) {
    if (value == Special.NULL) {
      return "null";
    } else if (value instanceof String || Primitives.of(value) != null) {
      return value.toString();
    }
    boolean isOpaque =
        value == Special.OPAQUE || value.getClass().isArray() || value instanceof Closure;
    return isOpaque ? Special.OPAQUE : machine.dispatch.byName(value, "toString", List.of());
  }
}
