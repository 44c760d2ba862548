package dev.zonelens.ir.pass.graph;

import dev.zonelens.contract.FieldFacts;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.GraphBuilder.Label;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Variable;
import dev.zonelens.ir.pass.heap.Place;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.Stmt;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.report.Observation;
import dev.zonelens.text.Span;
import org.jspecify.annotations.Nullable;

/** One loop, of any of the four kinds. */
final class Loop {
  private final Translation cx;
  private final Stmt.Round round;
  private final Span whole;
  private final Label head = new Label();
  private final Label end;

  /** The place in which it counts the rounds over a collection. */
  private @Nullable Place iterated;

  Loop(Translation cx, Stmt.Round round, Span whole) {
    this.cx = cx;
    this.round = round;
    this.whole = whole;
    this.end = cx.frame.open(round.end());
  }

  void tested(Stmt.Loop loop) {
    open();
    if (!loop.testsFirst()) {
      body();
    }
    cx.probes.state(Observation.Kind.LOOP_HEAD, round.header());
    if (loop.test() != null) {
      Label again = new Label();
      cx.conditions.branch(loop.test(), again, end, Instruction.Reason.LOOP);
      cx.out.place(again);
    }
    if (loop.testsFirst()) {
      body();
      loop.updates().forEach(cx.expressions::discard);
    }
    close();
  }

  void each(Stmt.ForEach loop) {
    Value source = cx.expressions.value(loop.source());
    cx.storage.dereference(source);
    Span span = source.span();
    Operand rounds =
        source.type() instanceof Type.Array
            ? cx.out.temporary(IntType.LENGTH, cx.numbers.measure(source, IntType.LENGTH), span)
            : roundsOf(source);
    Variable position = cx.out.places.temporary(IntType.INT, Origin.COMPUTED, span);
    cx.out.add(new Instruction.Assign(position, Operand.ZERO, span));
    open();
    if (!(source.type() instanceof Type.Array)) {
      advance(source, rounds != null);
    }
    cx.probes.state(Observation.Kind.LOOP_HEAD, round.header());
    cx.out.mayThrow();
    Label again = new Label();
    cx.conditions.split(
        rounds == null ? null : Condition.less(Operand.of(position), rounds),
        round.header(),
        again,
        end,
        Instruction.Reason.LOOP);
    cx.out.place(again);
    Span name = loop.variable().span();
    Value element =
        source.type() instanceof Type.Array
            ? cx.storage.anyElement(stillSame(source), name)
            : Value.opaque(Type.Special.UNKNOWN, name).with(Value.Plain.RETURNED);
    if (!(element.type() instanceof Type.Primitive)) {
      cx.invariants.mayBeSeen();
    }
    cx.probes.value(
        Observation.Kind.AFTER_WRITE,
        Value.in(cx.storage.assign(loop.variable(), element, name), name));
    body();
    cx.out.add(new Instruction.Assign(position, Operand.of(position).plus(1), round.header()));
    close();
  }

  /** A variable that equals a collection's size until anything may have changed the collection. */
  private @Nullable Operand roundsOf(Value source) {
    Place size = source.type().family() == Type.Family.COLLECTION ? cx.contents.size(source) : null;
    Place rounds =
        size == null || size.parent == null
            ? null
            : cx.contents.aspect(size.parent, Place.Aspect.ROUNDS, source.span());
    if (size == null || rounds == null || !cx.storage.startIterating(rounds)) {
      return null;
    }
    iterated = rounds;
    cx.out.assign(rounds, size.measure(), source.span());
    return rounds.measure();
  }

  private void advance(Value source, boolean isCollection) {
    Place place = source.place();
    boolean isPlain =
        place != null && (cx.out.heap.owns(place) || place.facts.has(FieldFacts.Trait.PLAIN));
    if (isCollection && (isPlain || !cx.context.distrustsReads())) {
      // The iterator throws if it finds the collection changed.
      cx.invariants.mayBeSeen();
    } else {
      cx.unknownCode(source.span());
    }
  }

  /** The array that was evaluated before the loop began, in its place if that still holds it. */
  private Value stillSame(Value array) {
    Place place = array.place();
    boolean isSame =
        place != null
            && (place.step instanceof Place.Named named
                ? !cx.usage.isAssigned(named.local())
                : place.facts.has(FieldFacts.Trait.STABLE)
                    && place.parent != null
                    && place.parent.step instanceof Place.Self
                    && cx.frame.body.kind() == Body.Kind.METHOD);
    return isSame ? array : Value.opaque(array.type(), array.span()).with(array.detail());
  }

  private void open() {
    cx.storage.lose(whole);
    cx.invariants.passOver(whole);
    cx.out.place(head);
  }

  private void body() {
    cx.probes.state(Observation.Kind.LOOP_BODY, round.header());
    Label next = cx.frame.open(round.next());
    cx.statements.written(round.body());
    cx.out.place(next);
  }

  private void close() {
    cx.storage.stopIterating(iterated);
    cx.out.graph.closeLoop(head);
    cx.out.place(end);
  }
}
