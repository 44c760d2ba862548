package dev.zonelens.ir.pass.graph;

import dev.zonelens.contract.Clause;
import dev.zonelens.contract.Contract;
import dev.zonelens.contract.Effects;
import dev.zonelens.contract.FieldFacts;
import dev.zonelens.contract.Term;
import dev.zonelens.contract.library.Model;
import dev.zonelens.contract.library.Purity;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Operator;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.pass.heap.Effect;
import dev.zonelens.ir.pass.heap.Place;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A call of a library's method that has a model, or that is known to change little. */
final class ModelCall {
  private static final Term SIZE_AFTER = Term.RECEIVER.at(false);

  private final Translation cx;
  private final Expr.Invocation call;
  private final @Nullable Value receiver;
  private final List<Value> arguments;
  private final Span span;

  ModelCall(Translation cx, Expr.Invocation call, @Nullable Value receiver, List<Value> arguments) {
    this.cx = cx;
    this.call = call;
    this.receiver = receiver;
    this.arguments = arguments;
    this.span = call.span();
  }

  /** The effects of a method with no model, or none that says them. */
  List<Effect> unmodelledEffects() {
    if (!Purity.isSelfContained(call)) {
      return List.of(new Effect.Writes(Effects.UNKNOWN));
    }
    return Stream.concat(Stream.ofNullable(receiver), arguments.stream())
        .filter(value -> value.type() instanceof Type.Array || value.type().isSized())
        .map(cx.contents::mutationOf)
        .toList();
  }

  Outcome apply(Model model) {
    Contract contract = model.contract();
    Binding binding = new Binding(cx, receiver, measured(model), span);
    cx.checks.model(model, binding, span);
    contract.terms().stream().filter(Term::isOld).forEach(binding::capture);
    Operator operator = model.operator();
    IntType width = call.type().measure();
    if (operator != null && width != null) {
      return Outcome.of(operation(model, operator));
    }
    boolean runsUserCode = runsUserCode(model);
    if (runsUserCode
        && receiver != null
        && receiver.type().isSized()
        && !cx.out.heap.owns(receiver.place())) {
      // That code may well change the receiver.
      binding.withhold(Term.RECEIVER);
      binding.withhold(SIZE_AFTER);
    }
    Returns returns = new Returns(cx, withoutSizeAfter(contract), binding, span);
    change(model, runsUserCode, binding, returns);
    if (model.has(Model.Trait.SELF) && receiver != null) {
      returns.outcome(Type.Primitive.VOID, Origin.CALL, Instruction.Reason.KNOWN, false);
      Value self = Objects.requireNonNull(binding.valueOf(Term.RECEIVER));
      return Outcome.of(
          self.at(span)
              .with(
                  self.detail() instanceof Value.Owned owned
                      ? new Value.Owned(owned.field(), true)
                      : self.isFresh() ? Value.Plain.FRESH : Value.Plain.NOT_NULL));
    }
    // isEmpty says no more than a test of the length does.
    boolean isPlainTest =
        model.parameters().isEmpty() && contract.cases().stream().allMatch(way -> way.size() > 1);
    Origin origin =
        model.has(Model.Trait.DATA)
            ? Origin.DATA
            : model.has(Model.Trait.COUNT) ? Origin.COUNT : Origin.CALL;
    Outcome outcome =
        returns.outcome(
            model.has(Model.Trait.TRUNCATED) ? Type.Primitive.INT : call.type(),
            origin,
            isPlainTest ? Instruction.Reason.BRANCH : Instruction.Reason.ANSWER,
            false);
    if (model.owner().equals("java.lang.String")
        && model.name().equals("equals")
        && receiver != null) {
      return new Outcome(
          outcome.value(), outcome.whenTrue(), List.of(notEmpty(receiver, arguments.get(0))));
    }
    return call instanceof Expr.NewObject && !outcome.value().isFresh()
        ? Outcome.of(outcome.value().with(Value.Plain.NOT_NULL))
        : outcome;
  }

  /** The arguments, with no length for one that may be null and would then be read as "null". */
  private List<Value> measured(Model model) {
    List<Value> values = new ArrayList<>(arguments);
    if (model.has(Model.Trait.SPELLS_NULL) && !values.get(0).isNotNull()) {
      values.set(0, Value.opaque(values.get(0).type(), values.get(0).span()));
    }
    return values;
  }

  /** What follows if two strings differ: where one is "", the other is null or is not empty. */
  private List<Instruction> notEmpty(Value self, Value other) {
    boolean isSelfEmpty = Operand.ZERO.equals(self.measure());
    Value rest = isSelfEmpty ? other : self;
    Operand length = rest.measure();
    if (length == null
        || !(isSelfEmpty || (other.isNotNull() && Operand.ZERO.equals(other.measure())))) {
      return List.of();
    }
    Instruction test =
        new Instruction.Assume(
            Condition.less(Operand.ZERO, length), Instruction.Reason.BRANCH, span, false);
    Place place = rest.place();
    if (!isSelfEmpty || rest.isNotNull()) {
      return List.of(test);
    }
    // The length of null means nothing, so a local may be given another.
    return place != null && place.variable != null && cx.boundary.mayReplaceLength(place)
        ? List.of(new Instruction.Havoc(place.variable, span), test)
        : List.of();
  }

  private static Contract withoutSizeAfter(Contract contract) {
    List<Clause> rest =
        contract.always().stream().filter(clause -> !clause.defines(SIZE_AFTER)).toList();
    return new Contract(
        rest, contract.cases(), contract.effects(), contract.abrupt(), null, contract.traits());
  }

  /** Whether the method hands control to code that is not its receiver's. */
  private boolean runsUserCode(Model model) {
    if (model.has(Model.Trait.CALLS)) {
      // A plain collection asks nothing but the key for its hash or its order.
      return receiver == null
          || !isPlain(receiver)
          || arguments.isEmpty()
          || !arguments.get(0).type().isPlain()
          || arguments.get(0).type() == Type.Special.NULL;
    }
    return model.has(Model.Trait.ASKS)
        && !arguments.stream()
            .allMatch(
                value ->
                    value.type().isPlain() || value.type().element() instanceof Type.Primitive);
  }

  /** Whether an object's class is surely the JDK's own. */
  private boolean isPlain(Value value) {
    Place place = value.place();
    return !value.type().isSized()
        || value.type().is("java.lang.StringBuilder")
        || value.detail() instanceof Value.Owned
        || (place != null && (cx.out.heap.owns(place) || place.facts.has(FieldFacts.Trait.PLAIN)));
  }

  private void change(Model model, boolean runsUserCode, Binding binding, Returns returns) {
    List<Effect> effects = new ArrayList<>(model.isBounded() ? List.of() : unmodelledEffects());
    boolean resizes = model.has(Model.Trait.RESIZES);
    boolean isForeign =
        Stream.concat(Stream.ofNullable(receiver), arguments.stream())
            .anyMatch(value -> !isPlain(value));
    boolean isShared =
        receiver != null
            && (receiver.type().family() == Type.Family.CONCURRENT
                || (receiver.place() != null
                    && receiver.place().facts.has(FieldFacts.Trait.CONCURRENT)));
    if (runsUserCode
        || isShared
        || (resizes && (receiver == null || !isPlain(receiver)))
        || (isForeign && cx.context.distrustsReads())) {
      effects.add(new Effect.Writes(Effects.UNKNOWN));
    }
    List<Effect> mutations = new ArrayList<>();
    if (resizes && receiver != null) {
      mutations.add(cx.contents.mutationOf(receiver));
    }
    if (model.filled() >= 0) {
      mutations.add(cx.contents.mutationOf(arguments.get(model.filled())));
    }
    effects.addAll(mutations);
    boolean isUnknown = effects.contains(new Effect.Writes(Effects.UNKNOWN));
    boolean isJdk = model.owner().startsWith("java.");
    if (isUnknown) {
      cx.invariants.mayBeSeenDuring(mutations, span);
    } else if (!isJdk
        || isForeign
        || model.mayRefuse()
        || !arguments.stream().allMatch(Value::isNotNull)) {
      cx.invariants.mayBeSeen();
    }
    if (isUnknown && cx.conditions.isTesting()) {
      cx.calls.inspect(arguments);
    }
    // A guard that fails builds its message from its arguments.
    cx.out.mayThrowAfter(isJdk ? effects : List.of(new Effect.Writes(Effects.UNKNOWN)), span);
    List<Place> spared =
        model.isBounded() && !runsUserCode
            ? keptSize(model, effects, binding)
            : resizedAlone(model, effects, binding);
    effects.forEach(effect -> cx.out.effect(effect, spared, Set.of(), span));
    if (resizes && receiver != null && spared.isEmpty()) {
      Value self = binding.valueOf(SIZE_AFTER);
      returns.about(SIZE_AFTER, self == null ? null : cx.contents.size(self));
    }
    if (isUnknown) {
      cx.invariants.restore();
    }
  }

  private List<Place> resizedAlone(Model model, List<Effect> effects, Binding binding) {
    return receiver != null && cx.out.heap.owns(receiver.place()) && model.isBounded()
        ? keptSize(model, effects, binding)
        : List.of();
  }

  /**
   * The receiver's size, if the call leaves it as it is, or it has now been given its new value.
   */
  private List<Place> keptSize(Model model, List<Effect> effects, Binding binding) {
    Place size =
        receiver == null || effects.isEmpty() || !receiver.type().isSized()
            ? null
            : cx.contents.size(receiver);
    Place self = size == null ? null : size.parent;
    if (size == null
        || self == null
        || size.variable == null
        || effects.stream().anyMatch(effect -> cx.out.heap.wouldChange(effect, self))) {
      return List.of();
    } else if (!model.has(Model.Trait.RESIZES)) {
      return List.of(size);
    }
    Clause definition =
        model.contract().always().stream()
            .filter(clause -> clause.defines(SIZE_AFTER))
            .findFirst()
            .orElse(null);
    Operand after = definition == null ? null : Clauses.operand(definition.right(), binding::atom);
    if (after == null) {
      return List.of();
    }
    // The method has returned, so the new size fits an int.
    cx.out.refine(size.variable, Condition.atMost(after, Operand.of(Integer.MAX_VALUE)), span);
    cx.out.assign(size, after, span);
    return List.of(size);
  }

  private Value operation(Model model, Operator operator) {
    Value left = arguments.get(0);
    Value right = operator == Operator.ABS ? left : arguments.get(1);
    boolean isLong =
        left.type().unboxed() == Type.Primitive.LONG
            || right.type().unboxed() == Type.Primitive.LONG
            || call.type() == Type.Primitive.LONG;
    IntType width = isLong ? IntType.LONG : IntType.INT;
    Type computed = isLong ? Type.Primitive.LONG : Type.Primitive.INT;
    if (model.has(Model.Trait.EXACT)) {
      cx.invariants.mayBeSeen();
      cx.out.mayThrow();
      if (!isLong) {
        Operand exact = cx.numbers.compute(operator, wide(left), wide(right), IntType.LONG, span);
        for (Condition fits :
            List.of(
                Condition.atMost(Operand.of(width.min()), exact),
                Condition.atMost(exact, Operand.of(width.max())))) {
          cx.out.add(new Instruction.Assume(fits, Instruction.Reason.KNOWN, span, true));
        }
        return Value.of(computed, cx.out.temporary(width, exact, span), span);
      }
    }
    Operand value =
        cx.numbers.compute(
            operator, cx.numbers.cast(left, width), cx.numbers.cast(right, width), width, span);
    return cx.numbers.convert(Value.of(computed, value, span), call.type(), span);
  }

  private Operand wide(Value value) {
    return cx.numbers.cast(
        cx.numbers.convert(value, Type.Primitive.INT, value.span()), IntType.LONG);
  }
}
