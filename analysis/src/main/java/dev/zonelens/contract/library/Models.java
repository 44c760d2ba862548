package dev.zonelens.contract.library;

import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Callee;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the model of a call. */
public final class Models {
  private static final List<Model> ALL =
      ModelReader.read(
          NumberModels.TABLE + TextModels.TABLE + CollectionModels.TABLE + GuardModels.TABLE);
  private static final Map<String, List<Model>> BY_NAME = new HashMap<>();

  static {
    for (Model model : ALL) {
      BY_NAME.computeIfAbsent(model.name(), name -> new ArrayList<>()).add(model);
    }
  }

  private Models() {}

  public static List<Model> all() {
    return Collections.unmodifiableList(ALL);
  }

  /** The first model that fits a call, if it surely means a library's method. */
  public static @Nullable Model find(Expr.Invocation call) {
    Callee callee = call.callee();
    List<Model> named = callee.library().isEmpty() ? null : BY_NAME.get(callee.name());
    if (named == null) {
      return null;
    }
    List<Type> passed = new ArrayList<>();
    for (Expr argument : call.arguments()) {
      // What the overload takes tells what an argument of unknown type must be.
      Type taken =
          passed.size() < callee.parameters().size()
              ? callee.parameters().get(passed.size())
              : Type.Special.UNKNOWN;
      Type type = isSwitch(argument) ? Type.Special.UNKNOWN : argument.type();
      passed.add(type == Type.Special.UNKNOWN && taken instanceof Type.Primitive ? taken : type);
    }
    for (Model model : named) {
      // A constructor is not inherited.
      boolean isMember =
          call instanceof Expr.NewObject
              ? callee.isOn(model.owner())
              : callee.library().contains(model.owner())
                  && !model.name().equals(MemberId.CONSTRUCTOR);
      if (isMember && model.accepts(passed)) {
        return model;
      }
    }
    return null;
  }

  /** A switch takes its type from the overload, and so cannot choose it (JLS 15.28.1). */
  private static boolean isSwitch(Expr argument) {
    return argument instanceof Expr.Conditional choice
        ? isSwitch(choice.then()) || isSwitch(choice.otherwise())
        : argument instanceof Expr.SwitchValue;
  }
}
