package dev.zonelens.summary;

import dev.zonelens.code.Lowered;
import dev.zonelens.contract.Clause;
import dev.zonelens.contract.Context;
import dev.zonelens.contract.Obligation;
import dev.zonelens.contract.Sum;
import dev.zonelens.contract.Term;
import dev.zonelens.engine.Affine;
import dev.zonelens.engine.Attempt;
import dev.zonelens.engine.Solution;
import dev.zonelens.engine.Store;
import dev.zonelens.explain.evidence.Roots;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Requirement;
import dev.zonelens.ir.Site;
import dev.zonelens.ir.pass.graph.Clauses;
import dev.zonelens.ir.pass.graph.Graph;
import dev.zonelens.ir.pass.graph.Translation;
import dev.zonelens.ir.pass.graph.Watch;
import dev.zonelens.linear.LinearForm;
import dev.zonelens.query.Queries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds, for each open check, a plain condition on the entry values under which it cannot fail. The
 * condition is guessed from the state at the check, and then proved: in that state if it can be,
 * and else by solving the member again with the condition assumed.
 */
final class Preconditions {
  private static final int MAX_PROOFS = 8;
  private static final int MAX_NEEDS = 5;
  private static final int MAX_EXCUSES = 3;

  /**
   * The condition for one check.
   *
   * @param inherited the callee's precondition that it serves, if the check is a call
   */
  record Found(
      List<Clause> needs,
      List<Clause> excuses,
      boolean isNecessary,
      @Nullable Obligation inherited) {}

  private final Queries queries;
  private final Graph graph;
  private final Solution solution;
  private final Map<Term, Operand> entry = new LinkedHashMap<>();
  private final Projection projection;
  private final Roots roots;
  private final Set<Set<Integer>> compared = new HashSet<>();
  private final Map<Set<Clause>, Optional<Solution>> proofs = new HashMap<>();
  private final List<Store> exits;
  private @Nullable Solution withoutOverflow;
  private boolean hasTriedWithoutOverflow;

  private Preconditions(Queries queries, Graph graph, Solution solution, TermNames names) {
    this.queries = queries;
    this.graph = graph;
    this.solution = solution;
    graph
        .entry()
        .terms()
        .forEach(
            (term, value) ->
                entry.compute(term, (key, none) -> names.isWritable(term) ? value : null));
    this.projection = new Projection(entry);
    this.roots = new Roots(solution.program());
    this.exits = solution.arrivingAt(graph.exitBlock(), graph.exit().point());
    for (Instruction.Assume test : graph.procedure().instructions(Instruction.Assume.class)) {
      if (test.reason() == Instruction.Reason.BRANCH || test.reason() == Instruction.Reason.LOOP) {
        List<Integer> read =
            test.operands().stream()
                .flatMapToInt(side -> Arrays.stream(side.form().variables()))
                .distinct()
                .boxed()
                .toList();
        read.forEach(
            one ->
                read.forEach(
                    other ->
                        compared.add(
                            one.equals(other)
                                ? (read.size() == 1 ? Set.of(one) : Set.of())
                                : Set.of(one, other))));
      }
    }
  }

  /** The conditions that can be found for some checks of a member. */
  static Map<Site, Found> of(Queries queries, Lowered code, Context context, Set<Site> open) {
    Graph graph = Translation.of(code.routine(), code.usage(), context, Watch.of(Watch.Kind.ENTRY));
    Solution solution =
        graph.entry().terms().isEmpty() ? null : Budgets.solve(queries, graph.procedure());
    if (solution == null) {
      return Map.of();
    }
    Map<Site, List<Instruction.Require>> copies = new LinkedHashMap<>();
    for (Instruction.Require check : graph.procedure().instructions(Instruction.Require.class)) {
      if (open.contains(check.site())) {
        copies.computeIfAbsent(check.site(), site -> new ArrayList<>()).add(check);
      }
    }
    Preconditions search =
        new Preconditions(queries, graph, solution, new TermNames(queries, code));
    Map<Site, Found> found = new LinkedHashMap<>();
    copies.forEach((site, checks) -> found.compute(site, (key, none) -> search.find(checks)));
    return found;
  }

  private @Nullable Found find(List<Instruction.Require> checks) {
    queries.checkpoint();
    List<Instruction.Require> open =
        checks.stream().filter(check -> !passes(solution, check, Set.of())).toList();
    Set<Clause> needs = guess(solution, open);
    if (needs == null || !(passAll(solution, open, needs) || isProved(needs, open))) {
      needs = despiteOverflow(open);
    }
    if (needs == null || needs.isEmpty()) {
      return null;
    }
    List<Clause> all = List.copyOf(needs);
    List<Clause> excuses = excuses(open, all);
    boolean isNecessary =
        exits.stream()
            .map(exit -> assuming(exit, excuses.stream().map(Clause::negate).toList()))
            .allMatch(exit -> all.stream().allMatch(need -> ClauseSpace.holds(exit, need, entry)));
    Obligation inherited = graph.obligations().get(open.get(0));
    return new Found(all, excuses, isNecessary, inherited);
  }

  /** A guess from the runs in which nothing overflows, if it holds for all runs. */
  private @Nullable Set<Clause> despiteOverflow(List<Instruction.Require> open) {
    if (solution.work() > Budgets.CHEAP
        || open.stream().noneMatch(check -> roots.mayHaveOverflowed(check, solution.transfer()))) {
      return null;
    }
    if (!hasTriedWithoutOverflow) {
      hasTriedWithoutOverflow = true;
      withoutOverflow = Attempt.withoutOverflow(solution, queries::checkpoint);
    }
    Set<Clause> needs = withoutOverflow == null ? null : guess(withoutOverflow, open);
    if (needs == null || needs.isEmpty() || isProved(needs, open)) {
      return needs;
    }
    // A sum of offsets and counts cannot wrap if none of them is negative.
    for (Term term : needs.stream().flatMap(need -> need.terms().stream()).toList()) {
      Operand value = Objects.requireNonNull(entry.get(term));
      if (graph.procedure().variables().get(value.form().variable(0)).min() < 0) {
        needs.add(Clause.atMost(Sum.of(0), Sum.of(term)));
      }
    }
    return needs.size() <= MAX_NEEDS && isProved(needs, open) ? needs : null;
  }

  private boolean isProved(Set<Clause> needs, List<Instruction.Require> checks) {
    if (needs.isEmpty() || (!proofs.containsKey(needs) && proofs.size() == MAX_PROOFS)) {
      return false;
    }
    Optional<Solution> proof =
        proofs.computeIfAbsent(
            Set.copyOf(needs),
            key -> Optional.ofNullable(Budgets.solve(queries, graph.assuming(List.copyOf(needs)))));
    return proof.isPresent()
        && !proof.get().before(graph.entry().point()).isEmpty()
        && passAll(proof.get(), checks, Set.of());
  }

  private Store assuming(Store store, Collection<Clause> clauses) {
    Store narrowed = store;
    for (Clause clause : clauses) {
      narrowed = ClauseSpace.guard(narrowed, clause, entry);
    }
    return narrowed;
  }

  private boolean passAll(Solution solved, List<Instruction.Require> checks, Set<Clause> needs) {
    return checks.stream().allMatch(check -> passes(solved, check, needs));
  }

  private boolean passes(Solution solved, Instruction.Require check, Set<Clause> needs) {
    for (Store arriving : solved.before(check)) {
      Store store = assuming(arriving, needs);
      if (!store.isBottom()
          && !check.requirements().stream()
              .allMatch(needed -> solved.transfer().proves(store, needed.condition()))) {
        return false;
      }
    }
    return true;
  }

  /** The conditions that would meet every requirement if nothing wrapped; null if one has none. */
  private @Nullable Set<Clause> guess(Solution solved, List<Instruction.Require> checks) {
    Map<LinearForm, Long> bounds = new LinkedHashMap<>();
    Set<Clause> needs = new LinkedHashSet<>();
    for (Instruction.Require check : checks) {
      for (Store store : solved.before(check)) {
        Elimination elimination = new Elimination(store, projection::names, compared);
        for (Requirement requirement : check.requirements()) {
          if (!add(requirement.condition(), store, elimination, bounds, needs)) {
            return null;
          }
        }
      }
    }
    bounds.forEach(
        (form, constant) -> needs.add(projection.notNegative(new Affine(form, constant))));
    return needs.size() <= MAX_NEEDS
            && needs.stream().allMatch(need -> Clauses.condition(need, entry::get) != null)
            && canBeMet(solved, needs)
        ? needs
        : null;
  }

  /** Conditions that contradict each other would make any check safe, and tell a caller nothing. */
  private boolean canBeMet(Solution solved, Set<Clause> needs) {
    return solved.before(graph.entry().point()).stream()
        .anyMatch(start -> !assuming(start, needs).isBottom());
  }

  private boolean add(
      Condition needed,
      Store store,
      Elimination elimination,
      Map<LinearForm, Long> bounds,
      Set<Clause> needs) {
    if (Math.abs(needed.left().constant()) > Integer.MAX_VALUE
        || Math.abs(needed.right().constant()) > Integer.MAX_VALUE) {
      return false;
    }
    Affine gap = Affine.unwrapped(needed.right()).minus(Affine.unwrapped(needed.left()));
    Affine goal = gap.plus(needed.relation() == Condition.Relation.LESS ? -1 : 0);
    if (needed.relation() == Condition.Relation.UNEQUAL) {
      Affine same = store.isNonZero(gap) ? null : elimination.weaken(gap, true);
      if (same != null || store.isNonZero(gap)) {
        needs.addAll(same == null ? List.of() : List.of(projection.notZero(same)));
        return true;
      }
      goal = gap.times(-1).plus(-1);
    }
    Affine found = store.bounds(goal).lo() >= 0 ? null : elimination.weaken(goal, false);
    if (found != null) {
      bounds.merge(found.form(), found.constant(), Math::min);
    }
    return found != null || store.bounds(goal).lo() >= 0;
  }

  /** What keeps execution from the checks, and lets the member return though a need is not met. */
  private List<Clause> excuses(List<Instruction.Require> checks, List<Clause> needs) {
    Store reached =
        checks.stream()
            .flatMap(check -> solution.before(check).stream())
            .reduce(Store::join)
            .orElseThrow();
    List<Store> unexplained =
        exits.stream()
            .flatMap(exit -> needs.stream().map(need -> assuming(exit, List.of(need.negate()))))
            .filter(exit -> !exit.isBottom())
            .toList();
    List<Clause> excuses = new ArrayList<>();
    for (Clause known : unexplained.isEmpty() ? List.<Clause>of() : projection.of(reached)) {
      boolean isPlain =
          known.modulus() == 0
              && Math.abs(known.right().constant() - known.left().constant()) < Projection.REMOTE
              && Clauses.condition(known, entry::get) != null;
      if (isPlain
          && excuses.size() < MAX_EXCUSES
          && unexplained.stream().anyMatch(exit -> !ClauseSpace.holds(exit, known, entry))) {
        excuses.add(known.negate());
        unexplained =
            unexplained.stream()
                .map(exit -> assuming(exit, List.of(known)))
                .filter(exit -> !exit.isBottom())
                .toList();
      }
    }
    return excuses;
  }
}
