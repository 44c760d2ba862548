package dev.zonelens.java.symbols;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import dev.zonelens.query.CycleException;
import org.jspecify.annotations.Nullable;

/** A field, enum constant or record component declared in source. */
final class SourceField extends FieldSymbol {
  private static final Traits ENUM_CONSTANT = new Traits(Access.PUBLIC, true, true, false, false);
  private static final Traits COMPONENT = new Traits(Access.PRIVATE, false, true, false, false);

  private final SourceClass owner;

  /** The value in a local class, which no query holds. */
  private @Nullable Object localConstant;

  private boolean isEvaluated;

  SourceField(SourceClass owner, String name, Traits traits) {
    super(owner, name, traits);
    this.owner = owner;
  }

  static Traits traitsOf(Node node, SourceClass owner) {
    if (!(node.getParentNode().orElse(null) instanceof FieldDeclaration field)) {
      return node instanceof Parameter ? COMPONENT : ENUM_CONSTANT;
    }
    return new Traits(
        SourceClass.accessOf(field, owner),
        owner.isInterface() || field.hasModifier(Modifier.Keyword.STATIC),
        owner.isInterface() || field.hasModifier(Modifier.Keyword.FINAL),
        field.isVolatile(),
        field.isTransient());
  }

  private @Nullable Node node() {
    return owner.syntax().fields().get(name());
  }

  @Override
  JavaType genericType() {
    return owner.remember(new Lookup<>(this, "type", this::resolveType));
  }

  private JavaType resolveType() {
    Node node = node();
    Scope scope = Generics.withVariables(owner, owner.scope());
    if (node instanceof VariableDeclarator variable) {
      return scope.resolve(variable.getType());
    }
    return node instanceof Parameter component ? scope.resolve(component) : owner.type();
  }

  @Override
  public @Nullable FieldDeclaration declaration() {
    return node() instanceof VariableDeclarator variable
        ? (FieldDeclaration) variable.getParentNode().orElse(null)
        : null;
  }

  @Override
  public @Nullable Expression initializer() {
    // Under Lombok's @Builder.Default the expression is only a default, which a caller can replace.
    FieldDeclaration declaration = declaration();
    boolean isDefault = declaration != null && declaration.isAnnotationPresent("Default");
    return node() instanceof VariableDeclarator variable && !isDefault
        ? variable.getInitializer().orElse(null)
        : null;
  }

  /** Fields that are defined through each other are not constants. */
  @Override
  public @Nullable Object constant() {
    if (!traits().isFinal()) {
      return null;
    } else if (owner.id().isLocal()) {
      if (!isEvaluated) {
        isEvaluated = true;
        localConstant = evaluate();
      }
      return localConstant;
    }
    try {
      return new Lookup<>(this, "constant", this::evaluate).get();
    } catch (CycleException e) {
      return null;
    }
  }

  private @Nullable Object evaluate() {
    Expression initializer = initializer();
    return initializer == null ? null : Constants.ofVariable(type(), initializer, owner.scope());
  }
}
