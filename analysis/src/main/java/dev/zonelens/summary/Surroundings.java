package dev.zonelens.summary;

import dev.zonelens.code.Code;
import dev.zonelens.code.Lowered;
import dev.zonelens.contract.ClassInvariant;
import dev.zonelens.contract.Clause;
import dev.zonelens.contract.Context;
import dev.zonelens.contract.Contract;
import dev.zonelens.contract.Effects;
import dev.zonelens.contract.FieldFacts;
import dev.zonelens.contract.Obligation;
import dev.zonelens.contract.Term;
import dev.zonelens.id.ClassId;
import dev.zonelens.id.FieldId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.pass.FieldUse;
import dev.zonelens.ir.pass.graph.Translation;
import dev.zonelens.ir.pass.graph.Watch;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.ClassOutline;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Field;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers what the analysis of a member takes from other code. */
final class Surroundings {
  private final Queries queries;
  private final Lowered code;
  private final Map<Context.Target, Contract> contracts = new HashMap<>();
  private Map<Context.Target, List<Obligation>> obligations = Map.of();
  private final Map<ClassId, ClassInvariant> invariants = new LinkedHashMap<>();
  private List<Clause> entry = List.of();

  Surroundings(Queries queries, Lowered code) {
    this.queries = queries;
    this.code = code;
  }

  /**
   * The context in which nothing is solved first: callees are known by their effects alone.
   *
   * @param depth through how many calls those are followed
   */
  static Context bare(Queries queries, Lowered code, int depth) {
    Surroundings around = new Surroundings(queries, code);
    if (depth > 0) {
      CallGraph.calleesOf(queries, code)
          .forEach(
              (target, callee) -> {
                Effects effects = queries.get(new Initialisations.EffectsOf(callee, depth - 1));
                if (effects != null) {
                  around.contracts.put(
                      target,
                      new Contract(List.of(), Contract.RETURNS, effects, effects, null, Set.of()));
                }
              });
    }
    return around.build(Fields.PlainFactsOf::new, depth - 1);
  }

  /**
   * Adds the summaries of the callees.
   *
   * @param depth through how many more tangled methods they may be followed
   */
  Surroundings withSummaries(int depth) {
    CallGraph.calleesOf(queries, code)
        .forEach(
            (target, callee) -> {
              Contract contract = Summaries.of(queries, callee, depth);
              if (contract != null) {
                contracts.put(target, contract);
              }
            });
    return this;
  }

  /** Lets a member's calls of itself change nothing, if nothing else in it changes anything. */
  Surroundings withItselfIfPure() {
    Context.Target itself = new Context.Target(code.routine().id(), null);
    if (code.usage().calls().stream()
        .anyMatch(call -> itself.method().equals(call.callee().certain()))) {
      contracts.put(
          itself,
          new Contract(List.of(), Contract.RETURNS, Effects.NONE, Effects.NONE, null, Set.of()));
      if (!Translation.of(code.routine(), code.usage(), build(), Watch.CHECKS).writes().isEmpty()) {
        contracts.remove(itself);
      }
    }
    return this;
  }

  /** Adds all that does not rest on the member's callers. */
  Surroundings withSummariesAndInvariants(Map<Context.Target, List<Obligation>> preconditions) {
    withSummaries(Budgets.TANGLED_DEPTH);
    obligations = preconditions;
    for (Field field : fields()) {
      ClassId owner = field.id().owner();
      if (!field.isStatic()
          && (field.isPrivate() || field.isFinal())
          && ClassInvariants.mayMention(field)
          && !invariants.containsKey(owner)) {
        with(ClassInvariants.of(queries, owner));
      }
    }
    return this;
  }

  Surroundings with(ClassInvariant invariant) {
    invariants.put(invariant.owner(), invariant);
    return this;
  }

  Surroundings withEntry(List<Clause> passed) {
    entry = passed;
    return this;
  }

  Context build() {
    return build(Fields.FactsOf::new, Budgets.INITIALISER_DEPTH);
  }

  /** The fields that the member names, or that what is known so far speaks of. */
  private Set<Field> fields() {
    Set<Field> fields = new LinkedHashSet<>(code.usage().fields());
    Consumer<Term> add = term -> fields.addAll(term.fields());
    for (Expr.Invocation call : code.usage().calls()) {
      fields.addAll(Stream.ofNullable(call.callee().getter()).toList());
    }
    CallGraph.calleesOf(queries, code).keySet().stream()
        .map(contracts::get)
        .filter(Objects::nonNull)
        .forEach(contract -> contract.terms().forEach(add));
    obligations.values().forEach(list -> list.stream().flatMap(Obligation::terms).forEach(add));
    Stream.concat(
            entry.stream(),
            invariants.values().stream().flatMap(invariant -> invariant.clauses().stream()))
        .forEach(clause -> clause.terms().forEach(add));
    return fields;
  }

  private Context build(Function<Field, Query<FieldFacts>> facts, int initialiserDepth) {
    Body body = code.routine().body();
    ClassOutline own =
        body.kind() == Body.Kind.CONSTRUCTOR ? Code.outline(queries, body.owner()) : null;
    List<Field> ownFields =
        own == null ? List.of() : own.fields().stream().filter(field -> !field.isStatic()).toList();
    Set<Field> mentioned = fields();
    boolean meetsSizes =
        Stream.concat(mentioned.stream().map(Field::type), code.usage().types().stream())
            .anyMatch(Type::isSized);
    // What a method writes may stand behind a size that its caller has read.
    boolean writes =
        body.kind() == Body.Kind.METHOD
            && mentioned.stream()
                .map(field -> code.usage().of(field.id()))
                .anyMatch(use -> use.has(FieldUse.Kind.ASSIGNED) || use.has(FieldUse.Kind.MUTATED));
    boolean distrustsReads =
        (meetsSizes || writes) && queries.get(new FieldUses.DefinesSize(body.owner().nestHost()));
    mentioned.addAll(ownFields);
    Map<FieldId, FieldFacts> fields = new HashMap<>();
    mentioned.forEach(field -> fields.put(field.id(), queries.get(facts.apply(field))));
    boolean isUnexposed =
        body.kind() != Body.Kind.METHOD
            && !body.isStatic()
            && queries.get(new FieldUses.ExposureOf(body.owner())) != FieldUses.Exposure.EARLY;
    return new Context(
        contracts,
        obligations,
        likelyWrites(),
        fields,
        invariants,
        initialisations(initialiserDepth),
        ownFields,
        ownFields.isEmpty() ? Set.of() : queries.get(new FieldUses.Preset(body.owner())),
        isUnexposed,
        entry,
        distrustsReads);
  }

  private Map<ClassId, Effects> initialisations(int depth) {
    Map<ClassId, Effects> effects = new HashMap<>();
    Stream.concat(
            code.usage().initialised().stream(),
            code.usage().calls().stream()
                .map(call -> call.callee().initialises())
                .filter(Objects::nonNull))
        .filter(id -> depth >= 0)
        .forEach(
            id ->
                effects.computeIfAbsent(id, key -> queries.get(new Initialisations.Of(id, depth))));
    return effects;
  }

  private Map<MemberId, Set<FieldId>> likelyWrites() {
    Map<MemberId, Set<FieldId>> writes = new HashMap<>();
    for (Expr.Invocation invocation :
        obligations.isEmpty() && invariants.isEmpty()
            ? List.<Expr.Invocation>of()
            : code.usage().calls()) {
      MemberId method = invocation.callee().method();
      if (method != null
          && invocation.callee().certain() == null
          && invocation instanceof Expr.Call call
          && call.receiver() instanceof Expr.This) {
        writes.put(method, queries.get(new Assigned(method)));
      }
    }
    return writes;
  }

  private record Assigned(MemberId method) implements Query<Set<FieldId>> {
    @Override
    public Set<FieldId> compute(Queries queries) {
      Lowered code = Code.lowered(queries, method);
      return code == null
          ? Set.of()
          : code.usage().fields().stream()
              .map(Field::id)
              .filter(id -> code.usage().of(id).has(FieldUse.Kind.ASSIGNED))
              .collect(Collectors.toSet());
    }
  }
}
