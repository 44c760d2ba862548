package dev.zonelens.java.jdk;

import dev.zonelens.java.symbols.ClassSymbol;
import dev.zonelens.java.symbols.JavaType;
import java.util.List;
import java.util.Set;

/** Which platform methods run no code of the user's and order nothing between threads. */
public final class Purity {
  private static final Set<String> VALUE_CLASSES =
      Set.of(
          "java.lang.Math",
          "java.lang.StrictMath",
          "java.lang.Boolean",
          "java.lang.Byte",
          "java.lang.Short",
          "java.lang.Character",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Float",
          "java.lang.Double",
          "java.lang.String",
          "java.lang.StringBuilder",
          "java.util.Arrays",
          "java.util.Objects");

  /** These wait, use other threads, or consult providers and properties that users can supply. */
  private static final Set<String> EXCEPTIONS =
      Set.of(
          "wait",
          "random",
          "parallelSort",
          "format",
          "formatted",
          "getBytes",
          "getBoolean",
          "getInteger",
          "getLong");

  private Purity() {}

  /** Whether a call can change nothing but its receiver and the elements of its arguments. */
  public static boolean isSelfContained(ClassSymbol owner, String name, List<JavaType> arguments) {
    if (owner.qualifiedName().equals("java.lang.System")) {
      return name.equals("arraycopy");
    }
    return VALUE_CLASSES.contains(owner.qualifiedName())
        && !EXCEPTIONS.contains(name)
        && arguments.stream()
            .allMatch(type -> isPlain(type) || type.element() instanceof JavaType.Primitive);
  }

  /** Whether using a value of this type, say as a string, runs only the platform's code. */
  public static boolean isPlain(JavaType type) {
    return type.unboxed() != null || type.isString() || type == JavaType.NULL;
  }
}
