package dev.zonelens.example.run;

import dev.zonelens.example.value.Abrupt;
import dev.zonelens.example.value.Special;
import dev.zonelens.example.value.Unknown;
import dev.zonelens.id.ClassId;
import dev.zonelens.id.FieldId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.ClassOutline;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Field;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.ir.tree.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds classes and their members, and initialises classes (JLS 12.4). */
final class Classes {
  /** What all initialisers together may cost, apart from the runs that cause them. */
  private static final int INITIALISATION_STEPS = 100_000;

  private final Machine machine;
  private final Program program;
  private final Map<ClassId, Optional<RuntimeClass>> loaded = new HashMap<>();
  private final IdentityHashMap<ClassId, Optional<RuntimeClass>> byIdentity =
      new IdentityHashMap<>();
  private final Map<FieldId, RuntimeClass.Slot> slots = new HashMap<>();
  private final IdentityHashMap<MemberId, Routine> routines = new IdentityHashMap<>();

  private long initialisationSteps = INITIALISATION_STEPS;
  private boolean isInitialising;
  private boolean hasChangedStatics;

  Classes(Machine machine, Program program) {
    this.machine = machine;
    this.program = program;
  }

  /** Undoes what a run assigned to static fields, by having the classes initialised again. */
  void restore() {
    if (hasChangedStatics) {
      loaded.values().forEach(type -> type.ifPresent(RuntimeClass::forgetStatics));
      hasChangedStatics = false;
    }
  }

  long initialisationCost() {
    return INITIALISATION_STEPS - initialisationSteps;
  }

  void noteStaticStore() {
    hasChangedStatics |= !isInitialising;
  }

  /**
   * A class in source. The platform's are never interpreted, even where their source is in sight.
   */
  @Nullable RuntimeClass find(ClassId id) {
    Optional<RuntimeClass> found = byIdentity.get(id);
    if (found == null) {
      found = load(id);
      byIdentity.put(id, found);
    }
    return found.orElse(null);
  }

  private Optional<RuntimeClass> load(ClassId id) {
    Optional<RuntimeClass> known = loaded.get(id);
    if (known == null) {
      // Code that does not compile may have a class extend itself.
      loaded.put(id, Optional.empty());
      ClassOutline outline = id.packageName().startsWith("java.") ? null : program.outline(id);
      known = Optional.ofNullable(outline).map(this::link);
      loaded.put(id, known);
    }
    return known;
  }

  private RuntimeClass link(ClassOutline outline) {
    return new RuntimeClass(
        outline, outline.superclass() instanceof Type.Named named ? find(named.id()) : null);
  }

  RuntimeClass get(ClassId id) {
    RuntimeClass type = find(id);
    if (type == null || !type.outline.has(ClassOutline.Trait.PARSED)) {
      throw new Unknown(id.qualifiedName());
    }
    return type;
  }

  RuntimeClass.Slot slot(Field field) {
    RuntimeClass.Slot slot = slots.get(field.id());
    if (slot == null) {
      slot = get(field.id().owner()).slot(field.name());
      slots.put(field.id(), slot);
    }
    return slot;
  }

  Routine routine(MemberId member) {
    Routine routine = routines.computeIfAbsent(member, program::routine);
    if (routine == null) {
      throw new Unknown(member.name());
    }
    return routine;
  }

  /** Says that a class's code is about to run. A hasty machine waits until a field is used. */
  void prepare(RuntimeClass type) {
    if (!machine.isHasty) {
      initialise(type);
    }
  }

  /**
   * The static fields of a class, among which this one has its value. A hasty machine runs just its
   * declaration and the static blocks.
   */
  Object[] holding(RuntimeClass.Slot slot) {
    RuntimeClass type = slot.owner();
    if (!type.isInitialised && !type.ready.get(slot.index())) {
      type.ready.set(slot.index());
      MemberId declaration = machine.isHasty ? type.declarationOf(slot.field().name()) : null;
      if (declaration == null) {
        return initialise(type);
      }
      // The blocks must keep their order, whichever fields they go on to use.
      List<ClassOutline.Signature> blocks =
          type.ready.cardinality() == 1 ? type.outline.named(MemberId.STATIC_BLOCK) : List.of();
      onOwnFuel(
          type,
          () -> {
            runOnce(type, declaration);
            blocks.forEach(block -> runOnce(type, block.id()));
          });
    }
    return staticsOf(type);
  }

  /** The static fields of a class, which is initialised first. */
  Object[] initialise(RuntimeClass type) {
    if (!type.isInitialised) {
      type.isInitialised = true;
      onOwnFuel(type, () -> runStatics(type));
    }
    return staticsOf(type);
  }

  private static Object[] staticsOf(RuntimeClass type) {
    if (type.isBroken) {
      throw new Unknown("a class whose initialisation fails");
    }
    return type.statics();
  }

  private void onOwnFuel(RuntimeClass type, Runnable initialisers) {
    boolean isOutermost = !isInitialising;
    long suspended = machine.fuel.left();
    if (isOutermost) {
      machine.fuel.fill(initialisationSteps);
    }
    isInitialising = true;
    try {
      initialisers.run();
    } catch (Abrupt failure) {
      type.isBroken = true;
    } finally {
      if (isOutermost) {
        isInitialising = false;
        initialisationSteps = machine.fuel.left();
        machine.fuel.fill(suspended);
      }
    }
  }

  private void runStatics(RuntimeClass type) {
    if (type.parent != null) {
      prepare(type.parent);
    }
    for (ClassOutline.Signature member : type.outline.members()) {
      if (member.isStatic() && member.kind() == Body.Kind.INITIALISER) {
        runOnce(type, member.id());
      }
    }
  }

  private void runOnce(RuntimeClass type, MemberId initialiser) {
    if (!type.isBroken && type.initialisersRun.add(initialiser)) {
      runInitialiser(initialiser, Special.NULL);
    }
  }

  /**
   * Runs a field's initialiser or a block. One that cannot be followed, as when it fetches a
   * logger, is taken to end normally, and leaves opaque every field of its class that it names.
   */
  void runInitialiser(MemberId member, Object self) {
    Routine routine = routine(member);
    machine.outside.initialisers++;
    try {
      machine.enter(routine, self, List.of());
    } catch (Unknown obstacle) {
      if (self instanceof Instance && machine.fuel.left() <= 0) {
        throw obstacle;
      }
      blur(routine, self, new HashSet<>());
    } finally {
      machine.outside.initialisers--;
    }
  }

  private void blur(Routine routine, Object self, Set<MemberId> seen) {
    ClassId owner = routine.id().owner();
    routine
        .body()
        .walk(
            node -> {
              if (node instanceof Expr.FieldAccess access
                  && access.field().id().owner().equals(owner)) {
                RuntimeClass.Slot slot = slot(access.field());
                if (self instanceof Instance instance && !access.field().isStatic()) {
                  instance.fields[slot.index()] = Special.OPAQUE;
                } else if (self == Special.NULL && access.field().isStatic()) {
                  slot.owner().statics()[slot.index()] = Special.OPAQUE;
                }
              } else if (node instanceof Expr.Call call) {
                MemberId helper = call.callee().method();
                Routine code =
                    helper != null && helper.owner().equals(owner) && seen.add(helper)
                        ? program.routine(helper)
                        : null;
                if (code != null) {
                  blur(code, self, seen);
                }
              }
            });
  }
}
