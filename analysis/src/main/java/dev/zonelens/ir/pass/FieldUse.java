package dev.zonelens.ir.pass;

import dev.zonelens.ir.tree.Type;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;

/**
 * How some code uses one field.
 *
 * @param intactLevels how many levels of its array's elements are neither written nor let go of
 * @param created the types of the values that are stored, unknown for any that is not a creation
 */
public record FieldUse(Set<Kind> kinds, int intactLevels, Set<Type> created) {
  public static final FieldUse NONE = new FieldUse(Set.of(), Integer.MAX_VALUE, Set.of());

  /** The things that may be done with a field. */
  public enum Kind {
    READ,
    ASSIGNED,
    /** It is given a value that may be null, or that other code may know. */
    GIVEN_SHARED,
    /** It is given a collection that is made to be shared between threads. */
    GIVEN_CONCURRENT,
    /** Its elements or its size are changed through it. */
    MUTATED,
    /** It is assigned in an object other than {@code this}. */
    ASSIGNED_IN_OTHER,
    MUTATED_IN_OTHER,
    /** Its value gets another name. */
    ESCAPES
  }

  static FieldUse of(Kind kind) {
    return new FieldUse(Set.of(kind), Integer.MAX_VALUE, Set.of());
  }

  public boolean has(Kind kind) {
    return kinds.contains(kind);
  }

  public FieldUse and(FieldUse other) {
    Set<Kind> both = EnumSet.noneOf(Kind.class);
    both.addAll(kinds);
    both.addAll(other.kinds);
    Set<Type> types = new HashSet<>(created);
    types.addAll(other.created);
    return new FieldUse(both, Math.min(intactLevels, other.intactLevels), types);
  }
}
