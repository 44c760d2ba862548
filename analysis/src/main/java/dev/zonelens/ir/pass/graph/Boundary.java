package dev.zonelens.ir.pass.graph;

import dev.zonelens.contract.Clause;
import dev.zonelens.contract.Term;
import dev.zonelens.id.FieldId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.GraphBuilder;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Procedure;
import dev.zonelens.ir.Variable;
import dev.zonelens.ir.pass.Usage;
import dev.zonelens.ir.pass.ValueNumbering;
import dev.zonelens.ir.pass.heap.Effect;
import dev.zonelens.ir.pass.heap.Place;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Field;
import dev.zonelens.ir.tree.Type;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a member meets other code: its entry, its exit, and the calls that it makes. */
final class Boundary {
  /** How many numbers of the heap a contract may speak of. */
  private static final int MAX_HEAP_TERMS = 16;

  private static final int MAX_PATH = 2;

  private final Translation cx;
  private final List<Snapshot> snapshots = new ArrayList<>();
  private final List<GraphBuilder.Slot> afterChecks = new ArrayList<>();
  private final Set<Optional<Term>> aliases = new HashSet<>();

  private List<Place> parameters = List.of();
  private GraphBuilder.@Nullable Slot start;
  private @Nullable Place result;
  private boolean returnsFresh = true;

  Boundary(Translation cx) {
    this.cx = cx;
  }

  private boolean watches(Watch.Kind kind) {
    return cx.watch.kind() == kind;
  }

  boolean isReceiver(Place place) {
    return place.step instanceof Place.Self self && self.owner().equals(cx.routine.body().owner());
  }

  /** Whether nothing but the member itself sees the length that a local has. */
  boolean mayReplaceLength(Place local) {
    return local.step instanceof Place.Named named && named.local().level() == cx.frame.level;
  }

  void enter(List<Place> received) {
    parameters = received;
    Binding own = null;
    for (Clause clause : cx.context.entry()) {
      if (own == null) {
        Body body = cx.routine.body();
        Place self =
            body.isStatic()
                ? null
                : cx.out.places.self(
                    body.owner(),
                    new Type.Named(body.owner(), Type.Family.OTHER),
                    cx.routine.nameSpan());
        List<Value> values =
            IntStream.range(0, received.size())
                .mapToObj(i -> Value.in(received.get(i), body.parameters().get(i).span()))
                .toList();
        own =
            new Binding(
                cx,
                self == null ? null : Value.in(self, cx.routine.nameSpan()),
                values,
                cx.routine.nameSpan());
      }
      Clauses.assumed(clause, own::atom, cx.routine.nameSpan()).forEach(cx.out::add);
    }
    start = cx.out.graph.reserve();
  }

  void keep(Snapshot snapshot) {
    snapshots.add(snapshot);
    cx.out.add(snapshot.point());
  }

  /** Call after each check. */
  void checked() {
    if (watches(Watch.Kind.ENTRY)) {
      afterChecks.add(cx.out.graph.reserve());
    }
  }

  void stored(FieldId field, Value value) {
    if (watches(Watch.Kind.STORES)
        && field.equals(cx.watch.subject())
        && value.type() != Type.Special.NULL) {
      keep(
          Snapshot.of(
              Map.of(
                  Term.RESULT,
                  cx.numbers.atom(cx.numbers.measure(value, IntType.LENGTH), value.span())),
              null,
              null));
    }
  }

  /** Call when a method in source is about to be called. */
  void called(Expr.Invocation call, @Nullable Value receiver, Binding binding) {
    MemberId callee = call.callee().certain();
    if (!watches(Watch.Kind.CALLS)
        || callee == null
        || !callee.owner().nestHost().equals(cx.routine.id().owner().nestHost())) {
      return;
    }
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      Value argument = Objects.requireNonNull(binding.valueOf(Term.argument(i)));
      terms.add(Term.argument(i));
      addBelow(argument.place(), Term.argument(i), terms);
    }
    if (receiver != null && !Usage.isConstruction(call.callee())) {
      addBelow(receiver.place(), Term.RECEIVER, terms);
    }
    Map<Term, Operand> passed = new LinkedHashMap<>();
    terms.stream()
        .limit(call.arguments().size() + MAX_HEAP_TERMS)
        .forEach(term -> passed.computeIfAbsent(term, binding::atom));
    keep(Snapshot.of(passed, callee, null));
  }

  private static void addBelow(@Nullable Place place, Term term, List<Term> terms) {
    for (Place child :
        place == null || term.fields().size() == MAX_PATH ? List.<Place>of() : place.children()) {
      Term below = extend(term, child);
      if (below != null && below.aspect() != Term.Aspect.IS_NULL && !below.equals(term)) {
        terms.add(below);
        addBelow(child, below, terms);
      }
    }
  }

  /** Call with the value of each {@code return}. */
  void returned(Value value) {
    if (cx.frame.level > 0 || !watches(Watch.Kind.EXIT)) {
      return;
    }
    Type type = cx.routine.body().result();
    // A finaliser may yet give a local's object another name.
    returnsFresh &=
        value.isFresh() || (cx.out.heap.owns(value.place()) && !cx.frame.hasFinalisers());
    Term path =
        value.place() == null || cx.frame.hasFinalisers() ? null : termOf(value.place(), false);
    boolean isPath =
        path != null
            && path.aspect() == Term.Aspect.MEASURE
            && Objects.requireNonNull(value.place()).type.equals(type)
            && !(path.fields().isEmpty() && type instanceof Type.Primitive);
    aliases.add(Optional.ofNullable(isPath ? path : null));
    if (result == null) {
      result = cx.out.places.result(type, cx.routine.nameSpan());
    }
    Operand isNull = cx.contents.numberOf(value, Term.Aspect.IS_NULL);
    List<Contents.Carried> carried = cx.contents.carryAll(value, type);
    if (result.variable != null) {
      cx.out.assign(result, cx.numbers.measure(value, result.variable.type()), value.span());
    }
    cx.out.effect(new Effect.Rebind(result), value.span());
    cx.contents.deliver(carried, result, value.span());
    Place flag =
        type.measure() == IntType.LENGTH || type.isSized()
            ? cx.contents.aspect(result, Place.Aspect.IS_NULL, value.span())
            : null;
    if (flag != null && isNull != null) {
      cx.out.assign(flag, isNull, value.span());
    }
  }

  /** What a caller calls the number in a place, if it can name it at the entry or at the exit. */
  private @Nullable Term termOf(Place place, boolean isOld) {
    if (place.parent != null) {
      Term parent = termOf(place.parent, isOld);
      return parent == null
              || (place.step == Place.Aspect.IS_NULL && !isOld && place.parent != result)
          ? null
          : extend(parent, place);
    }
    int position = parameters.indexOf(place);
    if (position >= 0) {
      return isOld || !cx.usage.isAssigned(((Place.Named) place.step).local())
          ? Term.argument(position).at(isOld)
          : null;
    } else if (place.step instanceof Place.Member member) {
      return new Term(Term.Implicit.STATIC, List.of(member.field()), Term.Aspect.MEASURE, isOld);
    } else if (isReceiver(place)) {
      return isOld && cx.routine.body().kind() == Body.Kind.CONSTRUCTOR
          ? null
          : Term.RECEIVER.at(isOld);
    }
    return place == result && !isOld ? Term.RESULT : null;
  }

  private static @Nullable Term extend(Term parent, Place child) {
    if (child.step instanceof Place.Member member && parent.fields().size() < MAX_PATH) {
      List<Field> fields =
          Stream.concat(parent.fields().stream(), Stream.of(member.field())).toList();
      return new Term(parent.root(), fields, Term.Aspect.MEASURE, parent.isOld());
    }
    return !(child.step instanceof Place.Aspect aspect)
        ? null
        : switch (aspect) {
          case SIZE -> parent;
          case LOWEST -> parent.with(Term.Aspect.LOWEST);
          case HIGHEST -> parent.with(Term.Aspect.HIGHEST);
          case IS_NULL -> parent.with(Term.Aspect.IS_NULL);
          case ROUNDS -> null;
        };
  }

  /** Call at the normal exit. */
  Graph finish() {
    GraphBuilder.Slot end = cx.out.graph.reserve();
    cx.out.heap.finish();
    Map<Term, Operand> old = new LinkedHashMap<>();
    Map<Term, Operand> all = new LinkedHashMap<>();
    List<Instruction> first = new ArrayList<>();
    if (watches(Watch.Kind.ENTRY) || watches(Watch.Kind.EXIT)) {
      name(old, all, first);
    }
    Snapshot entry = Snapshot.of(old, null, null);
    first.add(entry.point());
    Objects.requireNonNull(start).fill(first);
    afterChecks.forEach(slot -> slot.fill(new Instruction.Keep(entry.point().values())));
    Snapshot exit = Snapshot.of(all, null, null);
    end.fill(exit.point());
    Procedure procedure =
        ValueNumbering.apply(new Procedure(cx.out.graph.build(), cx.out.places.variables()));
    Term alias = aliases.size() == 1 ? aliases.iterator().next().orElse(null) : null;
    return new Graph(
        procedure,
        entry,
        exit,
        snapshots,
        cx.checks.obligations,
        cx.invariants.recalled,
        cx.out.writes(),
        end.block(),
        alias,
        returnsFresh && result != null);
  }

  /** Finds the terms that a caller can name, and copies at the entry those that change. */
  private void name(Map<Term, Operand> old, Map<Term, Operand> all, List<Instruction> copies) {
    BitSet changed = cx.out.graph.writtenAfter(Objects.requireNonNull(start));
    List<Place> places = new ArrayList<>(parameters);
    places.addAll(Stream.ofNullable(result).toList());
    int limit = places.size() + MAX_HEAP_TERMS;
    places.addAll(cx.out.places.heap());
    int count = 0;
    for (Place place : places) {
      Variable variable = place.variable;
      Term before =
          variable == null || variable.min() == variable.max() ? null : termOf(place, true);
      Term after =
          variable == null
                  || variable.min() == variable.max()
                  || !watches(Watch.Kind.EXIT)
                  || place.isLocal()
              ? null
              : termOf(place, false);
      if (variable == null
          || (before == null && after == null)
          || (count++ >= limit && place.root() != result)) {
        continue;
      }
      boolean isChanged = changed.get(variable.id());
      if (before != null) {
        Variable copy =
            isChanged
                ? cx.out.places.temporary(variable.type(), variable.origin(), variable.span())
                : variable;
        if (isChanged) {
          copies.add(new Instruction.Assign(copy, place.measure(), variable.span()));
        }
        old.put(before, Operand.of(copy));
        all.put(before, Operand.of(copy));
      }
      if (after != null && (isChanged || before == null)) {
        all.put(after, place.measure());
      }
    }
  }
}
