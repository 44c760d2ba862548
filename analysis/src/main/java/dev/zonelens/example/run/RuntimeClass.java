package dev.zonelens.example.run;

import dev.zonelens.example.jdk.PureClasses;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Unknown;
import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.ClassOutline;
import dev.zonelens.ir.tree.Field;
import dev.zonelens.ir.tree.Type;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class in source, with the layout of its instances and the values of its static fields. */
final class RuntimeClass {
  /** Where a field's value is kept. */
  record Slot(RuntimeClass owner, Field field, int index) {}

  final ClassOutline outline;
  final @Nullable RuntimeClass parent;
  private final Map<String, Slot> slots = new HashMap<>();

  private final List<Object> instanceDefaults = new ArrayList<>();
  private final List<Object> staticDefaults = new ArrayList<>();

  private Object @Nullable [] statics;

  /** Whether its initialisation has begun. */
  boolean isInitialised;

  /** Whether that has failed. */
  boolean isBroken;

  final Set<MemberId> initialisersRun = new HashSet<>();

  /** The static fields that a hasty machine has given their values. */
  final BitSet ready = new BitSet();

  RuntimeClass(ClassOutline outline, @Nullable RuntimeClass parent) {
    this.outline = outline;
    this.parent = parent;
    if (parent != null) {
      instanceDefaults.addAll(parent.instanceDefaults);
    }
    for (Field field : outline.fields()) {
      List<Object> defaults = field.isStatic() ? staticDefaults : instanceDefaults;
      slots.put(field.name(), new Slot(this, field, defaults.size()));
      defaults.add(Primitives.initial(field.type()));
    }
  }

  ClassId id() {
    return outline.id();
  }

  Object[] initialFields() {
    return instanceDefaults.toArray();
  }

  Object[] statics() {
    if (statics == null) {
      statics = staticDefaults.toArray();
    }
    return statics;
  }

  void forgetStatics() {
    statics = null;
    isInitialised = false;
    initialisersRun.clear();
    ready.clear();
  }

  /** The declaration that starts with a field, or an enum's constant; null if there is none. */
  @Nullable MemberId declarationOf(String field) {
    for (ClassOutline.Signature member : outline.named(field)) {
      if (member.kind() == Body.Kind.INITIALISER) {
        return member.id();
      }
    }
    return null;
  }

  /** A field of this class or of a superclass. */
  Slot slot(String name) {
    Slot slot = slots.get(name);
    if (slot == null && parent == null) {
      throw new Unknown("the field " + name);
    }
    return slot == null ? Objects.requireNonNull(parent).slot(name) : slot;
  }

  boolean isSubclassOf(ClassId other) {
    return id().equals(other) || (parent != null && parent.isSubclassOf(other));
  }

  /** The nearest superclass that is not in source, if it is one of the JDK's. */
  @Nullable Class<?> base() {
    if (parent != null) {
      return parent.base();
    }
    return outline.superclass() instanceof Type.Named named
        ? PureClasses.forComparison(named.id().qualifiedName())
        : null;
  }
}
