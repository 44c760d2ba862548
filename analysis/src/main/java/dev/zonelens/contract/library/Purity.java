package dev.zonelens.contract.library;

import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Callee;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Type;
import java.util.Set;

/** Which JDK methods with no model run no code of the user's and order nothing between threads. */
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

  /** The classes whose constructors neither look at a subclass's fields nor let it out. */
  private static final Set<String> QUIET_BASES =
      Set.of(
          "java.lang.Object",
          "java.lang.Enum",
          "java.lang.Record",
          "java.lang.Number",
          "java.util.AbstractCollection",
          "java.util.AbstractList",
          "java.util.AbstractSequentialList",
          "java.util.AbstractQueue",
          "java.util.AbstractSet",
          "java.util.AbstractMap",
          "java.io.InputStream",
          "java.io.OutputStream",
          "java.io.FilterInputStream",
          "java.io.FilterOutputStream",
          "java.io.Reader",
          "java.io.Writer");

  private Purity() {}

  /** Whether a call can change nothing but its receiver and the elements of its arguments. */
  public static boolean isSelfContained(Expr.Invocation call) {
    Callee callee = call.callee();
    if (callee.library().isEmpty() || EXCEPTIONS.contains(callee.name())) {
      return false;
    }
    String owner = callee.library().get(0);
    if (callee.name().equals(MemberId.CONSTRUCTOR)) {
      // A string's constructor may look up a charset by its name.
      return QUIET_BASES.contains(owner);
    }
    return VALUE_CLASSES.contains(owner)
        && call.arguments().stream()
            .map(Expr::type)
            .allMatch(type -> type.isPlain() || type.element() instanceof Type.Primitive);
  }

  /** Whether a class of the JDK is sure not to let out an instance that is being constructed. */
  public static boolean isQuietBase(ClassId base) {
    return QUIET_BASES.contains(base.qualifiedName());
  }
}
