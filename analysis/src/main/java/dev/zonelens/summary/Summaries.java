package dev.zonelens.summary;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.code.Code;
import dev.zonelens.code.Faults;
import dev.zonelens.code.Lowered;
import dev.zonelens.contract.Clause;
import dev.zonelens.contract.Context;
import dev.zonelens.contract.Contract;
import dev.zonelens.contract.Effects;
import dev.zonelens.contract.Sum;
import dev.zonelens.contract.Term;
import dev.zonelens.engine.Affine;
import dev.zonelens.engine.Solution;
import dev.zonelens.engine.Store;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.Block;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.pass.graph.Graph;
import dev.zonelens.ir.pass.graph.Translation;
import dev.zonelens.ir.pass.graph.Watch;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Infers what a method does from its body and from the summaries of its callees. */
final class Summaries {
  private static final int MAX_CASES = 4;

  private static final Term NULL_RESULT = Term.RESULT.with(Term.Aspect.IS_NULL);

  private final Lowered code;
  private final Graph graph;
  private final Solution solution;

  private Summaries(Lowered code, Graph graph, Solution solution) {
    this.code = code;
    this.graph = graph;
    this.solution = solution;
  }

  /**
   * A member's contract; null if nothing is known of it.
   *
   * @param depth through how many tangled methods, this one included, summaries may be followed
   */
  static @Nullable Contract of(Queries queries, MemberId id, int depth) {
    if (!CallGraph.isTangled(queries, id)) {
      return queries.get(new Of(id, 0));
    }
    return depth == 0 ? null : queries.get(new Of(id, depth - 1));
  }

  private record Of(MemberId id, int depth) implements Query<@Nullable Contract> {
    @Override
    public @Nullable Contract compute(Queries queries) {
      Lowered code = Code.lowered(queries, id);
      return code == null ? null : Faults.orNull(() -> infer(queries, code, depth));
    }
  }

  private static Contract infer(Queries queries, Lowered code, int depth) {
    Context context =
        new Surroundings(queries, code).withSummaries(depth).withItselfIfPure().build();
    Graph graph = Translation.of(code.routine(), code.usage(), context, Watch.of(Watch.Kind.EXIT));
    Effects abrupt = graph.effects(write -> true);
    Set<Contract.Trait> traits = EnumSet.noneOf(Contract.Trait.class);
    if (graph.returnsFresh()) {
      traits.add(Contract.Trait.FRESH);
    }
    if (abrupt.isUnknown()
        || code.usage().throwsAny()
        || context.contracts().values().stream()
            .anyMatch(callee -> callee.has(Contract.Trait.REJECTS))) {
      traits.add(Contract.Trait.REJECTS);
    }
    Solution solution = Budgets.solve(queries, graph.procedure());
    if (solution == null) {
      return new Contract(List.of(), Contract.RETURNS, abrupt, abrupt, graph.alias(), traits);
    }
    return new Summaries(code, graph, solution).contract(abrupt, traits);
  }

  private Contract contract(Effects abrupt, Set<Contract.Trait> traits) {
    List<Store> cases = cases();
    Store all = cases.stream().reduce(Store::join).orElse(null);
    if (all == null) {
      return new Contract(List.of(), List.of(), Effects.NONE, abrupt, null, traits);
    }
    Map<Term, Operand> terms = new LinkedHashMap<>(graph.exit().terms());
    terms.remove(NULL_RESULT);
    Projection projection = new Projection(terms);
    List<Clause> always = projection.of(all).stream().map(this::marked).toList();
    List<List<Clause>> ways =
        cases.size() > MAX_CASES
            ? Contract.RETURNS
            : cases.stream().map(way -> projection.beyond(way, all)).toList();
    return new Contract(
        always,
        ways.contains(List.<Clause>of()) ? Contract.RETURNS : ways,
        normalEffects(),
        abrupt,
        graph.alias(),
        traits);
  }

  /** The states at the exit, kept apart by what the result is and by null arguments. */
  private List<Store> cases() {
    List<Store> ways =
        withNullsAsTheOthers(solution.arrivingAt(graph.exitBlock(), graph.exit().point()));
    List<Store> fine = grouped(ways, true);
    return fine.size() <= MAX_CASES ? fine : grouped(ways, false);
  }

  /** The length of null means nothing, so a null result may be given one that the others have. */
  private List<Store> withNullsAsTheOthers(List<Store> ways) {
    Operand length = graph.exit().terms().get(Term.RESULT);
    Operand flag = graph.exit().terms().get(NULL_RESULT);
    // An alias has the length that the caller has given it.
    if (length == null || flag == null || graph.alias() != null) {
      return ways;
    }
    Predicate<Store> isNull = way -> solution.transfer().bounds(way, flag).lo() == 1;
    StridedInterval others =
        ways.stream()
            .filter(isNull.negate())
            .map(way -> solution.transfer().bounds(way, length))
            .reduce(StridedInterval::join)
            .orElse(StridedInterval.ALL);
    return ways.stream()
        .map(
            way ->
                isNull.test(way)
                    ? way.forget(length.form()::mentions).guard(Affine.unwrapped(length), others)
                    : way)
        .toList();
  }

  /**
   * Joins the states that are alike.
   *
   * @param isFine whether an integer result is told apart by the term or constant that it equals
   */
  private List<Store> grouped(List<Store> ways, boolean isFine) {
    Map<List<Object>, Store> cases = new LinkedHashMap<>();
    Map<Term, Operand> terms = graph.exit().terms();
    Operand result = terms.get(Term.RESULT);
    Type type = code.routine().body().result();
    for (Store store : ways) {
      List<Object> key = new ArrayList<>();
      terms.forEach(
          (term, value) ->
              key.add(
                  term.aspect() == Term.Aspect.IS_NULL
                      && term.isOld()
                      && store.bounds(Affine.unwrapped(value)).lo() == 1));
      StridedInterval range =
          result == null ? StridedInterval.ALL : store.bounds(Affine.unwrapped(result));
      if (range.isConstant()
          && (type.isBoolean() || range.lo() < 0 || (isFine && type.isIntegral()))) {
        key.add(range);
      } else if (result != null && isFine && type.isIntegral()) {
        terms.forEach(
            (term, value) ->
                key.add(
                    store
                        .bounds(Affine.unwrapped(result).minus(Affine.unwrapped(value)))
                        .isConstant()));
      }
      cases.merge(key, store, Store::join);
    }
    return List.copyOf(cases.values());
  }

  /** The effects of the blocks from which the exit can be reached. */
  private Effects normalEffects() {
    List<Block> blocks = graph.procedure().blocks();
    BitSet onTheWay = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(List.of(graph.exitBlock()));
    while (!pending.isEmpty()) {
      int id = pending.remove();
      if (!onTheWay.get(id) && solution.isLeft(id)) {
        onTheWay.set(id);
        pending.addAll(blocks.get(id).predecessors());
      }
    }
    return graph.effects(write -> !write.isAbrupt() && onTheWay.get(write.block()));
  }

  /** Marks the lower limit of the result if the code itself names it: a -1, a 0, an empty list. */
  private Clause marked(Clause clause) {
    boolean isLeast =
        clause.relation() != Condition.Relation.UNEQUAL
            && clause.modulus() == 0
            && clause.left().isConstant()
            && clause.right().equals(Sum.of(Term.RESULT));
    return clause.reached(
        isLeast
            && clause.relation() == Condition.Relation.AT_MOST
            && isOffered(clause.left().constant()));
  }

  /** Whether a constant is copied into the result, or is a limit that a callee's result reaches. */
  private boolean isOffered(long limit) {
    Operand result = graph.exit().terms().get(Term.RESULT);
    if (result == null
        || limit < -1
        || limit > 0
        || code.routine().has(Routine.Trait.DECLARES_RESULT)) {
      return false;
    }
    Set<Operand> sources = new HashSet<>(Set.of(result));
    List<Instruction> steps = graph.procedure().instructions(Instruction.class);
    for (int known = 0; known < sources.size(); ) {
      known = sources.size();
      for (Instruction step : steps) {
        if (step instanceof Instruction.Assign copy
            && sources.contains(Operand.of(copy.target()))
            && copy.value().isAtom()) {
          sources.add(
              copy.value().isConstant()
                  ? Operand.of(copy.value().constant())
                  : Operand.of(graph.procedure().variables().get(copy.value().form().variable(0))));
        } else if (step instanceof Instruction.Refine refine
            && refine.assumption().reason() == Instruction.Reason.RESULT
            && sources.contains(Operand.of(refine.subject()))
            && refine.assumption().condition().left().isConstant()) {
          sources.add(Operand.of(refine.assumption().condition().left().constant()));
        }
      }
    }
    return sources.contains(Operand.of(limit));
  }
}
