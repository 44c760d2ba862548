package dev.zonelens.java.symbols;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A field, enum constant or record component declared in source. */
final class SourceField extends FieldSymbol {
  private static final Traits ENUM_CONSTANT = new Traits(Access.PUBLIC, true, true, false, false);
  private static final Traits COMPONENT = new Traits(Access.PRIVATE, false, true, false, false);

  private final SourceClass owner;
  private final Supplier<JavaType> typeSource;
  private final @Nullable VariableDeclarator declarator;
  private @Nullable JavaType type;
  private @Nullable Object constant;
  private boolean evaluated;

  private SourceField(
      SourceClass owner,
      String name,
      Traits traits,
      Supplier<JavaType> typeSource,
      @Nullable VariableDeclarator declarator) {
    super(owner, name, traits);
    this.owner = owner;
    this.typeSource = typeSource;
    this.declarator = declarator;
  }

  static List<FieldSymbol> declaredIn(SourceClass owner) {
    List<FieldSymbol> fields = new ArrayList<>();
    if (owner.declaration() instanceof EnumDeclaration enumeration) {
      for (EnumConstantDeclaration entry : enumeration.getEntries()) {
        fields.add(
            new SourceField(owner, entry.getNameAsString(), ENUM_CONSTANT, owner::type, null));
      }
    } else if (owner.declaration() instanceof RecordDeclaration record) {
      for (Parameter component : record.getParameters()) {
        Supplier<JavaType> type = () -> owner.scope().resolve(component);
        fields.add(new SourceField(owner, component.getNameAsString(), COMPONENT, type, null));
      }
    }
    for (BodyDeclaration<?> member : owner.members()) {
      if (member instanceof FieldDeclaration field) {
        Traits traits =
            new Traits(
                SourceClass.accessOf(field, owner),
                owner.isInterface() || field.hasModifier(Modifier.Keyword.STATIC),
                owner.isInterface() || field.hasModifier(Modifier.Keyword.FINAL),
                field.isVolatile(),
                field.isTransient());
        for (VariableDeclarator variable : field.getVariables()) {
          fields.add(
              new SourceField(
                  owner,
                  variable.getNameAsString(),
                  traits,
                  () -> owner.scope().resolve(variable.getType()),
                  variable));
        }
      }
    }
    return fields;
  }

  @Override
  public JavaType type() {
    if (type == null) {
      type = typeSource.get();
    }
    return type;
  }

  @Override
  public @Nullable FieldDeclaration declaration() {
    return declarator == null ? null : (FieldDeclaration) declarator.getParentNode().orElse(null);
  }

  @Override
  public @Nullable Expression initializer() {
    // Under Lombok's @Builder.Default the expression is only a default, which a caller can replace.
    FieldDeclaration declaration = declaration();
    boolean isDefault = declaration != null && declaration.isAnnotationPresent("Default");
    return declarator == null || isDefault ? null : declarator.getInitializer().orElse(null);
  }

  @Override
  public @Nullable Object constant() {
    if (!evaluated) {
      // Set first: fields that are defined through each other are not constants.
      evaluated = true;
      Expression initializer = initializer();
      if (traits().isFinal() && initializer != null) {
        constant = Constants.ofVariable(type(), initializer, owner.scope());
      }
    }
    return constant;
  }
}
