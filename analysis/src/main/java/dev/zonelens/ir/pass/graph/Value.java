package dev.zonelens.ir.pass.graph;

import dev.zonelens.contract.Shape;
import dev.zonelens.id.FieldId;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.pass.heap.Place;
import dev.zonelens.ir.tree.Type;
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
    Type type, @Nullable Operand measure, @Nullable Place place, Detail detail, Span span) {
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
    RETURNED,
    /** A new array, collection or builder that has no name yet. */
    FRESH
  }

  /** A new array, the measures of whose elements lie between two atoms that do not change. */
  record Filled(Operand low, Operand high) implements Detail {}

  /** A stream of ints from {@code low} up to but not including {@code end}. */
  record Indexes(Operand low, Operand end, Span span) implements Detail {}

  /** An array whose elements never change. */
  record Table(Shape element) implements Detail {}

  /** What an owned field held. It stays that field's, even where its place cannot be named. */
  record Owned(FieldId field, boolean isNotNull) implements Detail {}

  static Value of(Type type, @Nullable Operand measure, Span span) {
    return new Value(type, measure, null, Plain.NONE, span);
  }

  static Value opaque(Type type, Span span) {
    return of(type, null, span);
  }

  static Value in(Place place, Span span) {
    return new Value(
        place.type, place.variable == null ? null : place.measure(), place, Plain.NONE, span);
  }

  Value with(Detail other) {
    return new Value(type, measure, place, other, span);
  }

  Value at(Span other) {
    return new Value(type, measure, place, detail, other);
  }

  boolean isFresh() {
    return detail == Plain.FRESH || detail instanceof Filled;
  }

  boolean isNotNull() {
    return detail == Plain.NOT_NULL
        || (detail instanceof Owned owned && owned.isNotNull)
        || isFresh()
        || (type instanceof Type.Primitive && detail != Plain.NULLABLE);
  }
}
