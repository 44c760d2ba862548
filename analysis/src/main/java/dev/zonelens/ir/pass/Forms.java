package dev.zonelens.ir.pass;

import dev.zonelens.contract.library.Model;
import dev.zonelens.contract.library.Models;
import dev.zonelens.ir.tree.Callee;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.report.CheckKind;
import org.jspecify.annotations.Nullable;

/** What the form of an expression says of it. */
public final class Forms {
  private Forms() {}

  /** Whether it is an array, or a plain collection or builder, that no other code has seen. */
  public static boolean isFresh(Expr value) {
    if (value instanceof Expr.Conditional choice) {
      return isFresh(choice.then()) && isFresh(choice.otherwise());
    } else if (value instanceof Expr.Invocation call) {
      Model model = Models.find(call);
      return isArrayClone(call) || (model != null && model.has(Model.Trait.FRESH));
    }
    return value instanceof Expr.NewArray || value instanceof Expr.ArrayOf;
  }

  public static boolean isArrayClone(Expr.Invocation invocation) {
    return invocation instanceof Expr.Call call
        && call.receiver() != null
        && call.receiver().type() instanceof Type.Array
        && call.callee().name().equals("clone");
  }

  /** Whether it is a collection that is made to be shared between threads. */
  static boolean isConcurrent(Expr value) {
    return value.type().family() == Type.Family.CONCURRENT
        || (value instanceof Expr.Call call
            && call.callee().isOn("java.util.Collections")
            && (call.callee().name().startsWith("synchronized")
                || call.callee().name().equals("newSetFromMap")));
  }

  /** Its exact class; unknown unless it is a creation. */
  static Type classOf(Expr value) {
    return value instanceof Expr.NewObject ? value.type() : Type.Special.UNKNOWN;
  }

  /** The kind of check that a call is if it means the JDK's method of its name, as it may. */
  public static @Nullable CheckKind unseenCheckOf(Expr.Call call) {
    int arity = call.arguments().size();
    return call.callee().dispatch() != Callee.Dispatch.UNSEEN
        ? null
        : switch (call.callee().name()) {
          case "charAt" -> arity == 1 ? CheckKind.STRING_INDEX : null;
          case "substring" ->
              call.receiver() != null && call.callee().owner() == null
                  ? CheckKind.STRING_INDEX
                  : null;
          case "floorDiv", "floorMod" ->
              arity == 2 && call.callee().owner() == null ? CheckKind.DIVISION : null;
          default -> null;
        };
  }
}
