package dev.zonelens.ir.pass.graph;

import dev.zonelens.contract.ClassInvariant;
import dev.zonelens.contract.Clause;
import dev.zonelens.contract.Term;
import dev.zonelens.id.ClassId;
import dev.zonelens.id.FieldId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.GraphBuilder.Label;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.pass.heap.Effect;
import dev.zonelens.ir.pass.heap.Place;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Field;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where class invariants are assumed, and where they must be shown. A clause about fields that this
 * member leaves alone is <em>steady</em>: it holds of every instance throughout, and is recalled
 * when a field is read. The others hold of {@code this} at the entry and after each call.
 */
final class Invariants {
  private final Translation cx;
  private final Map<ClassId, List<Clause>> steady = new LinkedHashMap<>();
  private final Map<ClassId, List<Clause>> changing = new LinkedHashMap<>();

  /** The assumptions made so far, each with a field that it is about. */
  final IdentityHashMap<Instruction, Field> recalled = new IdentityHashMap<>();

  /** The class whose instance this member constructs, if it does. */
  private final @Nullable ClassId constructed;

  /** Whether other code may already know that instance. */
  private boolean isExposed;

  Invariants(Translation cx) {
    this.cx = cx;
    Body body = cx.routine.body();
    this.constructed = body.kind() != Body.Kind.METHOD && !body.isStatic() ? body.owner() : null;
    this.isExposed = !cx.context.isUnexposed();
    for (ClassInvariant invariant : cx.context.invariants().values()) {
      boolean isOwn = invariant.owner().equals(constructed);

      for (Clause clause : invariant.clauses()) {
        (isOwn || clause.mentions(cx.usage::changes) ? changing : steady)
            .computeIfAbsent(invariant.owner(), owner -> new ArrayList<>())
            .add(clause);
      }
    }
  }

  /** Whether the instance of a class is one that other code may look at. */
  private boolean isPublic(ClassId owner) {
    return !owner.equals(constructed) || isExposed || cx.frame.level > 0;
  }

  void enter() {
    if (!isExposed && constructed != null && cx.frame.level == 0) {
      cx.out.heap.own(self(constructed));
    }
    if (cx.frame.level == 0 && cx.frame.body.kind() == Body.Kind.CONSTRUCTOR) {
      cx.context.ownFields().forEach(this::clear);
    } else {
      restore();
    }
  }

  /** Gives a field of a new instance its default value. The measure of null may as well be 0. */
  private void clear(Field field) {
    Place place = cx.contents.field(self(field.id().owner()), field, "", cx.routine.nameSpan());
    if (place == null
        || place.facts.shape() != null
        || cx.context.presetFields().contains(field.id())
        || (!(field.type() instanceof Type.Primitive)
            && !changing.containsKey(field.id().owner()))) {
      return;
    }
    Place size =
        field.type().isSized()
            ? cx.contents.aspect(place, Place.Aspect.SIZE, cx.routine.nameSpan())
            : place;
    if (size != null && size.variable != null) {
      cx.out.add(new Instruction.Havoc(size.variable, cx.routine.nameSpan()));
      cx.out.refine(
          size.variable, Condition.equal(size.measure(), Operand.ZERO), cx.routine.nameSpan());
    }
  }

  private Place self(ClassId owner) {
    return cx.out.places.self(
        owner, new Type.Named(owner, Type.Family.OTHER), cx.routine.nameSpan());
  }

  void leave() {
    isExposed |= cx.frame.level == 0 && cx.frame.body.kind() == Body.Kind.CONSTRUCTOR;
    mayBeSeen();
  }

  /** Call before code that may run again or later, and that may let {@code this} out. */
  void passOver(Span code) {
    if (!isExposed && cx.frame.level == 0 && cx.usage.exposesThisIn(code)) {
      expose();
    }
  }

  /** Call after another constructor or an initialiser has run on {@code this}. */
  void constructed(Expr.Call call) {
    if (cx.frame.level == 0
        && call.callee().name().equals(MemberId.CONSTRUCTOR)
        && cx.frame.body.owner().equals(call.callee().owner())) {
      expose();
      restore();
    }
  }

  /** Call where other code may get to know {@code this}. */
  void expose() {
    if (constructed != null && cx.frame.level == 0) {
      isExposed = true;
      cx.out.disown(self(constructed));
    }
  }

  /** Says that other code may look at the instance here: something is called, or may throw. */
  void mayBeSeen() {
    mayBeSeenUnless(null);
  }

  /** Like {@link #mayBeSeen}, of a call that runs other code at any stage of its own changes. */
  void mayBeSeenDuring(List<Effect> changes, Span span) {
    if (cx.watch.kind() == Watch.Kind.INVARIANT) {
      Label onward = new Label();
      cx.out.graph.fork(onward);
      changes.forEach(change -> cx.out.heap.add(change, List.of(), Set.of(), true, span));
      mayBeSeen();
      cx.out.graph.stop();
      cx.out.place(onward);
    }
  }

  /** Like {@link #mayBeSeen}, but only in the runs that fail a check. */
  void mayBeSeenUnless(Instruction.@Nullable Require check) {
    FieldId subject = cx.watch.subject();
    if (cx.watch.kind() != Watch.Kind.INVARIANT || subject == null || !isPublic(subject.owner())) {
      return;
    }
    Map<Term, Operand> terms = new LinkedHashMap<>();
    for (Clause clause : changing.getOrDefault(subject.owner(), List.of())) {
      clause
          .terms()
          .forEach(
              term -> terms.computeIfAbsent(term, key -> numberOf(self(subject.owner()), term)));
    }
    cx.boundary.keep(Snapshot.of(terms, null, check));
  }

  /** Assumes what may have been changed, now that other code has had its turn. */
  void restore() {
    changing.forEach(
        (owner, clauses) -> {
          if (isPublic(owner) && hasInstance(owner)) {
            Place self = self(owner);
            clauses.forEach(clause -> assumed(clause, self).forEach(cx.out::add));
          }
        });
  }

  /** Whether this member assigns the fields of its own instance of a class, and of no other. */
  private boolean hasInstance(ClassId owner) {
    return owner.equals(constructed)
        || cx.usage.fields().stream().anyMatch(field -> field.id().owner().equals(owner));
  }

  /** Assumes the steady clauses about a field that is being read. */
  void recall(@Nullable Place place) {
    if (place == null || place.parent == null || !(place.step instanceof Place.Member member)) {
      return;
    }
    Place object = place.parent;
    ClassId owner = member.field().id().owner();
    boolean isOther =
        owner.equals(constructed)
            && !isPublic(owner)
            && !(object.step instanceof Place.Self)
            && cx.frame.body.kind() == Body.Kind.CONSTRUCTOR;
    for (Clause clause : (isOther ? changing : steady).getOrDefault(owner, List.of())) {
      for (Term term : clause.terms()) {
        Operand subject =
            term.fields().get(0).equals(member.field()) ? numberOf(object, term) : null;
        for (Instruction step :
            subject == null ? List.<Instruction>of() : assumed(clause, object)) {

          cx.out.add(
              step instanceof Instruction.Assume assume
                  ? new Instruction.Refine(
                      cx.numbers.variableOf(Objects.requireNonNull(subject)), assume)
                  : step);
        }
      }
    }
  }

  private List<Instruction> assumed(Clause clause, Place object) {
    List<Instruction> steps =
        Clauses.assumed(clause, term -> numberOf(object, term), cx.routine.nameSpan());
    steps.forEach(step -> recalled.put(step, clause.terms().get(0).fields().get(0)));
    return steps;
  }

  private @Nullable Operand numberOf(Place object, Term term) {
    Place place = cx.contents.field(object, term.fields().get(0), "", cx.routine.nameSpan());
    return place == null
        ? null
        : cx.contents.numberOf(Value.in(place, cx.routine.nameSpan()), term.aspect());
  }
}
