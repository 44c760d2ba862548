package dev.zonelens.example.run;

import dev.zonelens.example.value.Calculator;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Special;
import dev.zonelens.example.value.Unknown;
import dev.zonelens.ir.tree.BinaryOperator;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Local;
import dev.zonelens.ir.tree.Stmt;
import dev.zonelens.ir.tree.TypeTest;
import java.util.List;

/** Matches values against patterns and the labels of a switch. */
final class Patterns {
  private final Machine machine;
  private final Frame frame;
  private final Expressions expressions;

  Patterns(Machine machine, Frame frame, Expressions expressions) {
    this.machine = machine;
    this.frame = frame;
    this.expressions = expressions;
  }

  /** Tests the value of an expression, and binds it if it matches. */
  boolean matches(TypeTest pattern, Expr operand, Object value) {
    if (!machine.types.isInstance(value, pattern.type())) {
      return false;
    } else if (pattern.isRecord()) {
      throw new Unknown("a record pattern");
    }
    for (Local binding : pattern.bindings()) {
      frame.set(binding, value);
      machine.observer.bound(frame, binding, operand, binding.span());
    }
    return true;
  }

  /** The position of the entry that a switch takes, or the number of entries if it takes none. */
  int caseOf(Stmt.Switch choice) {
    Object value = expressions.value(choice.selector());
    List<Stmt.Case> cases = choice.cases();
    machine.fuel.burnElements(cases.size());
    int fallback = cases.size();
    for (int i = 0; i < cases.size(); i++) {
      Stmt.Case entry = cases.get(i);
      if (takes(entry, choice.selector(), value)) {
        return i;
      }
      fallback = entry.isDefault() ? i : fallback;
    }
    machine.dereference(value, frame, choice.selector());
    return fallback;
  }

  private boolean takes(Stmt.Case entry, Expr selector, Object value) {
    for (Expr label : entry.constants()) {
      if (isLabelOf(label, value)) {
        machine.observer.evaluated(frame, label, value);
        return true;
      }
    }
    Expr guard = entry.guard();
    return entry.patterns().stream().anyMatch(pattern -> matches(pattern, selector, value))
        && (guard == null || expressions.holds(guard));
  }

  private static boolean isLabelOf(Expr label, Object value) {
    if (label instanceof Expr.FieldAccess constant && value != Special.OPAQUE) {
      String name = constant.field().name();
      return value instanceof Instance instance
          ? instance.type.outline.constants().indexOf(name) == instance.ordinal
          : value instanceof Enum<?> real && real.name().equals(name);
    } else if (label instanceof Expr.Constant constant && value != Special.OPAQUE) {
      Object wanted = Special.orNull(constant.value());
      return (Primitives.of(wanted) == null || value == Special.NULL)
          ? wanted.equals(value)
          : Primitives.isTrue(Calculator.binary(BinaryOperator.EQUAL, wanted, value));
    }
    throw new Unknown("a label of a switch");
  }
}
