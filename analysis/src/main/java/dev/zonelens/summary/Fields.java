package dev.zonelens.summary;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.code.Code;
import dev.zonelens.code.Faults;
import dev.zonelens.code.Lowered;
import dev.zonelens.contract.FieldFacts;
import dev.zonelens.contract.Shape;
import dev.zonelens.domain.Domains;
import dev.zonelens.engine.Arithmetic;
import dev.zonelens.engine.Fixpoint;
import dev.zonelens.engine.Program;
import dev.zonelens.engine.Solution;
import dev.zonelens.engine.Store;
import dev.zonelens.engine.Strategy;
import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.pass.FieldUse;
import dev.zonelens.ir.pass.Shapes;
import dev.zonelens.ir.pass.graph.Graph;
import dev.zonelens.ir.pass.graph.Snapshot;
import dev.zonelens.ir.pass.graph.Translation;
import dev.zonelens.ir.pass.graph.Watch;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.ClassOutline;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Field;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.ir.tree.Stmt;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out what is always true of a field. */
final class Fields {
  /** Each blank final solves its constructors anew, so fields × their characters is bounded. */
  private static final long MAX_INITIALISER_WORK = 2_000_000;

  private Fields() {}

  record FactsOf(Field field) implements Query<FieldFacts> {
    @Override
    public FieldFacts compute(Queries queries) {
      FieldFacts plain = queries.get(new PlainFactsOf(field));
      ClassOutline outline = Code.outline(queries, field.id().owner());
      if (outline == null
          || plain.shape() != null
          || !hasFixedLength(field)
          || !isInSight(field, outline)) {
        return plain;
      }
      return new FieldFacts(
          plain.traits(),
          Faults.orNull(() -> solvedShape(queries, field, outline)),
          plain.exactClass());
    }
  }

  /** The facts that need no solving. */
  record PlainFactsOf(Field field) implements Query<FieldFacts> {
    @Override
    public FieldFacts compute(Queries queries) {
      Set<FieldFacts.Trait> traits = EnumSet.noneOf(FieldFacts.Trait.class);
      ClassId owner = field.id().owner();
      boolean isNumber = field.type().unboxed() != null;
      // A final number does change, from 0, if its constructor lets another thread see the object.
      if (field.isFinal()
          && (field.isStatic()
              || !(field.type() instanceof Type.Primitive)
              || isSeenLate(queries, owner))) {
        traits.add(FieldFacts.Trait.STABLE);
      }
      ClassOutline outline = Code.outline(queries, owner);
      if (!field.isFinal()
          && (outline == null ? owner.isLocal() : outline.has(ClassOutline.Trait.SIZED))) {
        traits.add(FieldFacts.Trait.BACKS_SIZE);
      }
      if (outline == null || isNumber || !(field.isPrivate() || field.isFinal())) {
        return new FieldFacts(traits, null, null);
      }

      boolean isHidden = field.isPrivate() && isInSight(field, outline);
      FieldUses.Uses uses =
          field.type().isString() ? null : queries.get(new FieldUses.Of(field.id()));
      ClassId exact =
          uses != null && isInSight(field, outline)
              ? addStored(queries, uses, isHidden, traits)
              : null;
      Shape shape =
          hasFixedLength(field) || (field.isFinal() && field.type().isSized())
              ? constantShape(queries, field)
              : null;
      return new FieldFacts(
          traits,
          shape == null
              ? null
              : shape.cut(uses != null && isHidden ? uses.use().intactLevels() : 0),
          exact);
    }

    /** Adds what the stored values tell, and returns their one class. */
    private @Nullable ClassId addStored(
        Queries queries, FieldUses.Uses uses, boolean isHidden, Set<FieldFacts.Trait> traits) {
      FieldUse use = uses.use();
      if (use.has(FieldUse.Kind.GIVEN_CONCURRENT)) {
        traits.add(FieldFacts.Trait.CONCURRENT);
      }
      if (use.has(FieldUse.Kind.ASSIGNED) && !use.has(FieldUse.Kind.GIVEN_SHARED)) {
        traits.add(FieldFacts.Trait.PLAIN);
        if (isHidden
            && !use.has(FieldUse.Kind.ESCAPES)
            && (field.type() instanceof Type.Array || field.type().isSized())) {
          traits.add(FieldFacts.Trait.OWNED);
        }
        if (!field.isStatic()
            && isSeenLate(queries, field.id().owner())
            && (field.isFinal() || isAlwaysSet(queries, field))) {
          traits.add(FieldFacts.Trait.NOT_NULL);
        }
      }
      return use.created().size() == 1
              && use.created().iterator().next() instanceof Type.Named named
          ? named.id()
          : null;
    }
  }

  private static boolean isSeenLate(Queries queries, ClassId owner) {
    return queries.get(new FieldUses.ExposureOf(owner)) == FieldUses.Exposure.AFTER_CONSTRUCTION;
  }

  private static boolean hasFixedLength(Field field) {
    return field.isFinal() && (field.type() instanceof Type.Array || field.type().isString());
  }

  /**
   * Whether the source shows every store into a private or final field. A record's are implicit.
   */
  private static boolean isInSight(Field field, ClassOutline outline) {
    return outline.isClosed()
        && !outline.managed().contains(field.id())
        && (field.isStatic() || !outline.has(ClassOutline.Trait.RECORD));
  }

  /** Whether an initialiser, or else each constructor, assigns a field before it can return. */
  private static boolean isAlwaysSet(Queries queries, Field field) {
    boolean isSetByAll = true;
    for (ClassOutline.Signature member :
        Objects.requireNonNull(Code.outline(queries, field.id().owner())).members()) {
      if (member.kind() != Body.Kind.METHOD && !member.isStatic()) {
        boolean sets = queries.get(new Sets(member.id(), field));
        if (sets && member.kind() == Body.Kind.INITIALISER) {
          return true;
        }
        isSetByAll &= sets || member.kind() == Body.Kind.INITIALISER;
      }
    }
    return isSetByAll;
  }

  private record Sets(MemberId member, Field field) implements Query<Boolean> {
    @Override
    public Boolean compute(Queries queries) {
      Routine routine = Code.routine(queries, member);
      boolean[] returns = {routine == null};
      if (routine != null) {
        routine.body().walk(node -> returns[0] |= node instanceof Stmt.Return);
      }
      return routine != null
          && !returns[0]
          && topLevel(routine.body().code())
              .anyMatch(effect -> valueFor(field, effect) != null || isDelegation(effect));
    }

    private boolean isDelegation(Expr effect) {
      return effect instanceof Expr.Call call
          && call.callee().name().equals(MemberId.CONSTRUCTOR)
          && member.owner().equals(call.callee().owner());
    }
  }

  /** The expressions that run whenever a statement does, unless one before them throws. */
  private static Stream<Expr> topLevel(Stmt statement) {
    if (statement instanceof Stmt.Block block) {
      return block.statements().stream().flatMap(Fields::topLevel);
    }
    return statement instanceof Stmt.Evaluate evaluation
        ? Stream.of(evaluation.expression())
        : Stream.of();
  }

  private static @Nullable Expr valueFor(Field field, Expr effect) {
    return effect instanceof Expr.Assign store
            && store.target() instanceof Expr.FieldAccess target
            && target.field().equals(field)
            && (target.owner() == null || target.owner() instanceof Expr.This)
        ? store.value()
        : null;
  }

  /** The shape of the one value that a declaration or an initialiser block gives a final field. */
  private static @Nullable Shape constantShape(Queries queries, Field field) {
    for (MemberId member : Code.mentioning(queries, field.id().owner(), field.name())) {

      Routine routine =
          member.owner().equals(field.id().owner())
                  && queries.get(new Initialisers(member.owner())).contains(member)
              ? Code.routine(queries, member)
              : null;
      Optional<Expr> value =
          routine == null
              ? Optional.empty()
              : topLevel(routine.body().code())
                  .map(effect -> valueFor(field, effect))
                  .filter(Objects::nonNull)
                  .findFirst();
      if (value.isPresent()) {
        return field.type().isSized() ? Shapes.ofFixedList(value.get()) : Shapes.of(value.get());
      }
    }
    return null;
  }

  private record Initialisers(ClassId owner) implements Query<Set<MemberId>> {
    @Override
    public Set<MemberId> compute(Queries queries) {
      return Objects.requireNonNull(Code.outline(queries, owner)).members().stream()
          .filter(member -> member.kind() == Body.Kind.INITIALISER)
          .map(ClassOutline.Signature::id)
          .collect(Collectors.toSet());
    }
  }

  /** The lengths that constructors and initialisers give a final field. */
  private static @Nullable Shape solvedShape(Queries queries, Field field, ClassOutline outline) {
    FieldUses.Uses uses = queries.get(new FieldUses.Of(field.id()));
    StridedInterval range = StridedInterval.EMPTY;
    for (MemberId writer : uses == null ? List.<MemberId>of() : uses.writers()) {
      Lowered code = Objects.requireNonNull(Code.lowered(queries, writer));
      if (code.usage().of(field.id()).has(FieldUse.Kind.ASSIGNED)) {
        if ((long) outline.fields().size() * code.routine().text().length()
            > MAX_INITIALISER_WORK) {
          return null;
        }
        Graph graph =
            Translation.of(
                code.routine(),
                code.usage(),
                Surroundings.bare(queries, code, 0),
                new Watch(Watch.Kind.STORES, null, field.id()));
        Solution solution =
            Fixpoint.solve(
                new Program(graph.procedure()),
                new Strategy(Domains.product(), Arithmetic.WRAPPING, false, false),
                Budgets.SUMMARY,
                queries::checkpoint);
        for (Snapshot store : graph.snapshots()) {
          for (Store state : solution.before(store.point())) {
            range = range.join(solution.transfer().bounds(state, store.point().values().get(0)));
          }
        }
      }
    }
    long shortest = Math.max(range.lo(), 0);
    long longest = Math.min(range.hi(), Integer.MAX_VALUE);
    return range.isEmpty() || (shortest == 0 && longest == Integer.MAX_VALUE)
        ? null
        : new Shape(shortest, longest, null);
  }
}
