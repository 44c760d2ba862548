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
import org.jspecify.annotations.Nullable;

/** Infers what a method does from its body and from the summaries of its callees. */
final class Summaries {
  private static final int MAX_CASES = 4;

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
      return code == null ? null : Faults.orElse(null, () -> infer(queries, code, depth));
    }
  }

  private static Contract infer(Queries queries, Lowered code, int depth) {
    Context context = new Surroundings(queries, code).withSummaries(depth).build();
    Graph graph = Translation.of(code.routine(), code.usage(), context, Watch.of(Watch.Kind.EXIT));
    Effects abrupt =
        graph.writes().stream().map(Graph.Write::effects).reduce(Effects.NONE, Effects::and);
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
    Projection projection = new Projection(graph.exit().terms());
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

  /** The states at the exit, kept apart by a boolean or negative result and by null arguments. */
  private List<Store> cases() {
    Map<List<Long>, Store> cases = new LinkedHashMap<>();
    for (Store store : solution.arrivingAt(graph.exitBlock(), graph.exit().point())) {
      List<Long> key = new ArrayList<>();
      graph
          .exit()
          .terms()
          .forEach(
              (term, value) -> {
                StridedInterval range = solution.transfer().bounds(store, value);
                boolean isAnswer =
                    term.equals(Term.RESULT)
                        && (code.routine().body().result().isBoolean() || range.hi() < 0);
                if (term.aspect() == Term.Aspect.IS_NULL) {
                  key.add(range.lo());
                } else if (term.equals(Term.RESULT)) {
                  key.add(isAnswer && range.isConstant() ? range.lo() : Long.MAX_VALUE);
                }
              });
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
    return graph.writes().stream()
        .filter(write -> !write.isAbrupt() && onTheWay.get(write.block()))
        .map(Graph.Write::effects)
        .reduce(Effects.NONE, Effects::and);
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
