package dev.zonelens.java.symbols;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A type, as far as it is known. */
@SuppressWarnings("ClassInitializationDeadlock") // Only this interface makes an Undeclared.
public sealed interface JavaType
    permits JavaType.Primitive, JavaType.ArrayOf, JavaType.Declared, Undeclared {
  /** Any type at all: a type variable, or a name that was not found. */
  JavaType UNKNOWN = new Undeclared("unknown");

  /** The type of {@code null}. */
  JavaType NULL = new Undeclared("null");

  /** The primitive types; the numeric ones in the order of widening. */
  enum Primitive implements JavaType {
    BYTE("java.lang.Byte"),
    SHORT("java.lang.Short"),
    CHAR("java.lang.Character"),
    INT("java.lang.Integer"),
    LONG("java.lang.Long"),
    FLOAT("java.lang.Float"),
    DOUBLE("java.lang.Double"),
    BOOLEAN("java.lang.Boolean"),
    VOID("java.lang.Void");

    private static final Map<String, Primitive> BY_BOX = new HashMap<>();

    static {
      for (Primitive primitive : values()) {
        BY_BOX.put(primitive.box, primitive);
      }
    }

    private final String box;
    private final String keyword = name().toLowerCase(Locale.ROOT);

    Primitive(String box) {
      this.box = box;
    }

    String box() {
      return box;
    }

    public String keyword() {
      return keyword;
    }

    /** Whether a value converts to the other type without a cast (JLS 5.1.2). */
    public boolean widensTo(Primitive other) {
      return this == other || (compareTo(other) < 0 && other != CHAR && other.isNumeric());
    }

    /** The type of arithmetic on this and another numeric type (JLS 5.6). */
    public Primitive promote(Primitive other) {
      Primitive wider = compareTo(other) > 0 ? this : other;
      return wider.compareTo(INT) > 0 ? wider : INT;
    }
  }

  /** An array type. */
  record ArrayOf(JavaType element) implements JavaType {}

  /**
   * A class or interface whose declaration is known.
   *
   * @param arguments none if it is raw; a wildcard counts as its upper bound
   */
  record Declared(ClassSymbol symbol, List<JavaType> arguments) implements JavaType {
    public Declared(ClassSymbol symbol) {
      this(symbol, List.of());
    }
  }

  /** This type without its arguments. */
  default JavaType erased() {
    if (this instanceof Declared declared) {
      return declared.arguments.isEmpty() ? this : declared.symbol.type();
    } else if (this instanceof ArrayOf) {
      return element().erased().withDimensions(1);
    }
    return this instanceof Primitive || this == NULL ? this : UNKNOWN;
  }

  /** The primitive that this type is or unboxes to, if any. */
  default @Nullable Primitive unboxed() {
    if (this instanceof Declared declared) {
      return Primitive.BY_BOX.get(declared.symbol().qualifiedName());
    }
    return this instanceof Primitive primitive ? primitive : null;
  }

  default boolean isIntegral() {
    Primitive primitive = unboxed();
    return primitive != null && primitive.compareTo(Primitive.LONG) <= 0;
  }

  default boolean isFloating() {
    Primitive primitive = unboxed();
    return primitive == Primitive.FLOAT || primitive == Primitive.DOUBLE;
  }

  default boolean isNumeric() {
    return isIntegral() || isFloating();
  }

  default boolean isBoolean() {
    return unboxed() == Primitive.BOOLEAN;
  }

  default boolean isString() {
    return is("java.lang.String");
  }

  default boolean is(String qualifiedName) {
    return this instanceof Declared declared
        && declared.symbol().qualifiedName().equals(qualifiedName);
  }

  /** The type of an element, if this is known to be an array type. */
  default JavaType element() {
    return UNKNOWN;
  }

  default JavaType withDimensions(int dimensions) {
    return dimensions == 0 ? this : new ArrayOf(withDimensions(dimensions - 1));
  }
}
