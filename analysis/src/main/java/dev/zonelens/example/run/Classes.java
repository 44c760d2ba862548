package dev.zonelens.example.run;

import dev.zonelens.example.value.Abrupt;
import dev.zonelens.example.value.Special;
import dev.zonelens.example.value.Unknown;
import dev.zonelens.id.ClassId;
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
import java.util.Objects;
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
  private final IdentityHashMap<Field, RuntimeClass.Slot> slots = new IdentityHashMap<>();
  private final IdentityHashMap<MemberId, Routine> routines = new IdentityHashMap<>();
  private final Set<RuntimeClass> broken = new HashSet<>();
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
      loaded.values().forEach(type -> type.ifPresent(found -> found.statics = null));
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
    return slots.computeIfAbsent(field, key -> get(key.id().owner()).slot(key.name()));
  }

  Routine routine(MemberId member) {
    Routine routine = routines.computeIfAbsent(member, program::routine);
    if (routine == null) {
      throw new Unknown(member.name());
    }
    return routine;
  }

  /** The static fields of a class, which is initialised first. */
  Object[] initialise(RuntimeClass type) {
    if (!broken.isEmpty() && broken.contains(type)) {
      throw new Unknown("a class whose initialisation fails");
    } else if (type.statics != null) {
      return type.statics;
    }
    Object[] statics = type.initialStatics();
    type.statics = statics;
    if (isInitialising) {
      runStatics(type);
      return statics;
    }
    long suspended = machine.fuel.left();
    machine.fuel.fill(initialisationSteps);
    isInitialising = true;
    try {
      runStatics(type);
    } finally {
      isInitialising = false;
      initialisationSteps = machine.fuel.left();
      machine.fuel.fill(suspended);
    }
    return statics;
  }

  private void runStatics(RuntimeClass type) {
    try {
      if (type.parent != null) {
        initialise(type.parent);
      }
      for (ClassOutline.Signature member : type.outline.members()) {
        if (member.isStatic() && member.kind() == Body.Kind.INITIALISER) {
          runInitialiser(member.id(), Special.NULL);
        }
      }
    } catch (Abrupt failure) {
      broken.add(type);
      throw new Unknown("a class whose initialisation fails");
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
                  Objects.requireNonNull(slot.owner().statics)[slot.index()] = Special.OPAQUE;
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
