package dev.zonelens.ir.pass.graph;

import dev.zonelens.id.FieldId;
import dev.zonelens.ir.Interest;
import org.jspecify.annotations.Nullable;

/**
 * What a graph keeps, besides what its checks need.
 *
 * @param interest the statements and values to observe
 * @param subject the field of {@link Kind#STORES}, or for {@link Kind#INVARIANT} any of the class's
 */
public record Watch(Kind kind, @Nullable Interest interest, @Nullable FieldId subject) {
  public static final Watch CHECKS = new Watch(Kind.CHECKS, null, null);

  /** The things that can be watched. */
  public enum Kind {
    CHECKS,
    /** The entry values, at each check and at the normal exit. */
    ENTRY,
    /** All that a caller can name, at the normal exit. */
    EXIT,
    /** The fields of a class's invariant, wherever other code can look. */
    INVARIANT,
    /** What each call of a method of the same nest is given. */
    CALLS,
    /** The measure of each value that a field is given. */
    STORES
  }

  public static Watch of(Kind kind) {
    return new Watch(kind, null, null);
  }
}
