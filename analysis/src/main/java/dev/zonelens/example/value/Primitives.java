package dev.zonelens.example.value;

import dev.zonelens.ir.tree.Type;
import dev.zonelens.ir.tree.Type.Primitive;
import org.jspecify.annotations.Nullable;

/** Conversions between primitive values (JLS 5.1.2, 5.1.3). */
public final class Primitives {
  private static final Class<?>[] CLASSES = {
    byte.class,
    short.class,
    char.class,
    int.class,
    long.class,
    float.class,
    double.class,
    boolean.class,
    void.class
  };
  private static final Class<?>[] BOXES = {
    Byte.class,
    Short.class,
    Character.class,
    Integer.class,
    Long.class,
    Float.class,
    Double.class,
    Boolean.class,
    Void.class
  };
  private static final Primitive[] ALL = Primitive.values();

  private Primitives() {}

  @SuppressWarnings("EnumOrdinal")
  public static Class<?> classOf(Primitive type) {
    return CLASSES[type.ordinal()];
  }

  @SuppressWarnings("EnumOrdinal")
  public static Class<?> boxOf(Primitive type) {
    return BOXES[type.ordinal()];
  }

  /** The primitive that a class is or boxes. */
  public static @Nullable Primitive ofClass(Class<?> type) {
    for (int i = 0; i < ALL.length; i++) {
      if (BOXES[i] == type || CLASSES[i] == type) {
        return ALL[i];
      }
    }
    return null;
  }

  public static @Nullable Primitive of(Object value) {
    return value instanceof Integer ? Primitive.INT : ofClass(value.getClass());
  }

  /** Whether a value of one type can be passed as the other without a cast. */
  public static boolean widens(Primitive from, Primitive to) {
    return from == to
        || (from.compareTo(to) < 0 && to.compareTo(Primitive.DOUBLE) <= 0 && to != Primitive.CHAR);
  }

  /** The value of a field or an element that nothing has assigned. */
  public static Object initial(Type type) {
    if (type instanceof Primitive primitive) {
      return primitive == Primitive.BOOLEAN ? false : cast(0, primitive);
    }
    return Special.NULL;
  }

  /** A value as a variable of some type holds it. */
  public static Object convert(Object value, Type type) {
    Primitive target = type.unboxed();
    boolean staysAsItIs =
        target == null
            || target == Primitive.VOID
            || value == Special.OPAQUE
            || (value == Special.NULL && type instanceof Type.Box);
    return target == null || staysAsItIs ? value : cast(value, target);
  }

  public static Object cast(Object value, Primitive type) {
    if (value.getClass() == boxOf(type)) {
      return value;
    }
    Number number = number(value);
    return switch (type) {
      case BYTE -> (Object) number.byteValue();
      case SHORT -> (Object) number.shortValue();
      case CHAR -> (Object) (char) number.intValue();
      case INT -> (Object) number.intValue();
      case LONG -> (Object) number.longValue();
      case FLOAT -> (Object) number.floatValue();
      case DOUBLE -> (Object) number.doubleValue();
      case BOOLEAN, VOID -> throw new Unknown("a number that is used as a boolean");
    };
  }

  public static Number number(Object value) {
    if (value instanceof Number number) {
      return number;
    } else if (value instanceof Character character) {
      return (int) character;
    }
    throw new Unknown("a value that is not known to be a number");
  }

  public static int asInt(Object value) {
    return number(value).intValue();
  }

  public static boolean isTrue(Object value) {
    if (value instanceof Boolean truth) {
      return truth;
    }
    throw new Unknown("a test whose outcome is not known");
  }
}
