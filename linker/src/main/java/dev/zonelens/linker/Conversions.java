package dev.zonelens.linker;

import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Casts, boxing and widening between an interface's method and the one that implements it. */
final class Conversions {
  private static final Map<Type, Class<?>> BOXES =
      Map.of(
          Type.BOOLEAN_TYPE, Boolean.class,
          Type.CHAR_TYPE, Character.class,
          Type.BYTE_TYPE, Byte.class,
          Type.SHORT_TYPE, Short.class,
          Type.INT_TYPE, Integer.class,
          Type.LONG_TYPE, Long.class,
          Type.FLOAT_TYPE, Float.class,
          Type.DOUBLE_TYPE, Double.class);

  private Conversions() {}

  static boolean isPrimitive(Type type) {
    return BOXES.containsKey(type);
  }

  static Type boxOf(Type primitive) {
    return Type.getType(Objects.requireNonNull(BOXES.get(primitive)));
  }

  /** Converts the value on top of the stack. One that nobody wants is left there. */
  static void convert(GeneratorAdapter code, Type from, Type to) {
    if (from.equals(to) || to.equals(Type.VOID_TYPE)) {
      return;
    }
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (!isPrimitive(to)) {
      code.checkCast(to);
    } else if (from.equals(boxOf(Type.CHAR_TYPE))) {
      code.unbox(Type.CHAR_TYPE);
      code.cast(Type.CHAR_TYPE, to);
    } else {
      code.unbox(to);
    }
  }
}
