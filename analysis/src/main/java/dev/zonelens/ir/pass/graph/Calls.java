package dev.zonelens.ir.pass.graph;

import dev.zonelens.contract.Context;
import dev.zonelens.contract.Contract;
import dev.zonelens.contract.Effects;
import dev.zonelens.contract.Obligation;
import dev.zonelens.contract.Term;
import dev.zonelens.contract.library.Digests;
import dev.zonelens.contract.library.Model;
import dev.zonelens.contract.library.Models;
import dev.zonelens.contract.library.Purity;
import dev.zonelens.id.FieldId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Site;
import dev.zonelens.ir.pass.Forms;
import dev.zonelens.ir.pass.Usage;
import dev.zonelens.ir.pass.heap.Effect;
import dev.zonelens.ir.pass.heap.Place;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.Callee;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Field;
import dev.zonelens.ir.tree.Local;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls and creations: their operands, and what is known of the code that they run. */
final class Calls {
  private final Translation cx;
  private final IndexFunctions indexes;
  private @Nullable BitSet askedIfNull;

  Calls(Translation cx) {
    this.cx = cx;
    this.indexes = new IndexFunctions(cx);
  }

  private Context.@Nullable Target targetOf(Expr.Invocation call) {
    return cx.usage.targetOf(call, cx.context::factsOf);
  }

  @Nullable Contract contractOf(Expr.Invocation call) {
    Context.Target target = targetOf(call);
    return target == null ? null : cx.context.contracts().get(target);
  }

  private List<Obligation> obligationsOf(Expr.Invocation call) {
    MemberId method = call.callee().method();
    Context.Target target =
        method == null
            ? null
            : Objects.requireNonNullElse(targetOf(call), new Context.Target(method, null));
    return target == null ? List.of() : cx.context.obligations().getOrDefault(target, List.of());
  }

  /** Whether a local is passed to a method that treats null in its own way. */
  boolean asksIfNull(Local local) {
    if (askedIfNull == null) {
      askedIfNull = new BitSet();
      for (Expr.Invocation call : cx.usage.calls()) {
        Contract contract = contractOf(call);
        Stream<Term> terms =
            Stream.concat(
                contract == null ? Stream.of() : contract.terms().stream(),
                obligationsOf(call).stream().flatMap(Obligation::terms));
        for (Term term : terms.toList()) {
          if (term.aspect() == Term.Aspect.IS_NULL
              && term.root() instanceof Term.Argument passed
              && call.arguments().get(passed.position()) instanceof Expr.LocalVariable name) {
            askedIfNull.set(name.local().id());
          }
        }
      }
    }
    return askedIfNull.get(local.id());
  }

  /**
   * Translates a call.
   *
   * @param isTruncated whether its result is at once cast to {@code int}
   */
  Outcome call(Expr.Call call, boolean isTruncated) {
    Callee callee = call.callee();
    Supplier<Value> held =
        call.receiver() == null ? null : cx.out.hold(cx.expressions.value(call.receiver()));
    List<Value> arguments = indexes.arguments(call, held == null ? null : held.get());
    if (arguments == null) {
      arguments = arguments(call);
    }
    if (callee.initialises() != null && !Usage.isConstruction(callee)) {
      List<Supplier<Value>> kept = arguments.stream().map(cx.out::hold).toList();
      cx.initialise(callee.initialises(), call.span());
      arguments = kept.stream().map(Supplier::get).toList();
    }
    Value receiver =
        held == null || callee.dispatch() == Callee.Dispatch.STATIC ? null : held.get();
    if (receiver != null) {
      cx.storage.dereference(receiver);
    }
    cx.invariants.passOver(call.span());
    Outcome outcome = receiver == null ? null : builtIn(call, receiver);
    outcome = outcome != null ? outcome : invoke(call, receiver, arguments, isTruncated);
    if (Usage.isConstruction(callee)) {
      cx.invariants.constructed(call);
    }
    if (callee.constants() >= 0 && callee.name().equals("ordinal") && !callee.library().isEmpty()) {
      cx.contents.limit(outcome.value(), callee.constants() - 1L);
    }
    Integer digestLength = Digests.lengthOf(call);
    if (digestLength != null) {
      return Outcome.of(Value.of(call.type(), Operand.of(digestLength), call.span()));
    }
    Value.Indexes streamed = indexes.streamedBy(call, receiver, arguments);
    return streamed == null ? outcome : Outcome.of(outcome.value().with(streamed));
  }

  private List<Value> arguments(Expr.Invocation call) {
    boolean isKnown = contractOf(call) != null || Models.find(call) != null;
    List<Supplier<Value>> held = new ArrayList<>();
    for (Expr argument : call.arguments()) {
      held.add(
          cx.out.hold(
              !isKnown && Conditions.isCondition(argument)
                  ? cx.conditions.flag(argument, true)
                  : cx.expressions.value(argument)));
    }
    return held.stream().map(Supplier::get).toList();
  }

  /** The methods that the compiler supplies; null for any other. */
  private @Nullable Outcome builtIn(Expr.Call call, Value receiver) {
    Field getter = call.callee().getter();
    if (Forms.isArrayClone(call)) {
      return Outcome.of(
          Value.of(receiver.type(), receiver.measure(), call.span()).with(Value.Plain.FRESH));
    } else if (getter != null
        && getter.type().equals(call.type())
        && !getter.isVolatile()
        && !getter.isStatic()
        && call.callee().dispatch() == Callee.Dispatch.DIRECT) {
      Place place = cx.contents.field(receiver.place(), getter, "", call.span());
      cx.invariants.recall(place);
      return Outcome.of(cx.contents.read(getter, place, call.span()));
    }
    return null;
  }

  Value create(Expr.NewObject creation) {
    Span span = creation.span();
    cx.invariants.passOver(span);
    // The class is initialised before any operand is evaluated.
    if (creation.type() == Type.Special.UNKNOWN) {
      cx.unknownCode(span);
    }
    cx.initialise(creation.callee().initialises(), span);
    creation.members().stream().filter(Body::isStatic).forEach(cx::deferred);
    if (creation.outer() != null) {
      cx.expressions.value(creation.outer());
    }
    List<Value> arguments = arguments(creation);
    creation.members().stream().filter(member -> !member.isStatic()).forEach(cx::deferred);

    Value created = invoke(creation, null, arguments, false).value();
    return created.isNotNull() ? created : created.with(Value.Plain.NOT_NULL);
  }

  private Outcome invoke(
      Expr.Invocation call, @Nullable Value receiver, List<Value> arguments, boolean isTruncated) {
    Model model = Models.find(call);
    if (receiver != null && cx.conditions.isTesting() && model == null) {
      inspect(List.of(receiver));
    }
    if (model != null && (isTruncated || !model.has(Model.Trait.TRUNCATED))) {
      for (int i = 0; i < arguments.size(); i++) {
        cx.out.disown(model.keepsPrivate(i) ? null : arguments.get(i).place());
      }
      cx.out.disown(receiver == null || model.keepsReceiverPrivate() ? null : receiver.place());
      return new ModelCall(cx, call, receiver, asTaken(call, arguments, true)).apply(model);
    }
    // Of the code that constructs an instance, only another of its own constructors may let it out.
    boolean keepsThis =
        Usage.isConstruction(call.callee())
            && (call.callee().dispatch() == Callee.Dispatch.INITIALISER
                || !cx.frame.body.owner().equals(call.callee().owner()));
    Stream.concat(Stream.ofNullable(keepsThis ? null : receiver), arguments.stream())
        .forEach(value -> cx.out.disown(value.place()));
    int constants = call.callee().constants();
    if (constants >= 0
        && call.callee().name().equals("values")
        && arguments.isEmpty()
        && call.callee().dispatch() == Callee.Dispatch.STATIC) {
      cx.invariants.mayBeSeen();
      return Outcome.of(
          Value.of(call.type(), Operand.of(constants), call.span()).with(Value.Plain.FRESH));
    }
    Binding binding =
        call.callee().method() == null
            ? null
            : new Binding(cx, receiver, asTaken(call, arguments, false), call.span());
    if (binding != null) {
      cx.boundary.called(call, receiver, binding);
      cx.checks.preconditions(
          obligationsOf(call),
          targetOf(call) == null ? Site.Certainty.ADVISORY : Site.Certainty.EXPECTED,
          binding,
          call.span());
    } else if (call instanceof Expr.Call method) {
      cx.checks.unseen(method);
    }
    Contract contract = contractOf(call);
    return contract != null && binding != null
        ? summarised(call, receiver, arguments, contract, binding)
        : unknown(call, receiver, arguments);
  }

  /**
   * The arguments as the callee gets them. A model goes by their own types, where those are known.
   */
  private List<Value> asTaken(Expr.Invocation call, List<Value> arguments, boolean isModel) {
    List<Type> parameters = call.callee().parameters();
    List<Value> taken = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Value value = arguments.get(i);
      Type type = i < parameters.size() ? parameters.get(i) : Type.Special.UNKNOWN;
      boolean converts =
          isModel
              ? value.type() == Type.Special.UNKNOWN && type instanceof Type.Primitive
              : type != Type.Special.UNKNOWN && value.type() != Type.Special.NULL;
      taken.add(converts ? cx.numbers.convert(value, type, value.span()) : value);
    }
    return taken;
  }

  private Outcome summarised(
      Expr.Invocation call,
      @Nullable Value receiver,
      List<Value> arguments,
      Contract contract,
      Binding binding) {
    Span span = call.span();
    Set<Term> terms = contract.terms();
    terms.stream().filter(Term::isOld).forEach(binding::capture);
    if (contract.has(Contract.Trait.REJECTS) || call.type() == Type.Primitive.BOOLEAN) {
      inspect(
          IntStream.range(0, arguments.size())
              .filter(i -> contract.abrupt().isUnknown() || !terms.contains(Term.argument(i)))
              .mapToObj(arguments::get)
              .toList());
    }
    cx.invariants.mayBeSeen();
    cx.out.mayThrowAfter(
        List.of(new Effect.Writes(seenFromHere(contract.abrupt(), call, receiver))), span);
    Effects effects = seenFromHere(contract.effects(), call, receiver);
    cx.out.effect(new Effect.Writes(effects), List.of(), contract.effects().ownFields(), span);
    Outcome outcome =
        new Returns(cx, contract, binding, span)
            .outcome(
                call.type(),
                Origin.CALL,
                Instruction.Reason.ANSWER,
                call instanceof Expr.NewObject);
    if (!effects.equals(Effects.NONE)) {
      cx.invariants.restore();
    }
    return outcome;
  }

  private Effects seenFromHere(Effects effects, Expr.Invocation call, @Nullable Value receiver) {
    if (call instanceof Expr.NewObject) {
      return effects.onNewObject();
    }
    return receiver != null && receiver.place() != null && cx.boundary.isReceiver(receiver.place())
        ? effects
        : effects.onOtherObject();
  }

  private Outcome unknown(Expr.Invocation call, @Nullable Value receiver, List<Value> arguments) {
    Callee callee = call.callee();
    List<Effect> effects =
        new ArrayList<>(new ModelCall(cx, call, receiver, arguments).unmodelledEffects());
    if (call instanceof Expr.Call
        && Usage.isConstruction(callee)
        && cx.frame.body.owner().equals(callee.owner())) {
      // Only another constructor or an initialiser can assign the final fields.
      cx.context
          .ownFields()
          .forEach(field -> effects.add(new Effect.Writes(Effects.onField(field.id(), true))));
      effects.add(cx.frame.level == 0 ? new Effect.Writes(Effects.NONE) : new Effect.Later(true));
    }
    if (callee.library().isEmpty()
        || (cx.conditions.isTesting()
            && (!Purity.isSelfContained(call) || callee.isOn("java.lang.Character")))) {
      inspect(arguments);
    }
    Set<FieldId> suspects =
        callee.method() == null
            ? Set.of()
            : cx.context.likelyWrites().getOrDefault(callee.method(), Set.of());
    cx.invariants.mayBeSeen();
    effects.forEach(effect -> cx.out.effect(effect, List.of(), suspects, call.span()));
    cx.out.mayThrow();
    cx.invariants.restore();
    Value result = cx.out.unknown(call.type(), Origin.CALL, call.span()).with(Value.Plain.RETURNED);
    return Outcome.of(call.type().isSized() ? cx.contents.unnamed(result) : result);
  }

  /** Notes that code which the analysis cannot follow looks at these values. */
  void inspect(List<Value> values) {
    List<Operand> operands = new ArrayList<>();
    for (Value value : values) {
      Operand number = cx.contents.numberOf(value, Term.Aspect.MEASURE);
      if (number != null && !number.isConstant()) {
        operands.add(number);
      }
    }
    if (!operands.isEmpty()) {
      cx.out.add(new Instruction.Inspect(operands));
    }
  }
}
