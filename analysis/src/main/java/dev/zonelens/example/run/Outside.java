package dev.zonelens.example.run;

import dev.zonelens.example.jdk.Library;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Special;
import dev.zonelens.ir.tree.Callee;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Type;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for files, the console, the environment and chance, so that a number read from them can
 * be followed to where it is used. Nothing is read: a call out there gives an opaque value that is
 * taken to be present, and parsing one gives a set number. A run that needs this is
 * <em>staged</em>. It may happen, but no example can make it happen.
 */
final class Outside {
  private static final Set<String> PARSERS =
      Set.of(
          "java.lang.Integer.parseInt",
          "java.lang.Integer.valueOf",
          "java.lang.Long.parseLong",
          "java.lang.Long.valueOf",
          "java.lang.Short.parseShort");
  private static final Set<String> READERS =
      Set.of("java.util.Scanner", "java.util.Random", "java.io.DataInput");

  private static final Set<String> READS = Set.of("nextInt", "nextLong", "readInt", "readLong");

  int number;
  boolean isStaged;

  /** How many initialisers are running. Their fields go opaque instead, which stages nothing. */
  int initialisers;

  /** Whether an opaque value is compared with null, which it is then taken not to be. */
  boolean isPresent(Object left, Object right) {
    return left == Special.OPAQUE && right == Special.NULL && stage();
  }

  /** The staged result of a call; null if the call is not one to the outside. */
  @Nullable Object call(@Nullable Object receiver, Expr.Invocation call, List<Object> arguments) {
    Callee callee = call.callee();
    boolean isOnOpaque = receiver == Special.OPAQUE;
    if (receiver != null && !isOnOpaque && !Library.isStandIn(receiver)) {
      return null;
    } else if (isNumber(call, arguments)) {
      return stage() ? Primitives.convert(number, call.type()) : null;
    }
    // Code that is not followed could change an object, and a static command could reject or exit.
    boolean isOutside =
        isOnOpaque
            || (receiver == null
                && !callee.library().isEmpty()
                && call.type() != Type.Primitive.VOID
                && callee.library().get(0).startsWith("java.")
                && Library.looksOutside(callee.library().get(0), callee.name(), arguments));
    return isOutside
            && callee.method() == null
            && arguments.stream().allMatch(Outside::isInert)
            && stage()
        ? Special.OPAQUE
        : null;
  }

  private static boolean isNumber(Expr.Invocation call, List<Object> arguments) {
    Callee callee = call.callee();
    if (callee.library().isEmpty()) {
      return false;
    } else if (arguments.isEmpty()) {
      return READS.contains(callee.name()) && callee.library().stream().anyMatch(READERS::contains);
    }
    return arguments.get(0) == Special.OPAQUE
        && call.arguments().get(0).type().unboxed() == null
        && PARSERS.contains(callee.library().get(0) + '.' + callee.name());
  }

  private static boolean isInert(Object value) {
    return value instanceof Special
        || value instanceof String
        || value instanceof Fault
        || value instanceof java.nio.charset.Charset
        || value instanceof Number;
  }

  private boolean stage() {
    isStaged |= initialisers == 0;
    return initialisers == 0;
  }
}
