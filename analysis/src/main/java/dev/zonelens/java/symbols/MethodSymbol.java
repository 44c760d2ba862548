package dev.zonelens.java.symbols;

import dev.zonelens.id.MemberId;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A method's or a constructor's signature.
 *
 * @param parameters a generic parameter type is unknown, since its erasure accepts too much
 * @param erasures the erased parameter types; unknown only where a name was not found
 * @param genericResult for {@link Generics} alone, as it may hold type variables
 * @param getterOf the field that an implicit record accessor or a Lombok getter returns
 */
public record MethodSymbol(
    MemberId id,
    ClassSymbol owner,
    Access access,
    Set<Trait> traits,
    List<JavaType> parameters,
    List<JavaType> erasures,
    JavaType genericResult,
    @Nullable FieldSymbol getterOf) {
  /** What its declaration says of a method. */
  public enum Trait {
    STATIC,
    FINAL,
    ABSTRACT,
    VAR_ARGS,
    /** Its code is written out in source. */
    BODY
  }

  public String name() {
    return id.name();
  }

  /** The result without type arguments: unknown for a type variable, void for a constructor. */
  public JavaType result() {
    return genericResult.erased();
  }

  public boolean isStatic() {
    return traits.contains(Trait.STATIC);
  }

  public boolean isVarArgs() {
    return traits.contains(Trait.VAR_ARGS);
  }

  /** Whether it is declared final; it may be beyond overriding for other reasons too. */
  public boolean isFinal() {
    return traits.contains(Trait.FINAL);
  }

  public boolean isAbstract() {
    return traits.contains(Trait.ABSTRACT);
  }

  /** Whether its code is in source: it is not abstract, native, implicit or compiled. */
  public boolean hasBody() {
    return traits.contains(Trait.BODY);
  }
}
