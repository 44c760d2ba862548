package dev.zonelens.java.symbols;

import dev.zonelens.java.symbols.JavaType.ArrayOf;
import dev.zonelens.java.symbols.JavaType.Declared;
import dev.zonelens.java.symbols.JavaType.Primitive;
import java.util.Set;

/** Subtyping (JLS 4.10) and the conversions of arguments (JLS 5.3), on erased types. */
final class Conversions {
  private static final Set<String> ARRAY_SUPERTYPES =
      Set.of("java.lang.Object", "java.lang.Cloneable", "java.io.Serializable");

  private Conversions() {}

  static Truth isSame(JavaType a, JavaType b) {
    if (a == JavaType.UNKNOWN || b == JavaType.UNKNOWN) {
      return a instanceof Primitive || b instanceof Primitive ? Truth.NO : Truth.MAYBE;
    } else if (a instanceof ArrayOf && b instanceof ArrayOf) {
      return isSame(a.element(), b.element());
    } else if (a instanceof Declared first && b instanceof Declared second) {
      return Truth.of(first.symbol().isSameAs(second.symbol()));
    }
    return Truth.of(a.equals(b));
  }

  /** An unknown {@code from} may be any type, and an unknown {@code to} any but a primitive. */
  static Truth isSubtype(JavaType from, JavaType to) {
    if (from == JavaType.UNKNOWN) {
      return Truth.MAYBE;
    } else if (from instanceof Primitive || to instanceof Primitive) {
      return Truth.of(from instanceof Primitive a && to instanceof Primitive b && a.widensTo(b));
    } else if (from == JavaType.NULL || to.is("java.lang.Object")) {
      return Truth.YES;
    } else if (to instanceof ArrayOf) {
      if (!(from instanceof ArrayOf)) {
        return Truth.NO;
      }
      return from.element() instanceof Primitive
          ? Truth.of(from.equals(to))
          : isSubtype(from.element(), to.element());
    }
    if (!(to instanceof Declared target)) {
      return Truth.MAYBE;
    }
    return from instanceof Declared source
        ? source.symbol().isSubclassOf(target.symbol())
        : Truth.of(ARRAY_SUPERTYPES.contains(target.symbol().qualifiedName()));
  }

  /** Whether an argument converts by subtyping, boxing or unboxing. */
  static Truth isCompatible(JavaType from, JavaType to, Jdk jdk) {
    if (from instanceof Primitive primitive && !(to instanceof Primitive)) {
      return isSubtype(jdk.boxOf(primitive), to);
    }
    Primitive unboxed = from.unboxed();
    return isSubtype(unboxed != null && to instanceof Primitive ? unboxed : from, to);
  }
}
