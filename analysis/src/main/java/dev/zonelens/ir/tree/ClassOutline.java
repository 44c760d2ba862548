package dev.zonelens.ir.tree;

import dev.zonelens.id.ClassId;
import dev.zonelens.id.FieldId;
import dev.zonelens.id.MemberId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The declarations of a class in source.
 *
 * @param superclass unknown if it was not found
 * @param fields those that are not constants, in source order
 * @param managed those of them that code out of sight may write: the transient ones, and those with
 *     an annotation from outside the JDK
 * @param declared those of them whose range an annotation declares
 * @param members in source order, with the constructor that the compiler supplies
 * @param constants the names of an enum's constants
 */
public record ClassOutline(
    ClassId id,
    Type superclass,
    Set<Trait> traits,
    List<Field> fields,
    Set<FieldId> managed,
    Set<FieldId> declared,
    List<Signature> members,
    Map<String, List<Signature>> membersByName,
    List<String> constants) {
  /** What its declaration says. */
  public enum Trait {
    /** An abstract class or an interface. */
    ABSTRACT,
    ENUM,
    RECORD,
    /** An instance has an enclosing instance. */
    INNER,
    /** It or a class around it is private. */
    PRIVATE,
    /** It is or may be {@code Cloneable}. */
    CLONEABLE,
    /** It is a collection, a text or a buffer. */
    SIZED,
    /** Initialising it may initialise an interface that runs code. */
    HAS_INTERFACE_STATE,
    /** Every declaration of its file parses. */
    PARSED,
    /** It has an annotation from outside the JDK, by which a tool may add members or set fields. */
    MANAGED
  }

  /** The header of a member. */
  public record Signature(
      MemberId id,
      Body.Kind kind,
      boolean isStatic,
      boolean isPrivate,
      List<Type> parameters,
      Type result) {}

  public List<Signature> named(String name) {
    return membersByName.getOrDefault(name, List.of());
  }

  public @Nullable Signature member(MemberId member) {
    return named(member.name()).stream()
        .filter(each -> each.id.equals(member))
        .findFirst()
        .orElse(null);
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether the source shows all the code that can use its private members. */
  public boolean isClosed() {
    return has(Trait.PARSED) && !has(Trait.MANAGED);
  }
}
