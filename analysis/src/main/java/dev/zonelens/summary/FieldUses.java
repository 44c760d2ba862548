package dev.zonelens.summary;

import dev.zonelens.code.Code;
import dev.zonelens.code.Faults;
import dev.zonelens.code.Lowered;
import dev.zonelens.contract.library.Purity;
import dev.zonelens.id.ClassId;
import dev.zonelens.id.FieldId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.pass.FieldUse;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.ClassOutline;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the members of a nest use its fields, and what constructors let out. */
final class FieldUses {
  private FieldUses() {}

  /**
   * How a field is used by all the code of its nest.
   *
   * @param writers the members that assign it or change its contents
   * @param assigners those that assign it
   */
  record Uses(FieldUse use, List<MemberId> writers, List<MemberId> assigners) {}

  /** Null if some of that code cannot be read. */
  record Of(FieldId field) implements Query<@Nullable Uses> {
    @Override
    public @Nullable Uses compute(Queries queries) {
      FieldUse all = FieldUse.NONE;
      List<MemberId> writers = new ArrayList<>();
      List<MemberId> assigners = new ArrayList<>();
      for (MemberId member : Code.mentioning(queries, field.owner(), field.name())) {
        FieldUse use = queries.get(new In(member, field));
        if (use == null) {
          return null;
        } else if (use.has(FieldUse.Kind.ASSIGNED) || use.has(FieldUse.Kind.MUTATED)) {
          writers.add(member);
          assigners.addAll(use.has(FieldUse.Kind.ASSIGNED) ? List.of(member) : List.of());
        }
        all = all.and(use);
      }
      return new Uses(all, writers, assigners);
    }
  }

  private record In(MemberId member, FieldId field) implements Query<@Nullable FieldUse> {
    @Override
    public @Nullable FieldUse compute(Queries queries) {
      Lowered code = Faults.orNull(() -> Code.own(queries, member));
      return code == null || code.usage().mayMeanField(field.name())
          ? null
          : code.usage().of(field);
    }
  }

  /** When other code may first see an instance of a class. */
  enum Exposure {
    AFTER_CONSTRUCTION,
    IN_CONSTRUCTOR,
    /** While a superclass's constructor or one of the initialisers runs. */
    EARLY
  }

  record ExposureOf(ClassId id) implements Query<Exposure> {
    @Override
    public Exposure compute(Queries queries) {
      if (Purity.isQuietBase(id)) {
        return Exposure.AFTER_CONSTRUCTION;
      }
      ClassOutline outline = Code.outline(queries, id);
      if (outline == null
          || !outline.has(ClassOutline.Trait.PARSED)
          || !(outline.superclass() instanceof Type.Named base)
          || queries.get(new ExposureOf(base.id())) != Exposure.AFTER_CONSTRUCTION) {
        return Exposure.EARLY;
      }
      Exposure exposure = Exposure.AFTER_CONSTRUCTION;
      for (ClassOutline.Signature member : outline.members()) {
        if (member.kind() != Body.Kind.METHOD
            && !member.isStatic()
            && queries.get(new Exposes(member.id()))) {
          if (member.kind() == Body.Kind.INITIALISER) {
            return Exposure.EARLY;
          }
          exposure = Exposure.IN_CONSTRUCTOR;
        }
      }
      return exposure;
    }
  }

  private record Exposes(MemberId member) implements Query<Boolean> {
    @Override
    public Boolean compute(Queries queries) {
      Lowered code = Code.lowered(queries, member);
      return code == null
          ? Code.nestMembers(queries, member.owner()).contains(member)
          : code.usage().exposesThis();
    }
  }

  /** The fields that some constructor of a class assigns before it calls another of them. */
  record Preset(ClassId id) implements Query<Set<FieldId>> {
    @Override
    public Set<FieldId> compute(Queries queries) {
      Set<FieldId> preset = new HashSet<>();
      for (MemberId member : Code.nestMembers(queries, id)) {
        Lowered code =
            member.isConstructor() && member.owner().equals(id)
                ? Code.lowered(queries, member)
                : null;
        if (code != null) {
          code.usage().calls().stream()
              .filter(
                  call ->
                      call instanceof Expr.Call
                          && call.callee().name().equals(MemberId.CONSTRUCTOR)
                          && id.equals(call.callee().owner()))
              .forEach(call -> addAssigned(code.routine().body(), call.span().end(), preset));
        }
      }
      return preset;
    }

    private static void addAssigned(Body body, int end, Set<FieldId> found) {
      body.walk(
          node -> {
            if (node instanceof Expr.Assign store
                && store.span().end() <= end
                && store.target() instanceof Expr.FieldAccess target) {
              found.add(target.field().id());
            }
          });
    }
  }

  /** Whether a nest may copy its own instances, though it may not say that they can be. */
  record Clones(ClassId host) implements Query<Boolean> {
    @Override
    public Boolean compute(Queries queries) {
      return Code.mentioning(queries, host, "clone").stream()
          .map(member -> Code.lowered(queries, member))
          .filter(Objects::nonNull)
          .flatMap(code -> code.usage().calls().stream())
          .anyMatch(
              call ->
                  call.callee().name().equals("clone")
                      && call.callee().owner() != null
                      && (call.callee().isOn("java.lang.Object")
                          || call.callee().owner().nestHost().equals(host)));
    }
  }

  /** Whether a nest has a collection or a text of its own, which its fields may stand behind. */
  record DefinesSize(ClassId host) implements Query<Boolean> {
    @Override
    public Boolean compute(Queries queries) {
      return Stream.of("size", "length", "get", "charAt", "iterator", "isEmpty")
          .flatMap(name -> Code.mentioning(queries, host, name).stream())
          .distinct()
          .anyMatch(member -> queries.get(new DefinesSizeIn(member)));
    }
  }

  private record DefinesSizeIn(MemberId member) implements Query<Boolean> {
    @Override
    public Boolean compute(Queries queries) {
      Routine routine = Code.routine(queries, member);
      return routine != null && routine.has(Routine.Trait.DEFINES_SIZE);
    }
  }
}
