package dev.zonelens.summary;

import dev.zonelens.code.Code;
import dev.zonelens.code.Faults;
import dev.zonelens.code.Lowered;
import dev.zonelens.contract.Clause;
import dev.zonelens.contract.Context;
import dev.zonelens.engine.Solution;
import dev.zonelens.engine.Store;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.pass.graph.Graph;
import dev.zonelens.ir.pass.graph.Snapshot;
import dev.zonelens.ir.pass.graph.Translation;
import dev.zonelens.ir.pass.graph.Watch;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.Callee;
import dev.zonelens.ir.tree.ClassOutline;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What all the callers of a private method or constructor pass. They are all in its nest. */
final class Callers {
  private static final int MAX_RECURSION_ROUNDS = 4;

  /** Serialisation calls these itself. */
  private static final Set<String> HOOKS =
      Set.of("readObject", "writeObject", "readObjectNoData", "readResolve", "writeReplace");

  private Callers() {}

  /** What holds at a member's entry; nothing if it has no caller, or one that is out of sight. */
  static List<Clause> entryOf(Queries queries, Lowered code) {
    return isEnclosed(code.routine())
        ? queries.get(new EntryOf(code.routine().id(), Budgets.CALLER_DEPTH))
        : List.of();
  }

  private static boolean isEnclosed(Routine routine) {
    Body.Kind kind = routine.body().kind();
    return routine.has(Routine.Trait.PRIVATE)
        && !routine.has(Routine.Trait.MANAGED)
        && !routine.has(Routine.Trait.CALLED_IMPLICITLY)
        && !HOOKS.contains(routine.id().name())
        && (kind == Body.Kind.METHOD
            || (kind == Body.Kind.CONSTRUCTOR && !routine.body().parameters().isEmpty()));
  }

  /** The members that call one; null if any other code may. */
  record Of(MemberId id) implements Query<@Nullable List<MemberId>> {
    @Override
    public @Nullable List<MemberId> compute(Queries queries) {
      ClassOutline outline = Code.outline(queries, id.owner());
      if (outline == null
          || !outline.has(ClassOutline.Trait.PARSED)
          || (id.isConstructor() && !outline.isClosed())) {
        return null;
      }
      List<MemberId> callers = new ArrayList<>();
      for (MemberId member :
          id.isConstructor()
              ? Code.nestMembers(queries, id.owner())
              : Code.mentioning(queries, id.owner(), id.name())) {
        Calls calls = queries.get(new CallsIn(member));
        if (calls == null
            || calls.doubtful.contains(new MemberId(id.owner(), id.name(), ""))
            || calls.referenced.contains(id.name())) {
          return null;
        } else if (calls.exact.contains(id)) {
          callers.add(member);
        }
      }
      return callers;
    }
  }

  /**
   * What a member calls in its own nest.
   *
   * @param doubtful the constructors, with no signature, that it calls in some unknown way
   * @param referenced the names of the other members that it may call with any arguments
   */
  private record Calls(Set<MemberId> exact, Set<MemberId> doubtful, Set<String> referenced) {}

  private record CallsIn(MemberId id) implements Query<@Nullable Calls> {
    @Override
    public @Nullable Calls compute(Queries queries) {
      Lowered code = Faults.orNull(() -> Code.own(queries, id));
      if (code == null) {
        return null;
      }
      Calls calls =
          new Calls(new HashSet<>(), new HashSet<>(), new HashSet<>(code.usage().referenced()));
      for (Expr.Invocation call : code.usage().calls()) {
        Callee callee = call.callee();
        MemberId method = callee.method();
        if (method != null) {
          calls.exact.addAll(
              method.owner().nestHost().equals(id.owner().nestHost()) ? Set.of(method) : Set.of());
        } else if (callee.name().equals(MemberId.CONSTRUCTOR) && callee.owner() != null) {
          calls.doubtful.add(new MemberId(callee.owner(), callee.name(), ""));
        } else if (callee.library().isEmpty()
            && !(call instanceof Expr.NewObject creation && creation.outer() == null)) {
          calls.referenced.add(callee.name());
        }
      }
      return calls;
    }
  }

  private record EntryOf(MemberId id, int depth) implements Query<List<Clause>> {
    @Override
    public List<Clause> compute(Queries queries) {
      Lowered code = Code.lowered(queries, id);
      List<MemberId> callers =
          code == null || !isEnclosed(code.routine()) ? null : queries.get(new Of(id));
      if (code == null || callers == null) {
        return List.of();
      }
      Body body = code.routine().body();
      List<Clause> entry = null;
      for (MemberId caller : callers) {
        if (!caller.equals(id) && !List.of().equals(entry)) {
          entry =
              joined(
                  entry,
                  passed(
                      queries,
                      caller,
                      depth == 0 ? List.of() : queries.get(new EntryOf(caller, depth - 1))),
                  body);
        }
      }
      return entry == null
          ? List.of()
          : callers.contains(id) ? throughItself(queries, entry, body) : entry;
    }

    /** Weakens what holds at the entry until the member's own calls keep it too. */
    private List<Clause> throughItself(Queries queries, List<Clause> fromOthers, Body body) {
      List<Clause> entry = fromOthers;
      for (int round = 0; round < MAX_RECURSION_ROUNDS && !entry.isEmpty(); round++) {
        List<Clause> again = passed(queries, id, entry);
        List<Clause> both = Objects.requireNonNull(joined(entry, again, body));
        ClauseSpace space = spaceOf(entry, both, body);
        Store state = space.stateOf(both);
        List<Clause> kept = entry.stream().filter(clause -> space.implies(state, clause)).toList();
        if (kept.size() == entry.size()) {
          return entry;
        }
        entry = round == 0 ? both : kept;
      }
      return List.of();
    }

    /** Null if no run gets to a call. */
    private @Nullable List<Clause> passed(Queries queries, MemberId caller, List<Clause> entry) {
      Map<MemberId, List<Clause>> passed = queries.get(new Passed(caller, entry));
      return passed == null ? List.of() : passed.get(id);
    }
  }

  private static ClauseSpace spaceOf(List<Clause> one, List<Clause> other, Body callee) {
    return new ClauseSpace(
        Stream.concat(one.stream(), other.stream()).toList(),
        term -> TermTypes.measureOf(TermTypes.of(term, callee), term.aspect()));
  }

  private static @Nullable List<Clause> joined(
      @Nullable List<Clause> one, @Nullable List<Clause> other, Body callee) {
    if (one == null || other == null) {
      return one == null ? other : one;
    }
    ClauseSpace space = spaceOf(one, other, callee);
    return space.clausesOf(space.stateOf(one).join(space.stateOf(other)));
  }

  /** What a member gives each private member that it calls; null if that is not known. */
  private record Passed(MemberId id, List<Clause> entry)
      implements Query<@Nullable Map<MemberId, List<Clause>>> {
    @Override
    public @Nullable Map<MemberId, List<Clause>> compute(Queries queries) {
      Lowered code = Code.lowered(queries, id);
      return code == null ? null : Faults.orNull(() -> find(queries, code));
    }

    private @Nullable Map<MemberId, List<Clause>> find(Queries queries, Lowered code) {
      Context context =
          new Surroundings(queries, code)
              .withEntry(entry)
              .withSummariesAndInvariants(Map.of())
              .build();
      Graph graph =
          Translation.of(code.routine(), code.usage(), context, Watch.of(Watch.Kind.CALLS));
      Solution solution = Budgets.solve(queries, graph.procedure());
      if (solution == null) {
        return null;
      }
      Map<MemberId, List<Clause>> passed = new HashMap<>();
      for (Snapshot call : graph.snapshots()) {
        MemberId callee = Objects.requireNonNull(call.callee());
        Routine routine = Code.routine(queries, callee);
        Store store = solution.before(call.point()).stream().reduce(Store::join).orElse(null);
        if (routine != null && isEnclosed(routine) && store != null) {
          passed.put(
              callee,
              Objects.requireNonNull(
                  joined(
                      passed.get(callee), new Projection(call.terms()).of(store), routine.body())));
        }
      }
      return passed;
    }
  }
}
