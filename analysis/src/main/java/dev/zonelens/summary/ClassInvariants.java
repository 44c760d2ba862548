package dev.zonelens.summary;

import dev.zonelens.code.Code;
import dev.zonelens.code.Faults;
import dev.zonelens.code.Lowered;
import dev.zonelens.contract.ClassInvariant;
import dev.zonelens.contract.Clause;
import dev.zonelens.contract.Context;
import dev.zonelens.contract.Contract;
import dev.zonelens.contract.FieldFacts;
import dev.zonelens.contract.Term;
import dev.zonelens.engine.Solution;
import dev.zonelens.engine.Store;
import dev.zonelens.id.ClassId;
import dev.zonelens.id.FieldId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Site;
import dev.zonelens.ir.pass.FieldUse;
import dev.zonelens.ir.pass.graph.Graph;
import dev.zonelens.ir.pass.graph.Snapshot;
import dev.zonelens.ir.pass.graph.Translation;
import dev.zonelens.ir.pass.graph.Watch;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.ClassOutline;
import dev.zonelens.ir.tree.Field;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds a class's invariant as Houdini does (Flanagan and Leino, FME 2001): it guesses clauses, and
 * drops those that some member fails to keep when all the rest are assumed, until none fails.
 */
final class ClassInvariants {
  private static final int MAX_TERMS = 24;
  private static final int MAX_ROUNDS = 10;

  private final Queries queries;
  private final ClassOutline outline;
  private final List<Term> terms = new ArrayList<>();

  /** The constructors, and then the other members that change any of the terms. */
  private final Set<MemberId> keepers = new LinkedHashSet<>();

  private ClassInvariants(Queries queries, ClassOutline outline) {
    this.queries = queries;
    this.outline = outline;
  }

  static ClassInvariant of(Queries queries, ClassId id) {
    return new ClassInvariant(id, queries.get(new Of(id)));
  }

  /** Whether a field's type is one that an invariant can speak of. */
  static boolean mayMention(Field field) {
    Type type = field.type();
    return !field.isStatic()
        && !field.isVolatile()
        && ((type instanceof Type.Primitive && type.isIntegral())
            || type instanceof Type.Array
            || type.isString()
            || type.isSized());
  }

  private record Of(ClassId id) implements Query<List<Clause>> {
    @Override
    public List<Clause> compute(Queries queries) {
      ClassOutline outline = Code.outline(queries, id);
      return outline == null || !outline.isClosed()
          ? List.of()
          : Faults.orElse(List.of(), () -> new ClassInvariants(queries, outline).find());
    }
  }

  private List<Clause> find() {
    boolean isExposedEarly =
        queries.get(new FieldUses.ExposureOf(outline.id())) == FieldUses.Exposure.EARLY;
    Set<MemberId> quiet = new HashSet<>();
    for (ClassOutline.Signature member : outline.members()) {
      if (member.kind() == Body.Kind.CONSTRUCTOR) {
        keepers.add(member.id());
      } else if (member.kind() == Body.Kind.INITIALISER && !member.isStatic() && !isExposedEarly) {
        // Nobody can look while it runs, and its summary tells the constructor what it did.
        quiet.add(member.id());
      }
    }
    int constructors = keepers.size();
    outline.fields().forEach(this::addTerms);
    keepers.removeAll(quiet);
    if (terms.isEmpty() || constructors == 0) {
      return List.of();
    }
    List<Clause> clauses = guesses();
    for (int round = 0; round < MAX_ROUNDS && !clauses.isEmpty(); round++) {
      int before = clauses.size();
      for (MemberId member : keepers) {
        clauses =
            clauses.isEmpty()
                ? clauses
                : queries.get(new Kept(member, new ClassInvariant(outline.id(), clauses)));
      }
      if (clauses.size() == before) {
        ClauseSpace space = new ClauseSpace(clauses, ClassInvariants::typeOf);
        return space.clausesOf(space.stateOf(clauses));
      }
    }
    return List.of();
  }

  private static @Nullable IntType typeOf(Term term) {
    return TermTypes.measureOf(term.fields().get(0).type(), term.aspect());
  }

  private void addTerms(Field field) {
    boolean isCandidate =
        mayMention(field)
            && (field.isPrivate() || field.isFinal())
            && !outline.managed().contains(field.id())
            && terms.size() < MAX_TERMS;
    FieldUses.Uses uses = isCandidate ? queries.get(new FieldUses.Of(field.id())) : null;
    if (uses == null) {
      return;
    }
    FieldUse use = uses.use();
    // A clone shares the contents of the original, which could then change them behind its back.
    boolean ownsContents =
        queries.get(new Fields.FactsOf(field)).has(FieldFacts.Trait.OWNED)
            && !outline.has(ClassOutline.Trait.CLONEABLE)
            && !queries.get(new FieldUses.Clones(outline.id().nestHost()))
            && !use.has(FieldUse.Kind.MUTATED_IN_OTHER);
    if (use.has(FieldUse.Kind.ASSIGNED_IN_OTHER) || (field.type().isSized() && !ownsContents)) {
      return;
    }
    terms.add(Term.ownField(field, Term.Aspect.MEASURE));
    Type element = field.type().element();
    boolean hasBounds =
        ownsContents && (element instanceof Type.Array || element == Type.Primitive.INT);
    if (hasBounds) {
      terms.addAll(
          List.of(
              Term.ownField(field, Term.Aspect.LOWEST), Term.ownField(field, Term.Aspect.HIGHEST)));
    }
    keepers.addAll(hasBounds || field.type().isSized() ? uses.writers() : uses.assigners());
  }

  private List<Clause> guesses() {
    Candidates candidates = new Candidates(terms);
    candidates.addSigns();
    candidates.addIndexes();
    for (MemberId member : keepers) {
      Contract contract =
          member.isConstructor() && member.owner().equals(outline.id())
              ? Summaries.of(queries, member, Budgets.TANGLED_DEPTH)
              : null;
      Lowered code = Code.lowered(queries, member);
      if (contract != null) {
        candidates.addEnsured(contract);
      }
      if (code != null) {
        candidates.addUsedBy(code);
      }
    }
    return candidates.all();
  }

  /** Those of some clauses that a member keeps, if it may assume them all. */
  private record Kept(MemberId id, ClassInvariant guess) implements Query<List<Clause>> {
    @Override
    public List<Clause> compute(Queries queries) {
      Lowered code = Code.lowered(queries, id);
      if (code == null) {
        return List.of();
      }
      Body body = code.routine().body();
      boolean constructs =
          body.kind() != Body.Kind.METHOD && !body.isStatic() && body.owner().equals(guess.owner());
      Set<Clause> atStake =
          guess.clauses().stream()
              .filter(clause -> constructs || clause.mentions(code.usage()::changes))
              .collect(Collectors.toSet());
      if (atStake.isEmpty()) {
        return guess.clauses();
      }
      Context context =
          new Surroundings(queries, code).withSummaries(Budgets.TANGLED_DEPTH).with(guess).build();
      Graph graph =
          Translation.of(
              code.routine(),
              code.usage(),
              context,
              new Watch(Watch.Kind.INVARIANT, null, new FieldId(guess.owner(), "")));
      Solution solution = Budgets.solve(queries, graph.procedure());
      return guess.clauses().stream()
          .filter(
              clause ->
                  !atStake.contains(clause)
                      || (solution != null
                          && graph.snapshots().stream()
                              .allMatch(seen -> holds(clause, seen, solution))))
          .toList();
    }

    private static boolean holds(Clause clause, Snapshot seen, Solution solution) {
      Instruction.Require check = seen.unless();
      for (Store store : solution.before(seen.point())) {
        if (!ClauseSpace.holds(store, clause, seen.terms())
            && (check == null || !passes(check, store, solution))) {
          return false;
        }
      }
      return true;
    }

    private static boolean passes(Instruction.Require check, Store store, Solution solution) {
      return check.site().certainty() == Site.Certainty.EXACT
          && check.requirements().stream()
              .allMatch(needed -> solution.transfer().proves(store, needed.condition()));
    }
  }
}
