package dev.zonelens.ir.pass.heap;

import dev.zonelens.contract.FieldFacts;
import dev.zonelens.contract.Shape;
import dev.zonelens.id.ClassId;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Variable;
import dev.zonelens.ir.tree.Field;
import dev.zonelens.ir.tree.Local;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The places and variables of one member. One path is always the same place. */
public final class Places {
  /** Past these, a value in the heap is unknown each time that it is read. */
  private static final int MAX_HEAP_PLACES = 400;

  private static final int MAX_TEMPORARY_PLACES = 200;
  private static final int MAX_DEPTH = 4;
  private static final int MARKS_PER_PLACE = 3;

  private final List<Variable> variables = new ArrayList<>();
  private final Map<Place.Step, Place> roots = new HashMap<>();
  private final List<Place> heap = new ArrayList<>();
  private final Map<Integer, Place> byVariable = new HashMap<>();
  private int marks;
  private int temporaries;

  public Variable temporary(IntType type, Origin origin, Span span) {
    return variable(type, null, origin, "", span);
  }

  private Variable variable(
      IntType type, @Nullable Shape limits, Origin origin, String name, Span span) {
    Variable variable =
        new Variable(
            variables.size(),
            type,
            limits == null ? type.min() : limits.min(),
            limits == null ? type.max() : limits.max(),
            origin,
            name,
            span);
    variables.add(variable);
    return variable;
  }

  public List<Variable> variables() {
    return variables;
  }

  /** The place whose measure a variable holds; null for a temporary. */
  public @Nullable Place of(int variable) {
    return byVariable.get(variable);
  }

  /** Every place but the locals and the temporaries themselves. */
  public List<Place> heap() {
    return heap;
  }

  public Place local(Local local, Origin origin, boolean mayBeConcurrent) {
    FieldFacts facts =
        mayBeConcurrent
            ? new FieldFacts(Set.of(FieldFacts.Trait.CONCURRENT), null, null)
            : FieldFacts.NONE;
    return create(
        null,
        new Place.Named(local),
        local.type(),
        local.name(),
        local.type().measure(),
        origin,
        facts,
        local.span());
  }

  /** A name for an object that has none. */
  public Place unnamed(Type type, Span span) {
    return create(null, new Place.Temporary(), type, "", null, Origin.CALL, FieldFacts.NONE, span);
  }

  /** What the member returns. */
  public Place result(Type type, Span span) {
    return create(
        null,
        new Place.Temporary(),
        type,
        "",
        type.measure(),
        Origin.COMPUTED,
        FieldFacts.NONE,
        span);
  }

  public Place self(ClassId owner, Type type, Span span) {
    return roots.computeIfAbsent(
        new Place.Self(owner),
        step -> create(null, step, type, "this", null, Origin.FIELD, FieldFacts.NONE, span));
  }

  /**
   * A field of a place, or a static field.
   *
   * @param text what a static field is called
   */
  public @Nullable Place field(
      @Nullable Place owner, Field field, FieldFacts facts, String text, Span span) {
    if (field.isVolatile() || field.type().isFloating() || (owner == null && !field.isStatic())) {
      return null;
    }
    Place parent = field.isStatic() ? null : owner;
    String path = parent == null ? text : extend(parent, '.' + field.name());
    return intern(
        parent,
        new Place.Member(field),
        field.type(),
        path,
        field.type().measure(),
        Origin.FIELD,
        facts,
        span);
  }

  /** An element, if its index is a constant or a local plus a constant. */
  public @Nullable Place element(Place array, Operand index, Span span) {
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
    Type type = array.type.element();
    if (type == Type.Special.UNKNOWN
        || type.isFloating()
        || offset == Integer.MIN_VALUE
        || array.variable == null) {
      return null;
    }
    Origin origin =
        local == null && array.variable.origin() == Origin.INNER_PARAMETER
            ? Origin.ELEMENT
            : originOfElement(type, array);
    return intern(
        array,
        new Place.Element(local, offset),
        type,
        extend(array, '[' + text + ']'),
        type.measure(),
        origin,
        FieldFacts.NONE,
        span);
  }

  /** Bytes and characters are input, unless they come from a table of the program's own. */
  public static Origin originOfElement(Type type, @Nullable Place array) {
    boolean isText = type == Type.Primitive.BYTE || type == Type.Primitive.CHAR;
    return isText && (array == null || !array.isInField()) ? Origin.DATA : Origin.ELEMENT;
  }

  /**
   * A number about a place, which is followed from now on; null if it has no such number.
   *
   * @param origin where it comes from, unless the place is in a field
   */
  public @Nullable Place aspect(Place parent, Place.Aspect aspect, Origin origin, Span span) {
    return switch (aspect) {
      case SIZE, ROUNDS ->
          !parent.type.isSized() || parent.facts.has(FieldFacts.Trait.CONCURRENT)
              ? null
              : intern(
                  parent,
                  aspect,
                  Type.Primitive.INT,
                  aspect == Place.Aspect.SIZE ? extend(parent, parent.type.sizeSuffix()) : "",
                  IntType.LENGTH,
                  parent.isInField() ? Origin.FIELD : origin,
                  new FieldFacts(Set.of(), parent.facts.shape(), null),
                  span);
      case LOWEST, HIGHEST -> {
        Type element = parent.type.element();
        IntType measure =
            element.family() == Type.Family.OBJECT || element.isBoolean()
                ? null
                : element.measure();
        yield measure == null
            ? null
            : intern(parent, aspect, element, "", measure, Origin.ELEMENT, FieldFacts.NONE, span);
      }
      case IS_NULL ->
          intern(
              parent,
              aspect,
              Type.Primitive.BOOLEAN,
              "",
              IntType.BOOLEAN,
              Origin.COMPUTED,
              FieldFacts.NONE,
              span);
    };
  }

  private static String extend(Place parent, String suffix) {
    return parent.text.isEmpty() ? "" : parent.text + suffix;
  }

  private @Nullable Place intern(
      @Nullable Place parent,
      Place.Step step,
      Type type,
      String text,
      @Nullable IntType measure,
      Origin origin,
      FieldFacts facts,
      Span span) {
    Map<Place.Step, Place> siblings = parent == null ? roots : parent.children;
    Place place = siblings.get(step);
    boolean isTemporary = parent != null && parent.root().step instanceof Place.Temporary;
    boolean hasRoom =
        isTemporary
            ? temporaries < MAX_TEMPORARY_PLACES
            : heap.size() - temporaries < MAX_HEAP_PLACES;
    if (place == null && hasRoom && (parent == null || parent.depth() < MAX_DEPTH)) {
      place = create(parent, step, type, text, measure, origin, facts, span);
      siblings.put(step, place);
      heap.add(place);
      temporaries += isTemporary ? 1 : 0;
      for (Place part = place; part != null; part = part.parent) {
        Place local = part.step instanceof Place.Element element ? element.index() : part;
        if (local != null && local.parent == null) {
          local.dependents.add(place);
        }
      }
    }
    return place;
  }

  private Place create(
      @Nullable Place parent,
      Place.Step step,
      Type type,
      String text,
      @Nullable IntType measure,
      Origin origin,
      FieldFacts facts,
      Span span) {
    boolean isNamed = !text.isEmpty() && type.family() != Type.Family.OBJECT;
    Variable variable =
        measure == null
            ? null
            : variable(
                measure, facts.shape(), origin, isNamed ? text + type.sizeSuffix() : "", span);
    Place place = new Place(marks, parent, step, type, text, variable, facts);
    marks += MARKS_PER_PLACE;
    if (variable != null) {
      byVariable.put(variable.id(), place);
    }
    return place;
  }
}
