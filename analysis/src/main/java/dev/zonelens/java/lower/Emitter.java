package dev.zonelens.java.lower;

import dev.zonelens.ir.Block;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.GraphBuilder;
import dev.zonelens.ir.GraphBuilder.Label;
import dev.zonelens.ir.GraphBuilder.Slot;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Variable;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes instructions. Which variables an effect invalidates is settled at the end, since a loop
 * may read a place that is first mentioned further down.
 */
final class Emitter {
  /** Past this many effects, a held value is copied without asking whether it needs to be. */
  private static final int MAX_SCAN = 64;

  private record Pending(
      Slot slot, Effect effect, @Nullable Variable spared, Predicate<Place> suspect, Span span) {}

  final GraphBuilder graph = new GraphBuilder();
  final Variables variables = new Variables();
  final Places places = new Places(variables);

  private final List<Pending> effects = new ArrayList<>();
  private int lastCall = -1;
  private int lastLocalWrite = -1;
  private @Nullable Label handler;
  private boolean handlerIsBehind;

  void add(Instruction instruction) {
    graph.add(instruction);
  }

  void place(Label label) {
    graph.place(label);
    handlerIsBehind = true;
  }

  Operand temporary(IntType type, Operand value, Span span) {
    Variable temporary = variables.temporary(type, Origin.COMPUTED, span);
    add(new Instruction.Assign(temporary, value, span));
    return Operand.of(temporary);
  }

  Variable havoc(IntType type, Origin origin, Span span) {
    Variable temporary = variables.temporary(type, origin, span);
    add(new Instruction.Havoc(temporary, span));
    return temporary;
  }

  /** Any value of a type. */
  Value unknown(JavaType type, Origin origin, Span span) {
    IntType measure = Value.measureOf(type);
    return measure == null || measure == IntType.BOOLEAN
        ? Value.opaque(type, span)
        : Value.of(type, Operand.of(havoc(measure, origin, span)), span);
  }

  /** Says something that is always true of the value of one variable. */
  void refine(Variable subject, Condition condition, Span span) {
    add(
        new Instruction.Refine(
            subject, new Instruction.Assume(condition, Instruction.Reason.KNOWN, span, true)));
  }

  void effect(Effect effect, Span span) {
    effect(effect, null, span);
  }

  /** An effect that leaves alone one variable, which has just been given its new value. */
  void effect(Effect effect, @Nullable Variable spared, Span span) {
    log(new Pending(graph.reserve(), effect, spared, place -> false, span));
  }

  /** Unknown code runs, and may throw. */
  void call(Span span) {
    call(place -> false, span);
  }

  /** A method runs that is seen to assign the suspect places. */
  void call(Predicate<Place> suspect, Span span) {
    lastCall = now();
    log(new Pending(graph.reserve(), Effect.General.CALL, null, suspect, span));
    mayThrow();
  }

  private void log(Pending pending) {
    if (pending.effect instanceof Effect.LocalWrite) {
      lastLocalWrite = now();
    }
    effects.add(pending);
    handlerIsBehind = true;
  }

  /** A moment to compare later effects with. */
  int now() {
    return effects.size();
  }

  boolean calledSince(int moment) {
    return lastCall >= moment;
  }

  boolean wroteLocalSince(int moment) {
    return lastLocalWrite >= moment;
  }

  /** Whether an operand still has the value that it had at a moment. */
  boolean isUnchanged(Operand operand, int moment) {
    for (int term = 0; term < operand.form().size(); term++) {
      if (!isUnchanged(places.of(operand.form().variable(term)), moment)) {
        return false;
      }
    }
    return true;
  }

  private boolean isUnchanged(@Nullable Place place, int moment) {
    if (place == null) {
      return true;
    }
    boolean unchanged = now() - moment <= MAX_SCAN;
    for (int i = moment; unchanged && i < now(); i++) {
      unchanged = !effects.get(i).effect.changes(place);
    }
    return unchanged;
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
    private final Slot slot = graph.reserve();
    private final int moment = now();
    private Value value;

    Held(Value value) {
      this.value = value;
    }

    @Override
    public Value get() {
      if (moment == now()) {
        return value;
      }
      Operand measure = value.measure();
      if (measure != null && !isUnchanged(measure, moment)) {
        IntType type = Objects.requireNonNullElse(Value.measureOf(value.type()), measure.type());
        Variable copy = variables.temporary(type, Origin.COMPUTED, value.span());
        slot.fill(new Instruction.Assign(copy, measure, value.span()));
        measure = Operand.of(copy);
      }
      Place place = isUnchanged(value.place(), moment) ? value.place() : null;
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

  /** Lowers code whose exceptions go to a handler, or else out of sight. */
  void withHandler(@Nullable Label target, Runnable code) {
    Label outer = handler;
    handler = target;
    handlerIsBehind = true;
    mayThrow();
    code.run();
    handler = outer;
    handlerIsBehind = true;
  }

  List<Block> finish() {
    for (Pending pending : effects) {
      BitSet changed = places.changedBy(pending.effect);
      if (pending.spared != null && changed.get(pending.spared.id())) {
        changed = (BitSet) changed.clone();
        changed.clear(pending.spared.id());
      }
      if (!changed.isEmpty()) {
        BitSet suspects = new BitSet(0);
        for (int id = changed.nextSetBit(0); id >= 0; id = changed.nextSetBit(id + 1)) {
          if (pending.suspect.test(Objects.requireNonNull(places.of(id)))) {
            suspects.set(id);
          }
        }
        pending.slot.fill(new Instruction.Invalidate(changed, suspects, pending.span));
      }
    }
    return graph.build();
  }
}
