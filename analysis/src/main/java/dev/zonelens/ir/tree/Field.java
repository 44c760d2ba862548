package dev.zonelens.ir.tree;

import dev.zonelens.id.FieldId;
import org.jspecify.annotations.Nullable;

/**
 * A field.
 *
 * @param constant its value, if it is a constant that is reached through an expression
 */
public record Field(
    FieldId id,
    Type type,
    boolean isStatic,
    boolean isFinal,
    boolean isVolatile,
    boolean isPrivate,
    @Nullable Object constant) {
  public String name() {
    return id.name();
  }
}
