package dev.zonelens.ir.pass.heap;

import dev.zonelens.contract.FieldFacts;
import dev.zonelens.id.ClassId;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Variable;
import dev.zonelens.ir.tree.Field;
import dev.zonelens.ir.tree.Local;
import dev.zonelens.ir.tree.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Somewhere that holds a value and can be named again: {@code i}, {@code this.rows[i]}. Its
 * variable has the measure of whatever that name means now.
 */
public final class Place {
  /** The last step of a place's path. */
  public sealed interface Step {}

  /** A local variable or parameter. */
  public record Named(Local local) implements Step {}

  /** An object that an expression has just given. */
  public record Temporary() implements Step {}

  /** The instance of an enclosing class. */
  public record Self(ClassId owner) implements Step {}

  /** A field of the parent, or a static field if there is no parent. */
  public record Member(Field field) implements Step {}

  /** The element of the parent at {@code index + offset}; without an index, at the offset. */
  public record Element(@Nullable Place index, long offset) implements Step {}

  /** Numbers about the parent that no variable of the program holds. */
  public enum Aspect implements Step {
    SIZE,
    /** How many rounds a loop over the parent has, if nothing changes the parent from now on. */
    ROUNDS,
    /** At most the measure of every element. */
    LOWEST,
    /** At least the measure of every element. */
    HIGHEST,
    /** 1 if a local is null. */
    IS_NULL
  }

  /** Its number, which is also the mark that says it has been named on every path. */
  public final int id;

  public final @Nullable Place parent;
  public final Step step;
  public final Type type;
  public final String text;
  public final @Nullable Variable variable;

  /** What is always true of it, if it is a field; for a local, whether it may be concurrent. */
  public final FieldFacts facts;

  final Map<Step, Place> children = new LinkedHashMap<>(0);

  /** For a local, the places whose paths mention it. */
  final List<Place> dependents = new ArrayList<>(0);

  Place(
      int id,
      @Nullable Place parent,
      Step step,
      Type type,
      String text,
      @Nullable Variable variable,
      FieldFacts facts) {
    this.id = id;
    this.parent = parent;
    this.step = step;
    this.type = type;
    this.text = text;
    this.variable = variable;
    this.facts = facts;
  }

  public @Nullable Place child(Step last) {
    return children.get(last);
  }

  public List<Place> children() {
    return List.copyOf(children.values());
  }

  public Operand measure() {
    return Operand.of(Objects.requireNonNull(variable));
  }

  /** What keeps every index on its path in range. */
  public List<Condition> existence() {
    List<Condition> conditions = new ArrayList<>(0);
    for (Place part = this; part.parent != null; part = part.parent) {
      if (part.step instanceof Element element) {
        Operand index =
            (element.index == null ? Operand.ZERO : element.index.measure()).plus(element.offset);
        conditions.add(Condition.atMost(Operand.ZERO, index));
        conditions.add(Condition.less(index, part.parent.measure()));
      }
    }
    return conditions;
  }

  public boolean isLocal() {
    return step instanceof Named;
  }

  public Place root() {
    return parent == null ? this : parent.root();
  }

  public boolean isInField() {
    return step instanceof Member || (parent != null && parent.isInField());
  }

  int depth() {
    return parent == null ? 0 : parent.depth() + 1;
  }

  /** The mark that says that this local or temporary is the only name of its object. */
  int ownerMark() {
    return id + 1;
  }

  /** The mark that says that this local has been seen not to be null. */
  public int notNullMark() {
    return id + 2;
  }
}
