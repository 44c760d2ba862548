package dev.zonelens.ir.pass.graph;

import dev.zonelens.contract.Effects;
import dev.zonelens.contract.FieldFacts;
import dev.zonelens.contract.Term;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.pass.heap.Effect;
import dev.zonelens.ir.pass.heap.Place;
import dev.zonelens.ir.pass.heap.Places;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Field;
import dev.zonelens.ir.tree.Local;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.report.Observation;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Loads and stores: locals, fields and elements. */
final class Storage {
  /** A variable, field or element whose operands have been evaluated. */
  interface Location {
    /** Reads it, with any check that reading needs. */
    Value read();

    /**
     * Stores a value, and returns the place that now holds it, if there is one.
     *
     * @param whole the assignment
     */
    @Nullable Place write(Value value, Span whole);
  }

  private final Translation cx;

  /** By the local's id; the copies of a {@code finally} block share its locals. */
  private final Map<Integer, Place> locals = new HashMap<>();

  private final Set<Place> iterated = new HashSet<>();

  Storage(Translation cx) {
    this.cx = cx;
  }

  Place placeOf(Local local) {
    return placeOf(local, Origin.COMPUTED);
  }

  private Place placeOf(Local local, Origin origin) {
    Place place = locals.get(local.id());
    if (place == null) {
      place = cx.out.places.local(local, origin, cx.usage.mayBeConcurrent(local));
      locals.put(local.id(), place);
      cx.out.places.aspect(place, Place.Aspect.SIZE, origin, local.span());
      if (!(local.type() instanceof Type.Primitive)
          && (cx.usage.isNullTested(local) || cx.calls.asksIfNull(local))) {
        cx.contents.aspect(place, Place.Aspect.IS_NULL, local.span());
      }
    }
    return place;
  }

  /** Gives some locals any values. */
  List<Place> receive(List<Local> received, Origin origin) {
    List<Place> places = new ArrayList<>();
    for (Local local : received) {
      Place place = placeOf(local, origin);
      if (place.variable != null) {
        cx.out.add(new Instruction.Havoc(place.variable, local.span()));
      }
      rebind(place, local.span());
      places.add(place);
    }
    return places;
  }

  /** Lets probes see parameters that have just been received. */
  void observe(List<Local> parameters) {
    parameters.forEach(
        local -> cx.probes.value(Observation.Kind.VALUE, Value.in(placeOf(local), local.span())));
  }

  Place assign(Local local, Value value, Span span) {
    Place place = placeOf(local);
    List<Contents.Carried> carried = cx.contents.carry(value, place.type);
    Place flag = place.child(Place.Aspect.IS_NULL);
    Operand isNull = flag == null ? null : cx.contents.numberOf(value, Term.Aspect.IS_NULL);
    isNull =
        isNull == null || isNull.isConstant()
            ? isNull
            : cx.out.temporary(IntType.BOOLEAN, isNull, span);
    if (place.variable != null) {
      cx.out.assign(place, cx.numbers.measure(value, place.variable.type()), span);
    }
    rebind(place, span);
    cx.contents.deliver(carried, place, span);
    if (flag != null && isNull != null) {
      cx.out.assign(flag, isNull, span);
    }
    if (value.isFresh()) {
      cx.out.heap.own(place);
    }
    if (value.isNotNull() && !cx.usage.isAssigned(local)) {
      cx.out.graph.mark(place.notNullMark());
    }
    return place;
  }

  private void rebind(Place local, Span span) {
    cx.out.effect(new Effect.Rebind(local), span);
    cx.out.disown(local);
    cx.out.graph.mark(local.id);
  }

  /**
   * Call before code that may run again or later, in which locals may lose sole hold of objects.
   */
  void lose(Span code) {
    cx.usage.lostIn(code).forEach(local -> cx.out.disown(locals.get(local.id())));
  }

  /** Says that a loop counts its rounds in a place; false if a loop around it already does. */
  boolean startIterating(Place rounds) {
    return iterated.add(rounds);
  }

  void stopIterating(@Nullable Place rounds) {
    iterated.remove(rounds);
  }

  /** Says that a value is used in a way that throws if it is null. */
  void dereference(Value value) {
    if (!value.isNotNull()) {
      cx.invariants.mayBeSeen();
    }
    Place place = value.place();
    if (place != null
        && place.step instanceof Place.Named named
        && !cx.usage.isAssigned(named.local())
        && cx.frame.caught.isEmpty()
        && !cx.frame.hasFinalisers()) {
      cx.out.graph.mark(place.notNullMark());
    }
  }

  /** Evaluates the operands of a variable, without yet reading or writing it. */
  Location locate(Expr.Variable variable) {
    if (variable instanceof Expr.LocalVariable name) {
      return new OfLocal(name);
    } else if (variable instanceof Expr.FieldAccess access) {
      return new OfField(access);
    }
    return variable instanceof Expr.ElementAccess access
        ? new OfElement(access)
        : new OfUnknown((Expr.Unresolved) variable);
  }

  private final class OfLocal implements Location {
    private final Expr.LocalVariable name;

    OfLocal(Expr.LocalVariable name) {
      this.name = name;
    }

    @Override
    public Value read() {
      Place place = placeOf(name.local());
      if (cx.usage.shares(name)) {
        cx.out.disown(place);
      }
      Value value = Value.in(place, name.span());
      return cx.out.graph.isMarked(place.notNullMark()) ? value.with(Value.Plain.NOT_NULL) : value;
    }

    @Override
    public Place write(Value value, Span whole) {
      return assign(name.local(), value, whole);
    }
  }

  /** A variable whose declaration is out of sight: it may be volatile, or initialise a class. */
  private final class OfUnknown implements Location {
    private final Expr.Unresolved name;

    OfUnknown(Expr.Unresolved name) {
      this.name = name;
      if (name.owner() != null) {
        cx.expressions.value(name.owner());
      }
    }

    @Override
    public Value read() {
      cx.unknownCode(name.span());
      return Value.opaque(Type.Special.UNKNOWN, name.span());
    }

    @Override
    public @Nullable Place write(Value value, Span whole) {
      cx.unknownCode(name.span());
      cx.out.effect(new Effect.NameWrite(name.name()), whole);
      return null;
    }
  }

  private final class OfField implements Location {
    private final Expr.FieldAccess access;
    private final Field field;
    private final @Nullable Supplier<Value> owner;

    OfField(Expr.FieldAccess access) {
      this.access = access;
      this.field = access.field();
      this.owner =
          access.owner() == null ? null : cx.out.hold(cx.expressions.value(access.owner()));
    }

    /** Finds the place, and does what using the field may do besides. */
    private @Nullable Place reach() {
      Value object = owner == null || field.isStatic() ? null : owner.get();
      if (object != null) {
        dereference(object);
      }
      Place parent = object == null ? null : object.place();
      Place place = cx.contents.field(parent, field, access.text(), access.span());
      if (field.isVolatile()) {
        cx.unknownCode(access.span());
      } else if (access.initialises() && (place == null || !cx.out.graph.isMarked(place.id))) {
        cx.initialise(field.id().owner(), access.span());
      }
      // Through "super" or a cast, the same text may mean another field.
      if (place != null
          && (object == null || (parent != null && parent.type.equals(object.type())))) {
        cx.probes.name(place, access.text());
        cx.out.graph.mark(place.id);
      }
      return place;
    }

    @Override
    public Value read() {
      if (field.constant() != null) {
        cx.invariants.mayBeSeen();
        return cx.expressions.constant(
            new Expr.Constant(field.constant(), false, field.type(), access.span()));
      }
      Place place = reach();
      cx.invariants.recall(place);
      return cx.contents.read(field, place, access.span());
    }

    @Override
    public @Nullable Place write(Value value, Span whole) {
      Supplier<Value> held = cx.out.hold(value);
      Place place = reach();
      cx.boundary.stored(field.id(), held.get());
      Effects effects =
          Effects.onField(
              field.id(),
              !field.isStatic()
                  && access.owner() instanceof Expr.This self
                  && self.owner().equals(cx.routine.body().owner()));

      if (place != null
          && place.parent != null
          && place.parent.step instanceof Place.Self
          && cx.out.heap.owns(place.parent)) {
        cx.out.show(effects, false);
        return store(place, held.get(), new Effect.Rebind(place), whole);
      }
      if (cx.context.factsOf(field).has(FieldFacts.Trait.BACKS_SIZE)
          || cx.context.distrustsReads()) {
        effects = effects.and(Effects.ON_BACKED_SIZES);
      }
      return store(place, held.get(), new Effect.Writes(effects), whole);
    }
  }

  /** An array and an index. The bounds are checked once, at the first read or write. */
  private final class OfElement implements Location {
    private final Expr.ElementAccess access;
    private final Supplier<Value> array;
    private final Supplier<Value> index;
    private boolean isChecked;

    OfElement(Expr.ElementAccess access) {
      this.access = access;
      array = cx.out.hold(cx.expressions.value(access.array()));
      Value position = cx.expressions.value(access.index());
      index = cx.out.hold(cx.numbers.convert(position, Type.Primitive.INT, position.span()));
    }

    private @Nullable Place check() {
      Value container = array.get();
      Value position = index.get();
      if (!isChecked) {
        dereference(container);
        cx.checks.arrayIndex(container, position, access.span());
        isChecked = true;
      }
      Place place = container.place();
      return place == null || !place.type.equals(container.type())
          ? null
          : cx.out.places.element(place, cx.numbers.measure(position, IntType.INT), access.span());
    }

    @Override
    public Value read() {
      Place place = check();
      if (place == null) {
        return anyElement(array.get(), access.span());
      }
      cx.out.graph.mark(place.id);
      return cx.contents.within(array.get(), Value.in(place, access.span()));
    }

    @Override
    public @Nullable Place write(Value value, Span whole) {
      Place place = check();
      Value container = array.get();
      if (!(access.type() instanceof Type.Primitive)) {
        // The array's own class may refuse the value.
        cx.invariants.mayBeSeen();
      }
      Effect effect = cx.contents.mutationOf(container);
      Place same =
          container.place() == null || cx.out.heap.wouldChange(effect, container.place())
              ? null
              : container.place();
      Map<Place, Operand> bounds = cx.contents.widened(same, value);
      Place written = store(place, value, effect, whole);
      bounds.forEach((bound, limit) -> cx.out.assign(bound, limit, whole));
      if (written != null) {
        cx.out.graph.mark(written.id);
      }
      return written;
    }
  }

  /** Some element of an array. */
  Value anyElement(Value array, Span span) {
    Type type = array.type().element();
    return cx.contents.within(
        array, cx.out.unknown(type, Places.originOfElement(type, array.place()), span));
  }

  /** Stores into the heap: the place, if any, takes the value, and its aliases are forgotten. */
  private @Nullable Place store(@Nullable Place place, Value value, Effect effect, Span span) {
    // The store might even change what the place's own path means.
    if (place == null || (place.parent != null && cx.out.heap.wouldChange(effect, place.parent))) {
      cx.out.effect(effect, span);
      return null;
    }
    List<Contents.Carried> carried = cx.contents.carry(value, place.type);
    if (place.variable != null) {
      cx.out.assign(place, cx.numbers.measure(value, place.variable.type()), span);
    }
    cx.out.effect(effect, place.variable == null ? List.of() : List.of(place), Set.of(), span);
    cx.contents.deliver(carried, place, span);
    return place;
  }
}
