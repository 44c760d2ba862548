package dev.zonelens.ir.tree;

import dev.zonelens.id.FieldId;

/** A field that is not a constant. */
public record Field(
    FieldId id,
    Type type,
    boolean isStatic,
    boolean isFinal,
    boolean isVolatile,
    boolean isPrivate) {
  public String name() {
    return id.name();
  }
}
