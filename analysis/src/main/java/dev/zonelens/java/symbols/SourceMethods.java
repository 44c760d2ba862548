package dev.zonelens.java.symbols;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.nodeTypes.NodeWithModifiers;
import com.github.javaparser.ast.nodeTypes.NodeWithType;
import com.github.javaparser.ast.nodeTypes.NodeWithTypeParameters;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.TypeParameter;
import dev.zonelens.id.MemberId;
import dev.zonelens.java.source.ClassSyntax;
import dev.zonelens.java.symbols.MethodSymbol.Trait;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The signatures of a source class's methods and constructors, the implicit ones included. */
final class SourceMethods {

  private final SourceClass owner;
  private final String name;
  private final List<MethodSymbol> found = new ArrayList<>();

  private SourceMethods(SourceClass owner, String name) {
    this.owner = owner;
    this.name = name;
  }

  static List<MethodSymbol> declaredIn(SourceClass owner, String name) {
    return new SourceMethods(owner, name).all();
  }

  private List<MethodSymbol> all() {
    owner.syntax().callables(name).forEach(this::addWritten);
    if (name.equals(MemberId.CONSTRUCTOR)) {
      addImplicitConstructor();
    } else if (owner.declaration() instanceof EnumDeclaration || owner.isLocalEnum()) {
      addEnumMethod();
    } else if (owner.declaration() instanceof RecordDeclaration) {
      addRecordMethod();
    }
    Lombok.Getter getter = Lombok.of(owner).getters().get(name);
    FieldSymbol field = getter == null ? null : owner.declaredField(getter.field());
    if (getter != null && field != null) {
      addAccessor(field, getter.access());
    }
    return List.copyOf(found);
  }

  private void addWritten(BodyDeclaration<?> member) {
    List<TypeParameter> variables =
        member instanceof NodeWithTypeParameters<?> generic
            ? generic.getTypeParameters()
            : List.of();
    NodeWithModifiers<?> modified = (NodeWithModifiers<?>) member;
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    boolean hasBody =
        member instanceof MethodDeclaration method
            ? method.getBody().isPresent()
            : !member.isAnnotationMemberDeclaration();
    if (hasBody) {
      traits.add(Trait.BODY);
    } else if (!modified.hasModifier(Modifier.Keyword.NATIVE)) {
      traits.add(Trait.ABSTRACT);
    }
    if (modified.hasModifier(Modifier.Keyword.STATIC)) {
      traits.add(Trait.STATIC);
    }
    if (modified.hasModifier(Modifier.Keyword.FINAL)) {
      traits.add(Trait.FINAL);
    }
    JavaType result =
        member instanceof NodeWithType<?, ?> typed
            ? Generics.withVariables(owner, owner.scope())
                .withTypeParameters(variables)
                .resolve(typed.getType())
            : JavaType.Primitive.VOID;
    Access access = SourceClass.accessOf(modified, owner);
    List<Parameter> parameters = owner.syntax().parametersOf(member);
    found.add(signature(owner.idOf(member), access, traits, variables, parameters, result));
  }

  private MethodSymbol signature(
      MemberId id,
      Access access,
      Set<Trait> traits,
      List<TypeParameter> variables,
      List<Parameter> written,
      JavaType result) {
    Scope scope = owner.scope().withTypeParameters(variables);
    List<JavaType> parameters = new ArrayList<>();
    List<JavaType> erasures = new ArrayList<>();
    for (Parameter parameter : written) {
      Type element = parameter.getType().getElementType();
      int dimensions = parameter.getType().getArrayLevel() + (parameter.isVarArgs() ? 1 : 0);
      JavaType type = scope.resolve(element).erased();
      parameters.add((isGeneric(element) ? JavaType.UNKNOWN : type).withDimensions(dimensions));
      JavaType erasure = type == JavaType.UNKNOWN ? bound(element, variables, scope) : type;
      erasures.add(erasure.withDimensions(dimensions));
      if (parameter.isVarArgs()) {
        traits.add(Trait.VAR_ARGS);
      }
    }
    return new MethodSymbol(
        id, owner, access, traits, List.copyOf(parameters), List.copyOf(erasures), result, null);
  }

  private static boolean isGeneric(Type type) {
    return type instanceof ClassOrInterfaceType named
        && (named.getTypeArguments().isPresent()
            || named.getScope().filter(SourceMethods::isGeneric).isPresent());
  }

  /** The erasure of a type variable of the method or its class; unknown for any other name. */
  private JavaType bound(Type type, List<TypeParameter> variables, Scope scope) {
    return Stream.concat(variables.stream(), owner.typeParameters().stream())
        .filter(variable -> variable.getNameAsString().equals(type.asString()))
        .findFirst()
        .map(
            v ->
                v.getTypeBound()
                    .getFirst()
                    .map(scope::resolve)
                    .map(JavaType::erased)
                    .orElse(jdk(Object.class)))
        .orElse(JavaType.UNKNOWN);
  }

  private void addImplicitConstructor() {
    List<Parameter> components =
        owner.declaration() instanceof RecordDeclaration r ? r.getParameters() : List.of();
    MemberId id = new MemberId(owner.id(), name, ClassSyntax.signatureOf(components));
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    MethodSymbol implicit =
        signature(id, owner.access(), traits, List.of(), components, JavaType.Primitive.VOID);
    boolean isWritten =
        owner.declaration() instanceof RecordDeclaration
            ? found.stream().anyMatch(c -> c.erasures().equals(implicit.erasures()))
            : !found.isEmpty();
    if (!isWritten
        && owner.declaration() != null
        && !owner.isInterface()
        && !owner.mayHideMethod(name)) {
      found.add(implicit);
    }
  }

  private void addEnumMethod() {
    if (name.equals("values")) {
      addImplicit(Access.PUBLIC, true, List.of(), owner.type().withDimensions(1), null);
    } else if (name.equals("valueOf")) {
      addImplicit(Access.PUBLIC, true, List.of(jdk(String.class)), owner.type(), null);
    }
  }

  private void addRecordMethod() {
    FieldSymbol component = owner.declaredField(name);
    if (component != null && !component.traits().isStatic()) {
      addAccessor(component, Access.PUBLIC);
    } else if (name.equals("equals")) {
      List<JavaType> other = List.of(jdk(Object.class));
      addImplicit(Access.PUBLIC, false, other, JavaType.Primitive.BOOLEAN, null);
    } else if (name.equals("hashCode")) {
      addImplicit(Access.PUBLIC, false, List.of(), JavaType.Primitive.INT, null);
    } else if (name.equals("toString")) {
      addImplicit(Access.PUBLIC, false, List.of(), jdk(String.class), null);
    }
  }

  private void addAccessor(FieldSymbol field, Access access) {
    // A declaration that does not parse may be the accessor, written out.
    if (!owner.scope().file().lostNames().contains(name)) {
      addImplicit(access, field.traits().isStatic(), List.of(), field.genericType(), field);
    }
  }

  /** Adds a method that the compiler declares, unless it is written out. */
  private void addImplicit(
      Access access,
      boolean isStatic,
      List<JavaType> parameters,
      JavaType result,
      @Nullable FieldSymbol getterOf) {
    if (found.stream().noneMatch(method -> method.parameters().equals(parameters))) {
      MemberId id = new MemberId(owner.id(), name, parameters.isEmpty() ? "()" : "(implicit)");
      Set<Trait> traits = isStatic ? Set.of(Trait.STATIC) : Set.of();
      found.add(
          new MethodSymbol(id, owner, access, traits, parameters, parameters, result, getterOf));
    }
  }

  private JavaType jdk(Class<?> type) {
    return owner.scope().file().symbols().jdk().typeOf(type);
  }
}
