package dev.zonelens.summary;

import dev.zonelens.code.Code;
import dev.zonelens.code.Faults;
import dev.zonelens.code.Lowered;
import dev.zonelens.contract.Clause;
import dev.zonelens.contract.Context;
import dev.zonelens.contract.Obligation;
import dev.zonelens.contract.Sum;
import dev.zonelens.contract.Term;
import dev.zonelens.engine.Attempt;
import dev.zonelens.engine.Solution;
import dev.zonelens.engine.Store;
import dev.zonelens.engine.Strategy;
import dev.zonelens.explain.Judgement;
import dev.zonelens.explain.Verdicts;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Site;
import dev.zonelens.ir.pass.graph.Graph;
import dev.zonelens.ir.pass.graph.Translation;
import dev.zonelens.ir.pass.graph.Watch;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.Callee;
import dev.zonelens.ir.tree.DeclaredRange;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Local;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import dev.zonelens.report.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * Judges a member's checks, in two steps. The first rests on nothing but what the member calls, and
 * gives its preconditions. The second, where it can add anything, also knows what callers pass and
 * the preconditions that could lead in a circle.
 */
final class Assessments {
  /** For how many of a member's open checks a condition is sought. */
  private static final int MAX_CONDITIONS = 256;

  private static final int MAX_OBLIGATIONS = 12;

  private Assessments() {}

  record Own(MemberId id) implements Query<Assessment> {
    @Override
    public Assessment compute(Queries queries) {
      Lowered code = Objects.requireNonNull(Code.own(queries, id));
      Map<Context.Target, List<Obligation>> wanted = ofCallees(queries, code, false);
      List<Obligation> declared = declared(code.routine());
      if (wanted.isEmpty() && !code.usage().hasChecks()) {
        return declared.isEmpty() ? Assessment.EMPTY : new Assessment(List.of(), null, declared);
      }
      Context context = new Surroundings(queries, code).withSummariesAndInvariants(wanted).build();
      Assessment judged = judge(queries, code, context);
      return withPreconditions(queries, code, context, judged, declared);
    }
  }

  /** A member's preconditions alone, so that a change to its other results stops here. */
  record ObligationsOf(MemberId id) implements Query<List<Obligation>> {
    @Override
    public List<Obligation> compute(Queries queries) {
      return Faults.orElse(
          List.of(),
          () -> Code.own(queries, id) == null ? List.of() : queries.get(new Own(id)).obligations());
    }
  }

  static Assessment complete(Queries queries, Lowered code) {
    Map<Context.Target, List<Obligation>> wanted = ofCallees(queries, code, true);
    if (wanted.isEmpty() && !code.usage().hasChecks()) {
      return Assessment.EMPTY;
    }
    Assessment own = queries.get(new Own(code.routine().id()));
    boolean hasMore = !wanted.isEmpty() && wanted.size() > ofCallees(queries, code, false).size();
    boolean isOpen = own.checks().stream().anyMatch(judged -> !judged.check().verdict().isProved());
    List<Clause> entry = isOpen || hasMore ? Callers.entryOf(queries, code) : List.of();
    if (!hasMore && entry.isEmpty()) {
      return own;
    }
    Assessment again =
        judge(
            queries,
            code,
            new Surroundings(queries, code)
                .withEntry(entry)
                .withSummariesAndInvariants(wanted)
                .build());
    Map<Site, Judgement> first = new HashMap<>();
    own.checks().forEach(judged -> first.put(judged.site(), judged));
    List<MemberId> callers =
        entry.isEmpty()
            ? List.of()
            : Objects.requireNonNull(queries.get(new Callers.Of(code.routine().id())));
    List<Judgement> checks = new ArrayList<>();
    for (Judgement later : again.checks()) {
      Judgement earlier = first.get(later.site());
      if (earlier == null) {
        // The method that runs may not be the one whose precondition this is.
        checks.addAll(
            later.site().certainty() != Site.Certainty.ADVISORY || later.check().verdict().isFault()
                ? List.of(later)
                : List.of());
      } else if (earlier.check().verdict().isProved() || again.limit() != null) {
        checks.add(earlier);
      } else {
        checks.add(
            later.check().verdict().isProved()
                ? later.restingOn(Supports.ofCallers(callers, code.routine().nameSpan()))
                : later.requiring(earlier.check().requires()));
      }
    }
    return new Assessment(checks, own.limit(), own.obligations());
  }

  /** The preconditions of a member's callees, with or without those that could lead in a circle. */
  private static Map<Context.Target, List<Obligation>> ofCallees(
      Queries queries, Lowered code, boolean takesAll) {
    Map<Context.Target, List<Obligation>> wanted = new LinkedHashMap<>();
    Map<Context.Target, MemberId> certain = CallGraph.calleesOf(queries, code);
    for (Expr.Invocation call : code.usage().calls()) {
      MemberId method = call.callee().method();
      if (method == null || call.callee().dispatch() == Callee.Dispatch.INITIALISER) {
        continue;
      }
      Context.Target target =
          code.usage().targetOf(call, field -> queries.get(new Fields.PlainFactsOf(field)));
      MemberId sure = target == null ? null : certain.get(target);
      MemberId callee = sure == null ? method : sure;
      if (takesAll || (sure != null && !CallGraph.isTangled(queries, callee))) {
        List<Obligation> all = queries.get(new ObligationsOf(callee));
        List<Obligation> kept =
            target != null
                ? all
                : all.stream()
                    .filter(Obligation::isNecessary)
                    .filter(o -> o.terms().allMatch(term -> term.fields().isEmpty()))
                    .toList();
        if (!kept.isEmpty()) {
          wanted.put(target == null ? new Context.Target(method, null) : target, kept);
        }
      }
    }
    return wanted;
  }

  static Assessment judge(Queries queries, Lowered code, Context context) {
    Graph graph = Translation.of(code.routine(), code.usage(), context, Watch.CHECKS);
    List<Instruction.Require> checks = graph.procedure().instructions(Instruction.Require.class);
    if (checks.isEmpty()) {
      return Assessment.EMPTY;
    }
    Attempt attempt =
        Attempt.toSolve(graph.procedure(), queries.constant(Strategy.class), queries::checkpoint);
    Solution solution = attempt.solution();
    String limit =
        attempt.limit() == null
            ? null
            : "This code %s: %s."
                .formatted(
                    solution == null ? "was not analysed" : "was analysed less precisely",
                    attempt.limit());
    List<Judgement> judged =
        solution == null
            ? Verdicts.unanalysed(checks.stream().map(Instruction.Require::site).toList())
            : Verdicts.of(
                code.routine(),
                graph,
                solution,
                () -> Attempt.withoutOverflow(solution, queries::checkpoint));
    if (judged.stream().anyMatch(each -> each.check().verdict() == Verdict.SAFE)) {
      judged = judged.stream().map(new Supports(queries, code, context, graph)::addTo).toList();
    }
    return new Assessment(judged, limit, List.of());
  }

  private static Assessment withPreconditions(
      Queries queries,
      Lowered code,
      Context context,
      Assessment judged,
      List<Obligation> declared) {
    Routine routine = code.routine();
    Set<Site> open = new HashSet<>();
    for (Judgement judgement :
        routine.body().kind() == Body.Kind.INITIALISER || judged.limit() != null
            ? List.<Judgement>of()
            : judged.checks()) {
      Verdict verdict = judgement.check().verdict();
      if (!verdict.isProved()
          && verdict != Verdict.DEFINITE
          && judgement.site().certainty() != Site.Certainty.NONE
          && !code.usage().isDeferred(judgement.site().span())) {
        open.addAll(open.size() < MAX_CONDITIONS ? List.of(judgement.site()) : List.of());
      }
    }
    Map<Site, Preconditions.Found> found =
        open.isEmpty()
            ? Map.of()
            : Faults.orElse(Map.of(), () -> Preconditions.of(queries, code, context, open));
    TermNames names = new TermNames(queries, code);
    List<Judgement> checks = new ArrayList<>();
    List<Obligation> obligations = new ArrayList<>(declared);
    for (Judgement judgement : judged.checks()) {
      Preconditions.Found condition = found.get(judgement.site());
      boolean isDeclared = condition != null && follows(condition.needs(), declared, names);
      Judgement quiet = isDeclared ? judgement.quietened() : judgement;
      checks.add(
          condition == null
              ? judgement
              : quiet.requiring(names.java(condition.needs(), condition.excuses())));
      if (condition != null && !isDeclared && !judgement.site().isCaught()) {
        Obligation inherited = condition.inherited();
        List<Obligation.Spot> chain =
            new ArrayList<>(List.of(Spots.of(routine, judgement.site().span())));
        chain.addAll(inherited == null ? List.of() : inherited.chain());
        // A fault that is shown here needs no second warning at each call.
        boolean warns =
            condition.isNecessary()
                && (inherited == null || inherited.isNecessary())
                && !judgement.check().verdict().isFault();
        merge(
            new Obligation(condition.needs(), condition.excuses(), warns, chain),
            obligations,
            names);
      }
    }
    return new Assessment(checks, judged.limit(), obligations);
  }

  private static boolean follows(List<Clause> needs, List<Obligation> known, TermNames names) {
    List<Clause> given = known.stream().flatMap(obligation -> obligation.needs().stream()).toList();
    ClauseSpace space =
        new ClauseSpace(Stream.concat(given.stream(), needs.stream()).toList(), names::measureOf);
    Store state = space.stateOf(given);
    return !known.isEmpty() && needs.stream().allMatch(need -> space.implies(state, need));
  }

  /** Adds an obligation, unless another covers it; and drops those that it covers. */
  private static void merge(Obligation added, List<Obligation> obligations, TermNames names) {
    BiPredicate<Obligation, Obligation> covers =
        (strong, weak) ->
            weak.excuses().containsAll(strong.excuses())
                && (strong.isNecessary() || !weak.isNecessary())
                && follows(weak.needs(), List.of(strong), names);
    if (obligations.size() > MAX_OBLIGATIONS
        || obligations.stream().noneMatch(known -> covers.test(known, added))) {
      obligations.removeIf(
          known -> obligations.size() <= MAX_OBLIGATIONS && covers.test(added, known));
      obligations.addAll(
          obligations.stream()
                  .anyMatch(
                      known ->
                          known.needs().equals(added.needs())
                              && known.excuses().equals(added.excuses()))
              ? List.of()
              : List.of(added));
    }
  }

  /** The preconditions that annotations declare. */
  private static List<Obligation> declared(Routine routine) {
    List<Local> parameters = routine.body().parameters();
    List<Obligation> obligations = new ArrayList<>();
    for (DeclaredRange range : routine.ranges()) {
      Sum low =
          range.low() == null
              ? Sum.of(range.gap())
              : Sum.of(Term.argument(parameters.indexOf(range.low())));
      Sum high =
          range.high() == null
              ? Sum.of(-range.gap())
              : Sum.of(Term.argument(parameters.indexOf(range.high())));
      boolean isStrict = range.low() != null && range.high() != null && range.gap() == 1;
      Clause need =
          new Clause(low, isStrict ? Condition.Relation.LESS : Condition.Relation.AT_MOST, high);
      obligations.add(
          new Obligation(List.of(need), List.of(), true, List.of(Spots.of(routine, range.span()))));
    }
    return obligations;
  }
}
