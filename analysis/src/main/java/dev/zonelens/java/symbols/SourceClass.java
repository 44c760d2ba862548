package dev.zonelens.java.symbols;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.body.AnnotationDeclaration;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.nodeTypes.NodeWithImplements;
import com.github.javaparser.ast.nodeTypes.NodeWithModifiers;
import com.github.javaparser.ast.nodeTypes.NodeWithTypeParameters;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.TypeParameter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A class declared in source: top-level, member, local or anonymous. */
public final class SourceClass extends ClassSymbol {
  private final @Nullable TypeDeclaration<?> declaration;
  private final List<BodyDeclaration<?>> members;
  private final String qualifiedName;
  private final Scope outerScope;
  private final Scope scope;
  private final Map<String, FieldSymbol> fields = new LinkedHashMap<>();
  private final Map<String, SourceClass> types = new HashMap<>();
  private final Map<String, List<MethodDeclaration>> methodSyntax = new HashMap<>();
  private final Map<String, List<MethodSymbol>> methods = new HashMap<>();
  private @Nullable List<JavaType> supertypes;

  private SourceClass(
      @Nullable TypeDeclaration<?> declaration,
      List<BodyDeclaration<?>> members,
      String qualifiedName,
      Function<SourceClass, Scope> outerScope) {
    this.declaration = declaration;
    this.members = members;
    this.qualifiedName = qualifiedName;
    this.outerScope = outerScope.apply(this);
    this.scope = new ClassScope(this, this.outerScope);
    SourceField.declaredIn(this).forEach(field -> fields.putIfAbsent(field.name(), field));
    String prefix = qualifiedName.isEmpty() ? "" : qualifiedName + '.';
    for (BodyDeclaration<?> member : members) {
      if (member instanceof TypeDeclaration<?> type) {
        types.putIfAbsent(type.getNameAsString(), member(type, prefix, scope));
      } else if (member instanceof MethodDeclaration method) {
        methodSyntax.computeIfAbsent(method.getNameAsString(), n -> new ArrayList<>()).add(method);
      }
    }
  }

  static SourceClass member(TypeDeclaration<?> type, String prefix, Scope outer) {
    return new SourceClass(type, type.getMembers(), prefix + type.getNameAsString(), self -> outer);
  }

  /** A class declared in a block; its {@link #outerScope} has its name. */
  public static SourceClass local(TypeDeclaration<?> type, Scope block) {
    return new SourceClass(
        type, type.getMembers(), "", self -> block.withType(type.getNameAsString(), self::type));
  }

  public static SourceClass anonymous(List<BodyDeclaration<?>> body, JavaType base, Scope outer) {
    SourceClass symbol = new SourceClass(null, body, "", self -> outer);
    symbol.supertypes = List.of(base);
    return symbol;
  }

  /** The declaration, which an anonymous class lacks. */
  public @Nullable TypeDeclaration<?> declaration() {
    return declaration;
  }

  public List<BodyDeclaration<?>> members() {
    return members;
  }

  public Collection<FieldSymbol> fields() {
    return fields.values();
  }

  /** The scope of the class's body. */
  public Scope scope() {
    return scope;
  }

  public Scope outerScope() {
    return outerScope;
  }

  /** Whether an instance keeps a reference to an instance of the enclosing class. */
  public boolean mayBeInner() {
    return outerScope.enclosingClass() != null
        && (declaration == null
            || (declaration instanceof ClassOrInterfaceDeclaration c
                && !c.isInterface()
                && !c.isStatic()));
  }

  @SuppressWarnings("ReferenceEquality") // Node.equals compares structure.
  boolean isDeclaredBy(TypeDeclaration<?> type) {
    return declaration == type;
  }

  @Override
  public String qualifiedName() {
    return qualifiedName;
  }

  @Override
  String packageName() {
    return scope.file().packageName();
  }

  @Override
  Access access() {
    SourceClass outer = outerScope.enclosingClass();
    return declaration == null ? Access.PRIVATE : accessOf(declaration, outer);
  }

  static Access accessOf(NodeWithModifiers<?> member, @Nullable SourceClass owner) {
    if (member.hasModifier(Modifier.Keyword.PRIVATE)) {
      return Access.PRIVATE;
    } else if (member.hasModifier(Modifier.Keyword.PUBLIC)
        || (owner != null && owner.isInterface())) {
      return Access.PUBLIC;
    }
    return member.hasModifier(Modifier.Keyword.PROTECTED) ? Access.PROTECTED : Access.PACKAGE;
  }

  @Override
  public boolean isInterface() {
    return declaration instanceof AnnotationDeclaration
        || (declaration instanceof ClassOrInterfaceDeclaration c && c.isInterface());
  }

  @Override
  boolean mayHide(String name) {
    return scope.file().syntax().lostNames().contains(name);
  }

  /** A lost type needs its keyword, so most broken headers leave the names of types alone. */
  boolean mayHideType(String name) {
    return mayHide(name)
        && Stream.of("class", "interface", "enum", "record").anyMatch(this::mayHide);
  }

  @Override
  boolean hasStaticCode() {
    return declaration instanceof EnumDeclaration
        || !scope.file().syntax().lostNames().isEmpty()
        || members.stream().anyMatch(m -> m instanceof InitializerDeclaration i && i.isStatic())
        || fields().stream().anyMatch(this::isComputedStatic);
  }

  private boolean isComputedStatic(FieldSymbol field) {
    Expression value = field.initializer();
    return field.traits().isStatic()
        && value != null
        && !value.isLiteralExpr()
        && Constants.evaluate(value, scope) == null;
  }

  boolean hasTypeParameter(String name) {
    return typeParameters().stream().anyMatch(p -> p.getNameAsString().equals(name));
  }

  private List<TypeParameter> typeParameters() {
    return declaration instanceof NodeWithTypeParameters<?> generic
        ? generic.getTypeParameters()
        : List.of();
  }

  @Override
  public JavaType superclass() {
    JavaType first = supertypes().isEmpty() ? JavaType.UNKNOWN : supertypes().get(0);
    return first instanceof JavaType.Declared base && base.symbol().isInterface()
        ? jdkType(Object.class)
        : first;
  }

  @Override
  List<JavaType> supertypes() {
    if (supertypes == null) {
      // Resolving a supertype's name may come back here, and must then find no supertypes.
      supertypes = List.of();
      supertypes = scope.file().symbols().resolvingSupertypes(this::resolveSupertypes);
    }
    return supertypes;
  }

  private List<JavaType> resolveSupertypes() {
    List<ClassOrInterfaceType> named = new ArrayList<>();
    if (declaration instanceof ClassOrInterfaceDeclaration c) {
      named.addAll(c.getExtendedTypes());
    }
    List<JavaType> found = new ArrayList<>();
    if (declaration instanceof EnumDeclaration) {
      found.add(jdkType(Enum.class));
    } else if (declaration instanceof RecordDeclaration) {
      found.add(jdkType(Record.class));
    } else if (named.isEmpty() || isInterface()) {
      found.add(jdkType(Object.class));
    }
    if (declaration instanceof NodeWithImplements<?> implementing) {
      named.addAll(implementing.getImplementedTypes());
    }
    for (ClassOrInterfaceType name : named) {
      JavaType type = outerScope.resolve(name);
      found.add(leadsBackHere(type, new HashSet<>()) ? JavaType.UNKNOWN : type);
    }
    return found;
  }

  /** Half-typed code may inherit from itself. */
  private boolean leadsBackHere(JavaType type, Set<SourceClass> seen) {
    return type instanceof JavaType.Declared declared
        && declared.symbol() instanceof SourceClass other
        && seen.add(other)
        && (other == this
            || other.supertypes().stream().anyMatch(next -> leadsBackHere(next, seen)));
  }

  private JavaType jdkType(Class<?> type) {
    return scope.file().symbols().jdk().typeOf(type);
  }

  @Override
  public @Nullable FieldSymbol declaredField(String name) {
    return fields.get(name);
  }

  @Override
  public @Nullable SourceClass declaredType(String name) {
    return types.get(name);
  }

  /** The syntax of the methods that the class itself declares with this name. */
  public List<MethodDeclaration> methodsNamed(String name) {
    return methodSyntax.getOrDefault(name, List.of());
  }

  @Override
  List<MethodSymbol> declaredMethods(String name) {
    List<MethodSymbol> found = methods.get(name);
    if (found == null) {
      found = SourceMethods.declaredIn(this, name);
      methods.put(name, found);
    }
    return found;
  }
}
