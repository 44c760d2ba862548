package dev.zonelens.ir.tree;

import dev.zonelens.id.MemberId;
import dev.zonelens.text.Span;
import java.util.List;
import java.util.Set;

/**
 * A member's body, with what is known of it from its declaration.
 *
 * @param text the member's source; empty if the compiler supplies the member
 * @param scopes where the names of its locals are in scope
 * @param ranges what annotations declare of its parameters
 */
public record Routine(
    MemberId id,
    Body body,
    Set<Trait> traits,
    String text,
    Span nameSpan,
    List<NameScope> scopes,
    List<DeclaredRange> ranges) {
  /** What its modifiers and annotations say. */
  public enum Trait {
    PRIVATE,
    SYNCHRONIZED,
    /** It has an annotation from outside the JDK, by which a framework may call or wrap it. */
    MANAGED,
    /** An annotation declares the range of its result. */
    DECLARES_RESULT,
    /** It is a constructor of variable arity, which one that the compiler supplies may call. */
    CALLED_IMPLICITLY,
    /** It is abstract or native, so its body says nothing of what it does. */
    BODILESS,
    /** It is part of a collection or a text of the project's own, or declares one. */
    DEFINES_SIZE
  }

  /** A stretch of the source in which a local can be named, unless another name hides it. */
  public record NameScope(Local local, Span span) {}

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
