package dev.zonelens.java.lower;

import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Variable;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.SourceClass;
import dev.zonelens.text.Span;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The places of one member. One path is always the same place. */
final class Places {
  /** Past these, a value in the heap is unknown each time that it is read. */
  private static final int MAX_HEAP_PLACES = 400;

  private static final int MAX_DEPTH = 4;

  private record Path(@Nullable Place parent, Place.Step step) {}

  private final Variables variables;
  private final Map<Path, Place> heap = new LinkedHashMap<>();
  private final Map<Integer, Place> byVariable = new HashMap<>();
  private final Map<Effect, BitSet> changed = new HashMap<>();
  private int count;

  Places(Variables variables) {
    this.variables = variables;
  }

  Place local(Local local, JavaType type, Origin origin, Span span) {
    return create(null, new Place.Named(local), type, local.name, origin, null, span);
  }

  @Nullable Place self(SourceClass owner, Span span) {
    return intern(null, new Place.Self(owner), owner.type(), "this", Origin.FIELD, null, span);
  }

  /** A field of a place, or a static field; {@code text} is its whole path. */
  @Nullable Place field(
      @Nullable Place owner, Place.Field field, @Nullable Shape shape, String text, Span span) {
    return intern(owner, field, field.symbol().type(), text, Origin.FIELD, shape, span);
  }

  /** An element, if its index is a constant or a local plus a constant. */
  @Nullable Place element(Place array, Operand index, Span span) {
    Place local = index.form().isVariable() ? of(index.form().variable(0)) : null;
    long offset = index.constant();
    String text;
    if (index.isConstant()) {
      text = Long.toString(offset);
    } else if (local != null && local.isLocal() && local.type.isIntegral()) {
      text =
          offset == 0 ? local.text : local.text + (offset < 0 ? " - " + -offset : " + " + offset);
    } else {
      return null;
    }
    JavaType type = array.type.element();
    return type == JavaType.UNKNOWN || type.isFloating() || offset == Integer.MIN_VALUE
        ? null
        : intern(
            array,
            new Place.Element(local, offset),
            type,
            array.text + '[' + text + ']',
            local == null && isInnerParameter(array)
                ? Origin.ELEMENT
                : originOfElement(type, array),
            null,
            span);
  }

  private static boolean isInnerParameter(Place array) {
    return array.variable != null && array.variable.origin() == Origin.INNER_PARAMETER;
  }

  /** Bytes and characters are input, unless they come from a table of the program's own. */
  static Origin originOfElement(JavaType type, @Nullable Place array) {
    boolean isText = type == JavaType.Primitive.BYTE || type == JavaType.Primitive.CHAR;
    return isText && (array == null || !array.isInField()) ? Origin.DATA : Origin.ELEMENT;
  }

  @Nullable Place builderLength(Place builder, Span span) {
    Shape length = new Shape(0, Integer.MAX_VALUE, null);
    String text = builder.text + ".length()";
    return intern(
        builder,
        Place.Aspect.BUILDER_LENGTH,
        JavaType.Primitive.INT,
        text,
        Origin.CALL,
        length,
        span);
  }

  /** A bound on the elements of an array, which is followed from now on. */
  @Nullable Place elementBound(Place array, Place.Aspect bound, Span span) {
    return intern(array, bound, array.type.element(), "", Origin.COMPUTED, null, span);
  }

  /** A mark for the graph that no place uses. */
  int newMark() {
    return count++;
  }

  @Nullable Place existing(@Nullable Place parent, Place.Step step) {
    return heap.get(new Path(parent, step));
  }

  /** The place whose measure a variable holds; null for a temporary. */
  @Nullable Place of(int variable) {
    return byVariable.get(variable);
  }

  Collection<Place> heap() {
    return heap.values();
  }

  /** The variables that an effect invalidates. Ask only once every place is known. */
  BitSet changedBy(Effect effect) {
    return changed.computeIfAbsent(effect, this::findChanged);
  }

  private BitSet findChanged(Effect effect) {
    BitSet found = new BitSet();
    for (Place place :
        effect instanceof Effect.LocalWrite write ? write.local().dependents : heap()) {
      if (place.variable != null && effect.changes(place)) {
        found.set(place.variable.id());
      }
    }
    return found;
  }

  private @Nullable Place intern(
      @Nullable Place parent,
      Place.Step step,
      JavaType type,
      String text,
      Origin origin,
      @Nullable Shape shape,
      Span span) {
    Place place = existing(parent, step);
    if (place == null
        && heap.size() < MAX_HEAP_PLACES
        && (parent == null || parent.depth() < MAX_DEPTH)) {
      place = create(parent, step, type, text, origin, shape, span);
      heap.put(new Path(parent, step), place);
      for (Place part = place; part != null; part = part.parent) {
        Place local = part.step instanceof Place.Element element ? element.index() : part;
        if (local != null && local.isLocal()) {
          local.dependents.add(place);
        }
      }
    }
    return place;
  }

  private Place create(
      @Nullable Place parent,
      Place.Step step,
      JavaType type,
      String text,
      Origin origin,
      @Nullable Shape shape,
      Span span) {
    IntType measure = step instanceof Place.Self ? null : Value.measureOf(type);
    String name = text.isEmpty() ? "" : Value.measureText(text, type);
    Variable variable = measure == null ? null : variables.add(measure, shape, origin, name, span);
    Place place = new Place(newMark(), parent, step, type, text, variable);
    if (variable != null) {
      byVariable.put(variable.id(), place);
    }
    return place;
  }
}
