package dev.zonelens.ir.pass.graph;

import dev.zonelens.contract.Effects;
import dev.zonelens.id.FieldId;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.GraphBuilder;
import dev.zonelens.ir.GraphBuilder.Label;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Variable;
import dev.zonelens.ir.pass.heap.Effect;
import dev.zonelens.ir.pass.heap.Heap;
import dev.zonelens.ir.pass.heap.Place;
import dev.zonelens.ir.pass.heap.Places;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes instructions and effects, and lets exceptions reach their handler. */
final class Emitter {
  private record Visible(GraphBuilder.Slot slot, Effects effects, boolean isAbrupt) {}

  final GraphBuilder graph = new GraphBuilder();
  final Places places = new Places();
  final Heap heap = new Heap(graph, places);

  private final List<Visible> visible = new ArrayList<>();
  private int lastCall = -1;
  private int lastLocalWrite = -1;
  private @Nullable Label handler;
  private boolean handlerIsBehind;

  /** Whether the code being written runs at some later time, and not as part of the member. */
  boolean isDeferred;

  void add(Instruction instruction) {
    graph.add(instruction);
  }

  void place(Label label) {
    graph.place(label);
    handlerIsBehind = true;
  }

  Operand temporary(IntType type, Operand value, Span span) {
    Variable temporary = places.temporary(type, Origin.COMPUTED, span);
    add(new Instruction.Assign(temporary, value, span));
    return Operand.of(temporary);
  }

  Variable havoc(IntType type, Origin origin, Span span) {
    Variable temporary = places.temporary(type, origin, span);
    add(new Instruction.Havoc(temporary, span));
    return temporary;
  }

  void assign(Place place, Operand value, Span span) {
    add(new Instruction.Assign(Objects.requireNonNull(place.variable), value, span));
    handlerIsBehind = true;
  }

  /** Any value of a type. */
  Value unknown(Type type, Origin origin, Span span) {
    IntType measure = type.measure();
    return measure == null || measure == IntType.BOOLEAN || type.family() == Type.Family.OBJECT
        ? Value.opaque(type, span)
        : Value.of(type, Operand.of(havoc(measure, origin, span)), span);
  }

  /** Says something that is always true of the value of one variable. */
  void refine(Variable subject, Condition condition, Span span) {
    add(
        new Instruction.Refine(
            subject, new Instruction.Assume(condition, Instruction.Reason.KNOWN, span, true)));
  }

  /** Goes on by any one of some lists of instructions; by none, if there is none. */
  void either(List<List<Instruction>> ways, Label onward) {
    for (int i = 0; i < ways.size(); i++) {
      Label next = i + 1 < ways.size() ? new Label() : null;
      if (next != null) {
        graph.fork(next);
      }
      ways.get(i).forEach(this::add);
      graph.jump(onward);
      if (next != null) {
        place(next);
      }
    }
    graph.stop();
  }

  /** Like {@link #either(List, Label)}, but the ways meet again here. */
  void either(List<List<Instruction>> ways) {
    if (ways.size() == 1) {
      ways.get(0).forEach(this::add);
    } else {
      Label end = new Label();
      either(ways, end);
      place(end);
    }
  }

  void effect(Effect effect, Span span) {
    effect(effect, List.of(), Set.of(), span);
  }

  /** See {@link Heap#add}. */
  void effect(Effect effect, List<Place> spared, Set<FieldId> suspects, Span span) {
    if (effect instanceof Effect.Writes writes) {
      if (writes.effects().equals(Effects.NONE)) {
        return;
      }
      lastCall = writes.effects().isUnknown() ? heap.now() : lastCall;
      show(writes.effects(), false);
    } else if (effect instanceof Effect.Rebind write && write.root().isLocal()) {
      lastLocalWrite = heap.now();
    }
    heap.add(effect, spared, suspects, false, span);
    handlerIsBehind = true;
  }

  /** Notes an effect for the callers. */
  void show(Effects effects, boolean isAbrupt) {
    if (!isDeferred && !effects.equals(Effects.NONE)) {
      visible.add(new Visible(graph.reserve(), effects, isAbrupt));
    }
  }

  /** Says that an exception may be thrown here, after some effects that happen only then. */
  void mayThrowAfter(List<Effect> effects, Span span) {
    for (Effect effect : effects) {
      if (effect instanceof Effect.Writes writes) {
        show(writes.effects(), handler == null);
      }
    }
    if (handler != null) {
      Label onward = new Label();
      graph.fork(onward);
      effects.forEach(effect -> heap.add(effect, List.of(), Set.of(), true, span));
      raise();
      place(onward);
    }
  }

  /** Says that what a local or temporary holds may have another name from now on. */
  void disown(@Nullable Place root) {
    handlerIsBehind |= root != null && heap.disown(root);
  }

  boolean calledSince(int moment) {
    return lastCall >= moment;
  }

  boolean wroteLocalSince(int moment) {
    return lastLocalWrite >= moment;
  }

  /** Keeps a value while other code runs. It is copied only if that code might change it. */
  Supplier<Value> hold(Value value) {
    Operand measure = value.measure();
    if (value.place() == null && (measure == null || measure.isConstant())) {
      return () -> value;
    }
    return new Held(value);
  }

  private final class Held implements Supplier<Value> {
    private final GraphBuilder.Slot slot = graph.reserve();
    private final int moment = heap.now();
    private Value value;

    Held(Value value) {
      this.value = value;
    }

    @Override
    public Value get() {
      if (moment == heap.now()) {
        return value;
      }
      Operand measure = value.measure();
      if (measure != null && !heap.isUnchanged(measure, moment)) {
        IntType type =
            measure.isVariable()
                ? places.variables().get(measure.form().variable(0)).type()
                : Objects.requireNonNullElse(value.type().measure(), measure.type());
        Variable copy = places.temporary(type, Origin.COMPUTED, value.span());
        slot.fill(new Instruction.Assign(copy, measure, value.span()));
        measure = new Operand(Operand.of(copy).form(), 0, measure.type());
      }
      Place place = heap.isUnchanged(value.place(), moment) ? value.place() : null;
      if (place == null) {
        // The object now has a name that is not followed.
        disown(value.place());
      }
      value = new Value(value.type(), measure, place, value.detail(), value.span());
      return value;
    }
  }

  /**
   * Lets the present state reach the handler. Between writes a state only narrows, so it is enough
   * to call this before the first thing that may throw after each write.
   */
  void mayThrow() {
    if (handler != null && handlerIsBehind) {
      graph.fork(handler);
      handlerIsBehind = false;
    }
  }

  /** Ends the path with an exception. */
  void raise() {
    if (handler == null) {
      graph.stop();
    } else {
      graph.jump(handler);
    }
  }

  /** Writes code whose exceptions go to a handler, or else out of sight. */
  void withHandler(@Nullable Label target, Runnable code) {
    Label outer = handler;
    handler = target;
    handlerIsBehind = true;
    mayThrow();
    code.run();
    handler = outer;
    handlerIsBehind = true;
  }

  /** What callers can see of the effects. Ask once the graph is built. */
  List<Graph.Write> writes() {
    return visible.stream()
        .map(write -> new Graph.Write(write.slot.block(), write.effects, write.isAbrupt))
        .toList();
  }
}
