package dev.zonelens.ir.tree;

import dev.zonelens.id.ClassId;
import dev.zonelens.ir.IntType;
import org.jspecify.annotations.Nullable;

/** A static type, without its type arguments. */
public sealed interface Type {
  /** The types that have no declaration. */
  enum Special implements Type {
    /** Any type at all, a primitive too: a type variable, or a name that was not found. */
    UNKNOWN,
    /** The type of {@code null}. */
    NULL
  }

  /** The primitive types; the numeric ones in the order of widening. */
  enum Primitive implements Type {
    BYTE,
    SHORT,
    CHAR,
    INT,
    LONG,
    FLOAT,
    DOUBLE,
    BOOLEAN,
    VOID
  }

  /** An array type. */
  record Array(Type element) implements Type {}

  /** The class that boxes a primitive. */
  record Box(Primitive primitive) implements Type {}

  /** Any other class or interface whose declaration is known. */
  record Named(ClassId id, Family family) implements Type {}

  /** What instances of a class are, as far as sizes go. */
  enum Family {
    /**
     * What has a length with no name: an {@code Object}, which may be an array or a string, or a
     * {@code MessageDigest}, by its digests.
     */
    OBJECT,
    STRING,
    /** Any other {@code CharSequence}, whose length may change. */
    TEXT,
    /** A collection or a map, other than one that is made to be shared between threads. */
    COLLECTION,
    /** A collection, a map or a builder that is made to be shared between threads. */
    CONCURRENT,
    /** An NIO buffer, whose size is its limit. */
    BUFFER,
    OTHER
  }

  /** The primitive that this type is or unboxes to, if any. */
  default @Nullable Primitive unboxed() {
    if (this instanceof Box box) {
      return box.primitive();
    }
    return this instanceof Primitive primitive ? primitive : null;
  }

  default Family family() {
    return Family.OTHER;
  }

  /** The type of an element, if this is known to be an array type. */
  default Type element() {
    return Special.UNKNOWN;
  }

  default boolean isIntegral() {
    Primitive primitive = unboxed();
    return primitive != null && primitive.compareTo(Primitive.LONG) <= 0;
  }

  default boolean isFloating() {
    return unboxed() == Primitive.FLOAT || unboxed() == Primitive.DOUBLE;
  }

  default boolean isBoolean() {
    return unboxed() == Primitive.BOOLEAN;
  }

  default boolean isString() {
    return family() == Family.STRING;
  }

  /** Whether an instance has a size that can change. */
  default boolean isSized() {
    return family() == Family.TEXT || family() == Family.COLLECTION || family() == Family.BUFFER;
  }

  /** Whether using a value of this type, say as a string, runs only the platform's code. */
  default boolean isPlain() {
    return unboxed() != null || isString() || this == Special.NULL;
  }

  default boolean is(String qualifiedName) {
    return this instanceof Named named && named.id().qualifiedName().equals(qualifiedName);
  }

  /**
   * The type of the one number by which values of this type are followed: an integer's value, a
   * boolean as 0 or 1, or the length of an array or string. An {@code Object} has the length of the
   * array or string that it may be.
   */
  default @Nullable IntType measure() {
    Primitive primitive = unboxed();
    if (primitive == null) {
      return this instanceof Array || isString() || family() == Family.OBJECT
          ? IntType.LENGTH
          : null;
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

  /** What follows an expression of this type to give its length or size; empty if it has none. */
  default String sizeSuffix() {
    return switch (family()) {
      case STRING, TEXT -> ".length()";
      case COLLECTION, CONCURRENT -> ".size()";
      case BUFFER -> ".limit()";
      case OBJECT, OTHER -> this instanceof Array ? ".length" : "";
    };
  }
}
