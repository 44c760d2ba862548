package dev.zonelens.java.lower;

import dev.zonelens.ir.tree.Field;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.java.symbols.Access;
import dev.zonelens.java.symbols.ClassSymbol;
import dev.zonelens.java.symbols.FieldSymbol;
import dev.zonelens.java.symbols.JavaType;
import java.util.List;

/** The IR's forms of types and fields. */
final class Types {
  private Types() {}

  static Type of(JavaType type) {
    if (type instanceof JavaType.Primitive primitive) {
      return Type.Primitive.valueOf(primitive.name());
    } else if (type instanceof JavaType.ArrayOf array) {
      return new Type.Array(of(array.element()));
    } else if (type instanceof JavaType.Declared declared) {
      return declared.symbol().derived("type in the IR", Types::ofClass);
    }
    return type == JavaType.NULL ? Type.Special.NULL : Type.Special.UNKNOWN;
  }

  private static Type ofClass(ClassSymbol symbol) {
    JavaType.Primitive boxed = symbol.type().unboxed();
    return boxed == null
        ? new Type.Named(symbol.id(), familyOf(symbol))
        : new Type.Box(Type.Primitive.valueOf(boxed.name()));
  }

  /** The qualified names of a class and of its supertypes, nearest first. */
  static List<String> lineageOf(ClassSymbol symbol) {
    return symbol.derived(
        "lineage", heir -> heir.ancestors().stream().map(ClassSymbol::qualifiedName).toList());
  }

  private static Type.Family familyOf(ClassSymbol symbol) {
    if (ClassSymbol.is(symbol, "java.lang.String")) {
      return Type.Family.STRING;
    } else if (ClassSymbol.is(symbol, "java.lang.Object")
        || ClassSymbol.is(symbol, "java.security.MessageDigest")) {
      return Type.Family.OBJECT;
    }
    Type.Family family = Type.Family.OTHER;
    boolean isShared = false;
    for (ClassSymbol ancestor : symbol.ancestors()) {
      String name = ancestor.qualifiedName();
      // The collector takes entries out of a weak map at any time.
      isShared |= name.startsWith("java.util.concurrent.") || name.equals("java.util.WeakHashMap");
      switch (name) {
        case "java.nio.Buffer" -> {
          return Type.Family.BUFFER;
        }
        case "java.util.Collection", "java.util.Map" -> family = Type.Family.COLLECTION;
        case "java.lang.CharSequence" ->
            family = family == Type.Family.OTHER ? Type.Family.TEXT : family;
        default -> {}
      }
    }
    return isShared && family != Type.Family.OTHER ? Type.Family.CONCURRENT : family;
  }

  static Field of(FieldSymbol field) {
    FieldSymbol.Traits traits = field.traits();
    return new Field(
        field.id(),
        of(field.type()),
        traits.isStatic(),
        traits.isFinal(),
        traits.isVolatile(),
        traits.access() == Access.PRIVATE,
        field.constant());
  }
}
