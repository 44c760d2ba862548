package dev.zonelens.java.lower;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.CompactConstructorDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.nodeTypes.NodeWithModifiers;
import dev.zonelens.id.FieldId;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.ClassOutline;
import dev.zonelens.ir.tree.Field;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.java.symbols.Access;
import dev.zonelens.java.symbols.ClassSymbol;
import dev.zonelens.java.symbols.FieldSymbol;
import dev.zonelens.java.symbols.MethodSymbol;
import dev.zonelens.java.symbols.Scope;
import dev.zonelens.java.symbols.SourceClass;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Translates the declarations of classes. */
public final class Outlines {
  private Outlines() {}

  /**
   * The outline of a top-level or member class.
   *
   * @param isParsed whether every declaration of its file parses
   */
  public static ClassOutline lower(SourceClass symbol, boolean isParsed) {
    List<Field> fields = new ArrayList<>();
    Set<FieldId> managed = new HashSet<>();
    Set<FieldId> declared = new HashSet<>();
    for (FieldSymbol field : symbol.fields()) {
      FieldDeclaration declaration = field.declaration();
      if (field.constant() == null) {
        fields.add(Types.of(field));
      }
      if (field.traits().isTransient()
          || (declaration != null && Annotations.isManaged(declaration, symbol.scope()))) {
        managed.add(field.id());
      }
      if (declaration != null && Annotations.declaresRange(declaration)) {
        declared.add(field.id());
      }
    }
    List<EnumConstantDeclaration> constants =
        symbol.declaration() instanceof EnumDeclaration type ? type.getEntries() : List.of();
    List<ClassOutline.Signature> members = new ArrayList<>();
    Stream.<BodyDeclaration<?>>concat(constants.stream(), symbol.members().stream())
        .filter(member -> !(member instanceof TypeDeclaration))
        .forEach(member -> members.add(signature(member, symbol)));
    for (MethodSymbol constructor : symbol.constructors().candidates()) {
      if (members.stream().noneMatch(member -> member.id().equals(constructor.id()))) {
        List<Type> parameters = constructor.parameters().stream().map(Types::of).toList();
        members.add(
            new ClassOutline.Signature(
                constructor.id(),
                Body.Kind.CONSTRUCTOR,
                false,
                constructor.access() == Access.PRIVATE,
                parameters,
                Type.Primitive.VOID));
      }
    }
    return new ClassOutline(
        symbol.id(),
        Types.of(symbol.superclass()),
        traitsOf(symbol, isParsed),
        fields,
        managed,
        declared,
        members,
        members.stream().collect(Collectors.groupingBy(member -> member.id().name())),
        constants.stream().map(EnumConstantDeclaration::getNameAsString).toList());
  }

  static boolean isPrivate(BodyDeclaration<?> member, SourceClass owner) {
    return (member instanceof NodeWithModifiers<?> modified
            && modified.hasModifier(Modifier.Keyword.PRIVATE))
        || (member instanceof ConstructorDeclaration
            && owner.declaration() instanceof EnumDeclaration);
  }

  private static ClassOutline.Signature signature(BodyDeclaration<?> member, SourceClass owner) {
    List<Parameter> parameters = List.of();
    Scope scope = owner.scope();
    if (member instanceof CallableDeclaration<?> callable) {
      parameters = callable.getParameters();
      scope = scope.withTypeParameters(callable.getTypeParameters());
    } else if (member instanceof CompactConstructorDeclaration
        && owner.declaration() instanceof RecordDeclaration record) {
      parameters = record.getParameters();
    }
    Scope inside = scope;
    return new ClassOutline.Signature(
        owner.idOf(member),
        Bodies.kindOf(member),
        Bodies.isStatic(member, owner),
        isPrivate(member, owner),
        parameters.stream().map(parameter -> Types.of(inside.resolve(parameter))).toList(),
        member instanceof MethodDeclaration method
            ? Types.of(scope.resolve(method.getType()))
            : Type.Primitive.VOID);
  }

  private static Set<ClassOutline.Trait> traitsOf(SourceClass symbol, boolean isParsed) {
    TypeDeclaration<?> declaration = Objects.requireNonNull(symbol.declaration());
    Set<ClassOutline.Trait> traits = EnumSet.allOf(ClassOutline.Trait.class);
    traits.removeIf(
        trait ->
            !switch (trait) {
              case ABSTRACT ->
                  symbol.isInterface() || declaration.hasModifier(Modifier.Keyword.ABSTRACT);
              case ENUM -> declaration.isEnumDeclaration();
              case RECORD -> declaration.isRecordDeclaration();
              case INNER -> symbol.mayBeInner();
              case PRIVATE -> isHidden(symbol);
              case CLONEABLE ->
                  !symbol.methods("clone").isComplete()
                      || symbol.ancestors().stream()
                          .anyMatch(c -> ClassSymbol.is(c, "java.lang.Cloneable"));
              case SIZED -> Types.of(symbol.type()).family() != Type.Family.OTHER;
              case HAS_INTERFACE_STATE ->
                  symbol.ancestors().stream()
                          .anyMatch(
                              c -> !c.equals(symbol) && c.isInterface() && c.mayRunInitialisers())
                      || !symbol.methods("clone").isComplete();
              case PARSED -> isParsed;
              case MANAGED -> Annotations.isManaged(declaration, symbol.outerScope());
            });
    return traits;
  }

  private static boolean isHidden(@Nullable SourceClass symbol) {
    TypeDeclaration<?> declaration = symbol == null ? null : symbol.declaration();
    return symbol != null
        && declaration != null
        && (declaration.hasModifier(Modifier.Keyword.PRIVATE)
            || isHidden(symbol.outerScope().enclosingClass()));
  }
}
