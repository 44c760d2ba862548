package dev.zonelens.java.lower;

import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Variable;
import dev.zonelens.java.symbols.FieldSymbol;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.SourceClass;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Somewhere that holds a value and can be named again: {@code i}, {@code this.rows[i]}. Its
 * variable has the measure of whatever that name means now.
 */
final class Place {
  /** The last step of a place's path. */
  sealed interface Step {}

  /** A local variable or parameter. */
  record Named(Local local) implements Step {}

  /** The instance of an enclosing class. */
  record Self(SourceClass owner) implements Step {}

  /**
   * A field of the parent, or a static field if there is no parent.
   *
   * @param isStable whether no call can change it
   */
  record Field(FieldSymbol symbol, boolean isStable) implements Step {}

  /** The element of the parent at {@code index + offset}; without an index, at the offset. */
  record Element(@Nullable Place index, long offset) implements Step {}

  /** Numbers about the parent that no variable of the program holds. */
  enum Aspect implements Step {
    BUILDER_LENGTH,
    /** At most the measure of every element. */
    LOWEST,
    /** At least the measure of every element. */
    HIGHEST
  }

  /** Its number, which is also the mark that says it has been used on every path. */
  final int id;

  final @Nullable Place parent;
  final Step step;
  final JavaType type;
  final String text;
  final @Nullable Variable variable;

  /** For a local, the places whose paths mention it. */
  final List<Place> dependents = new ArrayList<>(0);

  Place(
      int id,
      @Nullable Place parent,
      Step step,
      JavaType type,
      String text,
      @Nullable Variable variable) {
    this.id = id;
    this.parent = parent;
    this.step = step;
    this.type = type;
    this.text = text;
    this.variable = variable;
  }

  Value read(Span span) {
    return new Value(
        type, variable == null ? null : Operand.of(variable), this, Value.Plain.NONE, span);
  }

  /** What keeps every index on its path in range. */
  List<Condition> existence() {
    List<Condition> conditions = new ArrayList<>(0);
    for (Place part = this; part.parent != null; part = part.parent) {
      if (part.step instanceof Element element) {
        Operand base = element.index == null ? Operand.ZERO : element.index.measure();
        Operand index = base.plus(element.offset);
        conditions.add(Condition.atMost(Operand.ZERO, index));
        conditions.add(Condition.less(index, part.parent.measure()));
      }
    }
    return conditions;
  }

  private Operand measure() {
    return Operand.of(Objects.requireNonNull(variable));
  }

  boolean isLocal() {
    return step instanceof Named;
  }

  boolean isInField() {
    return step instanceof Field || (parent != null && parent.isInField());
  }

  int depth() {
    return parent == null ? 0 : parent.depth() + 1;
  }
}
