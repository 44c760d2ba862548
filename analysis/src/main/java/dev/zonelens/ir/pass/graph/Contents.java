package dev.zonelens.ir.pass.graph;

import dev.zonelens.contract.Context;
import dev.zonelens.contract.Effects;
import dev.zonelens.contract.FieldFacts;
import dev.zonelens.contract.Shape;
import dev.zonelens.contract.Term;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Operator;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Variable;
import dev.zonelens.ir.pass.heap.Effect;
import dev.zonelens.ir.pass.heap.Place;
import dev.zonelens.ir.tree.Field;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is followed of an object besides its measure: its size, its fields and its elements. */
final class Contents {
  /** How many fields deep the facts of an object go with it to a new name. */
  private static final int MAX_COPY_DEPTH = 2;

  /** A number of an object that is about to get a new name. */
  record Carried(List<Place.Step> path, Operand value) {}

  private final Emitter out;
  private final Numbers numbers;
  private final Context context;

  /** Whether the instance may still be under construction, and its fields null. */
  private final boolean isEarly;

  Contents(Emitter out, Numbers numbers, Context context, boolean isEarly) {
    this.isEarly = isEarly;
    this.out = out;
    this.numbers = numbers;
    this.context = context;
  }

  /** A value in a place of its own, of which nothing is known yet. */
  Value unnamed(Value value) {
    Place place = out.places.unnamed(value.type(), value.span());
    out.effect(new Effect.Rebind(place), value.span());
    if (value.isFresh()) {
      out.heap.own(place);
    }
    return new Value(value.type(), value.measure(), place, value.detail(), value.span());
  }

  @Nullable Place field(@Nullable Place owner, Field field, String staticText, Span span) {
    return out.places.field(owner, field, context.factsOf(field), staticText, span);
  }

  /** The value of a field, which is in a place if it has one. */
  Value read(Field field, @Nullable Place place, Span span) {
    FieldFacts facts = context.factsOf(field);
    Shape shape = facts.shape();
    Value value =
        place == null ? out.unknown(field.type(), Origin.FIELD, span) : Value.in(place, span);
    if (place == null) {
      confine(value, shape);
    }
    if (shape != null && shape.element() != null) {
      return value.with(new Value.Table(shape.element()));
    }
    boolean isNotNull = !isEarly && facts.has(FieldFacts.Trait.NOT_NULL);
    if (facts.has(FieldFacts.Trait.OWNED)) {
      return value.with(new Value.Owned(field.id(), isNotNull));
    }
    return isNotNull ? value.with(Value.Plain.NOT_NULL) : value;
  }

  /** A change to the elements or the size of an object. */
  Effect mutationOf(Value container) {
    Effect effect =
        container.detail() instanceof Value.Owned owned
            ? new Effect.Writes(Effects.onContentsOf(owned.field()))
            : out.heap.mutationOf(container.place(), container.type());
    return effect instanceof Effect.Writes writes && context.distrustsReads()
        ? new Effect.Writes(writes.effects().and(Effects.ON_BACKED_SIZES))
        : effect;
  }

  /** The place of a value's size, if it has one that is followed. */
  @Nullable Place size(Value value) {
    Place place = value.place();
    // An override may give "this" another size than "super" has.
    return place == null
            || place.type.family() != value.type().family()
            || (place.step instanceof Place.Self && !place.type.equals(value.type()))
        ? null
        : aspect(place, Place.Aspect.SIZE, value.span());
  }

  @Nullable Place aspect(Place parent, Place.Aspect aspect, Span span) {
    Origin origin = parent.isLocal() ? Origin.COMPUTED : Origin.CALL;
    return out.places.aspect(parent, aspect, origin, span);
  }

  /** A number of a value, if it is followed. */
  @Nullable Operand numberOf(Value value, Term.Aspect aspect) {
    Place place = value.place();
    Place holder =
        switch (aspect) {
          case MEASURE -> value.type().isSized() && value.measure() == null ? size(value) : null;
          case LOWEST -> place == null ? null : aspect(place, Place.Aspect.LOWEST, value.span());
          case HIGHEST -> place == null ? null : aspect(place, Place.Aspect.HIGHEST, value.span());
          case IS_NULL -> place == null ? null : place.child(Place.Aspect.IS_NULL);
        };
    if (aspect == Term.Aspect.IS_NULL && (value.isNotNull() || value.type() == Type.Special.NULL)) {
      return Operand.of(value.isNotNull() ? 0 : 1);
    }
    return holder != null
        ? holder.measure()
        : aspect == Term.Aspect.MEASURE ? value.measure() : null;
  }

  /** Reads what is known inside a value, before an assignment makes its own path mean another. */
  List<Carried> carry(Value value, Type target) {
    return carry(
        value,
        target,
        value.place() != null && value.place().step instanceof Place.Temporary
            ? MAX_COPY_DEPTH
            : 0);
  }

  /** Like {@link #carry(Value, Type)}, with the fields of an object that has a name too. */
  List<Carried> carryAll(Value value, Type target) {
    return carry(value, target, MAX_COPY_DEPTH);
  }

  private List<Carried> carry(Value value, Type target, int depth) {
    List<Carried> carried = new ArrayList<>(0);
    if (value.detail() instanceof Value.Filled filled && target.equals(value.type())) {
      carried.add(new Carried(List.of(Place.Aspect.LOWEST), filled.low()));
      carried.add(new Carried(List.of(Place.Aspect.HIGHEST), filled.high()));
    }
    boolean isSameKind =
        target.family() == value.type().family()
            || (target.family() == Type.Family.TEXT && value.type().isString());
    Operand size = target.isSized() && isSameKind ? numberOf(value, Term.Aspect.MEASURE) : null;
    if (size != null) {
      carried.add(
          new Carried(
              List.of(Place.Aspect.SIZE), out.temporary(IntType.LENGTH, size, value.span())));
    }
    Place place = value.place();
    if (place != null
        && !target.isSized()
        && (target.equals(place.type) || !(place.type instanceof Type.Array))) {
      carry(place, List.of(), depth, value.span(), carried);
    }
    return carried;
  }

  private void carry(
      Place from, List<Place.Step> path, int depth, Span span, List<Carried> carried) {
    for (Place child : from.children()) {
      boolean isField = child.step instanceof Place.Member && depth > 0;
      boolean isBound = child.step == Place.Aspect.LOWEST || child.step == Place.Aspect.HIGHEST;
      if (isField || isBound || (child.step == Place.Aspect.SIZE && !path.isEmpty())) {
        List<Place.Step> longer = Stream.concat(path.stream(), Stream.of(child.step)).toList();
        if (child.variable != null) {
          carried.add(
              new Carried(longer, out.temporary(child.variable.type(), child.measure(), span)));
        }
        carry(child, longer, depth - 1, span, carried);
      }
    }
  }

  /** Gives what was carried to the place that has just been assigned. */
  void deliver(List<Carried> carried, Place target, Span span) {
    for (Carried fact : carried) {
      Place place = target;
      for (Place.Step step : fact.path) {
        if (place != null) {
          place =
              step instanceof Place.Member member
                  ? field(place, member.field(), "", span)
                  : aspect(place, (Place.Aspect) step, span);
        }
      }
      if (place != null) {
        out.assign(place, fact.value, span);
      }
    }
  }

  /** Adds to an element that has just been read what is known of all those of its array. */
  Value within(Value array, Value element) {
    Place place = array.place();
    if (array.detail() instanceof Value.Table table) {
      confine(element, table.element());
      Shape inner = table.element().element();
      return inner == null ? element : element.with(new Value.Table(inner));
    } else if (array.detail() instanceof Value.Filled filled) {
      confine(element, filled.low(), filled.high());
    } else if (place != null && place.type.equals(array.type())) {
      Place low = place.child(Place.Aspect.LOWEST);
      Place high = place.child(Place.Aspect.HIGHEST);
      confine(element, low == null ? null : low.measure(), high == null ? null : high.measure());
    }
    return element;
  }

  /** The bounds on an array's elements once it has one more, each with its place. */
  Map<Place, Operand> widened(@Nullable Place array, Value stored) {
    Map<Place, Operand> bounds = new LinkedHashMap<>();
    for (Place.Aspect aspect :
        array == null
            ? List.<Place.Aspect>of()
            : List.of(Place.Aspect.LOWEST, Place.Aspect.HIGHEST)) {
      Place bound = Objects.requireNonNull(array).child(aspect);
      if (bound != null && bound.variable != null) {
        IntType type = bound.variable.type();
        Operator operator = aspect == Place.Aspect.LOWEST ? Operator.MIN : Operator.MAX;
        bounds.put(
            bound,
            numbers.compute(
                operator,
                bound.measure(),
                numbers.cast(stored, type),
                type.promoted(),
                stored.span()));
      }
    }
    return bounds;
  }

  /** Says that a value that has just been read has a shape. */
  void confine(Value value, @Nullable Shape shape) {
    if (shape != null) {
      confine(value, Operand.of(shape.min()), Operand.of(shape.max()));
    }
  }

  /** Says that a call's result is at most a limit, which it really reaches. */
  void limit(Value result, long limit) {
    Operand measure = result.measure();
    if (measure != null && measure.isVariable()) {
      Condition bound = Condition.atMost(measure, Operand.of(limit));
      out.add(
          new Instruction.Refine(
              numbers.variableOf(measure),
              new Instruction.Assume(bound, Instruction.Reason.RESULT, result.span(), true)));
    }
  }

  private void confine(Value value, @Nullable Operand low, @Nullable Operand high) {
    Operand measure = value.measure();
    if (measure != null && measure.isVariable()) {
      Variable variable = numbers.variableOf(measure);
      if (low != null) {
        out.refine(variable, Condition.atMost(low, measure), value.span());
      }
      if (high != null) {
        out.refine(variable, Condition.atMost(measure, high), value.span());
      }
    }
  }
}
