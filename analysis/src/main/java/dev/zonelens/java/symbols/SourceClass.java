package dev.zonelens.java.symbols;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.AnnotationDeclaration;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithModifiers;
import com.github.javaparser.ast.nodeTypes.NodeWithTypeParameters;
import com.github.javaparser.ast.type.TypeParameter;
import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import dev.zonelens.java.source.ClassSyntax;
import dev.zonelens.java.syntax.MemberCode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A class declared in source: top-level, member, local or anonymous. */
public final class SourceClass extends ClassSymbol {
  private record FieldKey(String name, FieldSymbol.Traits traits) {}

  private final ClassId id;
  private final String qualifiedName;
  private final Scope outerScope;
  private final Scope scope;
  private final Map<FieldKey, FieldSymbol> fields = new ConcurrentHashMap<>();

  /** A class inside a body is made anew with that body, so it can hold its own syntax. */
  private final @Nullable ClassSyntax localSyntax;

  private final Map<String, SourceClass> localTypes = new TreeMap<>();
  private @Nullable List<JavaType> localSupertypes;

  /** A top-level or member class. */
  SourceClass(ClassId id, Scope outer) {
    this(id, null, self -> outer);
  }

  private SourceClass(
      ClassId id, @Nullable ClassSyntax localSyntax, Function<SourceClass, Scope> outerScope) {
    this.id = id;
    // The dot stays in the unnamed package, where a class may be called "java".
    this.qualifiedName = id.isLocal() ? "" : id.packageName() + '.' + id.nestedName();
    this.localSyntax = localSyntax;
    this.outerScope = outerScope.apply(this);
    this.scope = new ClassScope(this, this.outerScope);
    if (localSyntax != null) {
      localSyntax
          .types()
          .forEach((name, type) -> localTypes.put(name, inBody(inner(name), type, self -> scope)));
    }
  }

  /** A class declared in a block; its {@link #outerScope} has its name. */
  public static SourceClass local(TypeDeclaration<?> type, Scope block) {
    String name = type.getNameAsString();
    ClassId id = host(block).inner(name + '#' + MemberCode.ordinalOf(type));
    return inBody(id, type, self -> block.withType(name, self::type)).settle();
  }

  public static SourceClass anonymous(List<BodyDeclaration<?>> body, JavaType base, Scope outer) {
    String name = base instanceof JavaType.Declared d ? d.symbol().id().simpleName() : "";
    ClassId id =
        host(outer).inner(name + '#' + (body.isEmpty() ? 0 : MemberCode.ordinalOf(body.get(0))));
    SourceClass symbol = new SourceClass(id, new ClassSyntax(id, null, body), self -> outer);
    symbol.localSupertypes = List.of(base);
    return symbol.settle();
  }

  private static SourceClass inBody(
      ClassId id, TypeDeclaration<?> type, Function<SourceClass, Scope> outerScope) {
    return new SourceClass(id, new ClassSyntax(id, type, type.getMembers()), outerScope);
  }

  private static SourceClass host(Scope scope) {
    return Objects.requireNonNull(scope.enclosingClass());
  }

  private ClassId inner(String name) {
    return new ClassId(id.file(), id.packageName(), id.nestedName() + '.' + name);
  }

  /** Works out all that a local class keeps, so that the query that makes it depends on that. */
  private SourceClass settle() {
    supertypes();
    localTypes.values().forEach(SourceClass::settle);
    fields().forEach(FieldSymbol::constant);
    return this;
  }

  ClassSyntax syntax() {
    ClassSyntax syntax =
        localSyntax != null ? localSyntax : scope.file().outline().classes().get(id);
    return syntax != null ? syntax : new ClassSyntax(id, null, List.of());
  }

  @Override
  <V extends @Nullable Object> V remember(Lookup<V> lookup) {
    return localSyntax != null ? super.remember(lookup) : lookup.get();
  }

  @Override
  public ClassId id() {
    return id;
  }

  /** The declaration, which an anonymous class lacks. */
  public @Nullable TypeDeclaration<?> declaration() {
    return syntax().declaration();
  }

  public List<BodyDeclaration<?>> members() {
    return syntax().members();
  }

  /** The identity of one of {@link #members}, or of an enum constant. */
  public MemberId idOf(BodyDeclaration<?> member) {
    return Objects.requireNonNull(syntax().idOf(member));
  }

  public Collection<FieldSymbol> fields() {
    List<FieldSymbol> all = new ArrayList<>();
    syntax().fields().forEach((name, node) -> all.add(field(name, node)));
    return all;
  }

  private FieldSymbol field(String name, Node node) {
    FieldSymbol.Traits traits = SourceField.traitsOf(node, this);
    return fields.computeIfAbsent(
        new FieldKey(name, traits), key -> new SourceField(this, name, traits));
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
    return outerScope.enclosingClass() != null && !isStatic();
  }

  @Override
  boolean isStatic() {
    TypeDeclaration<?> declaration = declaration();
    SourceClass outer = outerScope.enclosingClass();
    boolean isMember = outer != null && id.simpleName().indexOf('#') < 0;
    return declaration != null
        && (!(declaration instanceof ClassOrInterfaceDeclaration c)
            || c.isInterface()
            || c.isStatic()
            || (outer != null && isMember && outer.isInterface()));
  }

  @Override
  public boolean isFinal() {
    TypeDeclaration<?> declaration = declaration();
    if (declaration instanceof EnumDeclaration enumeration) {
      return !scope.file().isDamaged()
          && enumeration.getEntries().stream().allMatch(entry -> entry.getClassBody().isEmpty());
    } else if (isLocalEnum()) {
      return members().stream()
          .filter(BodyDeclaration::isFieldDeclaration)
          .flatMap(field -> field.findAll(ObjectCreationExpr.class).stream())
          .allMatch(creation -> creation.getAnonymousClassBody().isEmpty());
    }
    return declaration == null
        || declaration.isRecordDeclaration()
        || declaration.hasModifier(Modifier.Keyword.FINAL);
  }

  /** An enum inside a member is parsed as a class, and only an enum can extend {@code Enum}. */
  boolean isLocalEnum() {
    return id.isLocal() && superclass().is("java.lang.Enum");
  }

  @Override
  public String qualifiedName() {
    return qualifiedName;
  }

  @Override
  Access access() {
    TypeDeclaration<?> declaration = declaration();
    return declaration == null
        ? Access.PRIVATE
        : accessOf(declaration, outerScope.enclosingClass());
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
    TypeDeclaration<?> declaration = declaration();
    return declaration instanceof AnnotationDeclaration
        || (declaration instanceof ClassOrInterfaceDeclaration c && c.isInterface());
  }

  private boolean hasLost(String name) {
    return scope.file().lostNames().contains(name);
  }

  @Override
  boolean declaresTwice(String field) {
    return syntax().isRepeated(field);
  }

  @Override
  boolean mayHideField(String name) {
    return hasLost(name) || Lombok.of(this).mayAddField(name);
  }

  @Override
  boolean mayHideMethod(String name) {
    return hasLost(name.equals(MemberId.CONSTRUCTOR) ? id.simpleName() : name)
        || Lombok.of(this).mayAddMethod(name);
  }

  /** A lost type needs its keyword, so most broken headers leave the names of types alone. */
  @Override
  boolean mayHideType(String name) {
    return (hasLost(name)
            && Stream.of("class", "interface", "enum", "record").anyMatch(this::hasLost))
        || Lombok.of(this).mayAddType(name);
  }

  @Override
  boolean hasStaticCode() {
    return declaration() instanceof EnumDeclaration
        || !scope.file().lostNames().isEmpty()
        || members().stream().anyMatch(m -> m instanceof InitializerDeclaration i && i.isStatic())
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

  List<TypeParameter> typeParameters() {
    return declaration() instanceof NodeWithTypeParameters<?> generic
        ? generic.getTypeParameters()
        : List.of();
  }

  @Override
  List<Generics.Variable> typeVariables() {
    return typeParameters().stream()
        .map(
            each -> new Generics.Variable(each.getNameAsString(), each.getTypeBound().isNonEmpty()))
        .toList();
  }

  @Override
  List<JavaType> genericSupertypes() {
    return declaration() == null
        ? supertypes()
        : remember(new Lookup<>(this, "supertypes", () -> Supertypes.generic(this)));
  }

  @Override
  public @Nullable List<String> enumConstants() {
    return declaration() instanceof EnumDeclaration enumeration && !scope.file().isDamaged()
        ? enumeration.getEntries().stream().map(entry -> entry.getNameAsString()).toList()
        : null;
  }

  @Override
  public JavaType superclass() {
    JavaType first = supertypes().isEmpty() ? JavaType.UNKNOWN : supertypes().get(0);
    return first instanceof JavaType.Declared base && base.symbol().isInterface()
        ? scope.file().symbols().jdk().typeOf(Object.class)
        : first;
  }

  @Override
  List<JavaType> supertypes() {
    if (localSyntax == null) {
      return Supertypes.of(this);
    } else if (localSupertypes == null) {
      // Resolving a supertype's name may come back here, and must then find no supertypes.
      localSupertypes = List.of();
      localSupertypes = Supertypes.resolve(this);
    }
    return localSupertypes;
  }

  @Override
  public @Nullable FieldSymbol declaredField(String name) {
    Node node = syntax().fields().get(name);
    return node == null ? null : field(name, node);
  }

  @Override
  public @Nullable SourceClass declaredType(String name) {
    if (localSyntax != null) {
      return localTypes.get(name);
    }
    return syntax().types().containsKey(name) ? scope.file().symbols().of(inner(name)) : null;
  }

  /** The syntax of the methods that the class itself declares with this name. */
  public List<MethodDeclaration> methodsNamed(String name) {
    return syntax().callables(name).stream()
        .filter(BodyDeclaration::isMethodDeclaration)
        .map(BodyDeclaration::asMethodDeclaration)
        .toList();
  }

  @Override
  List<MethodSymbol> declaredMethods(String name) {
    return remember(
        new Lookup<>(this, "declared", name, () -> SourceMethods.declaredIn(this, name)));
  }

  @Override
  public String toString() {
    return id.qualifiedName();
  }
}
