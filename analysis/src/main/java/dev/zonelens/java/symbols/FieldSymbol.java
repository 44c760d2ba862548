package dev.zonelens.java.symbols;

import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.expr.Expression;
import dev.zonelens.id.FieldId;
import org.jspecify.annotations.Nullable;

/** A field. Its type and value are worked out when first asked for. */
public abstract class FieldSymbol implements VariableSymbol {
  /** The modifiers that bear on what is known of a field. */
  public record Traits(
      Access access, boolean isStatic, boolean isFinal, boolean isVolatile, boolean isTransient) {}

  private final ClassSymbol owner;
  private final String name;
  private final Traits traits;

  FieldSymbol(ClassSymbol owner, String name, Traits traits) {
    this.owner = owner;
    this.name = name;
    this.traits = traits;
  }

  public FieldId id() {
    return new FieldId(owner.id(), name);
  }

  public ClassSymbol owner() {
    return owner;
  }

  public String name() {
    return name;
  }

  public Traits traits() {
    return traits;
  }

  /** Its type with its class's type variables in it. */
  abstract JavaType genericType();

  /** Its type without type arguments; {@link Generics#typeOf} has those. */
  @Override
  public JavaType type() {
    return genericType().erased();
  }

  /** The statement that declares it, if there is one in source. */
  public @Nullable FieldDeclaration declaration() {
    return null;
  }

  /** The expression in its declaration, if it has one in source. */
  public @Nullable Expression initializer() {
    return null;
  }
}
