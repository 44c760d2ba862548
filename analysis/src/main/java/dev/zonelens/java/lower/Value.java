package dev.zonelens.java.lower;

import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * What is known of an evaluated expression. It speaks of the variables as they are now, so a value
 * that must outlive other code is {@linkplain Emitter#hold held}.
 *
 * @param measure with an unknown type, it says that the value is an integer of unknown width
 * @param place where the value can be read again
 */
record Value(
    JavaType type, @Nullable Operand measure, @Nullable Place place, Detail detail, Span span) {

  /** Anything else that is known. */
  sealed interface Detail {}

  /** The details that need no data. */
  enum Plain implements Detail {
    NONE,
    NOT_NULL,
    /**
     * It may be a null box despite a primitive type, as a switch's result is not always unboxed.
     */
    NULLABLE,
    /** A method returned it. */
    RETURNED
  }

  /** A new array, the measures of whose elements lie between two atoms that do not change. */
  record Fresh(Operand low, Operand high) implements Detail {}

  /** A stream of ints from {@code low} up to but not including {@code end}. */
  record Indexes(Operand low, Operand end, Span span) implements Detail {}

  /** An array whose elements never change. */
  record Table(Shape element) implements Detail {}

  static Value of(JavaType type, @Nullable Operand measure, Span span) {
    return new Value(type, measure, null, Plain.NONE, span);
  }

  static Value opaque(JavaType type, Span span) {
    return of(type, null, span);
  }

  Value with(Detail other) {
    return new Value(type, measure, place, other, span);
  }

  Value at(Span other) {
    return new Value(type, measure, place, detail, other);
  }

  boolean isNotNull() {
    return detail == Plain.NOT_NULL
        || detail instanceof Fresh
        || (type instanceof JavaType.Primitive && detail != Plain.NULLABLE);
  }

  /** The type of the measure of a Java type, if it has one. */
  static @Nullable IntType measureOf(JavaType type) {
    JavaType.Primitive primitive = type.unboxed();
    if (primitive == null) {
      return type instanceof JavaType.ArrayOf || type.isString() ? IntType.LENGTH : null;
    }
    return switch (primitive) {
      case BOOLEAN -> IntType.BOOLEAN;
      case BYTE -> IntType.BYTE;
      case SHORT -> IntType.SHORT;
      case CHAR -> IntType.CHAR;
      case INT -> IntType.INT;
      case LONG -> IntType.LONG;
      case FLOAT, DOUBLE, VOID -> null;
    };
  }

  /** The Java expression for the measure of an expression of a type. */
  static String measureText(String expression, JavaType type) {
    if (type instanceof JavaType.ArrayOf) {
      return expression + ".length";
    }
    return type.isString() ? expression + ".length()" : expression;
  }
}
