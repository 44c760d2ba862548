package dev.zonelens.java.symbols;

import com.github.javaparser.ast.body.AnnotationDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.nodeTypes.NodeWithImplements;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The direct supertypes of a top-level or member class. Resolving their names may need those of
 * other classes, and even its own; so each query resolves all that it needs by itself, and its
 * answer cannot depend on which class was asked first.
 */
record Supertypes(SourceClass symbol) implements Query<List<JavaType>> {
  /** A supertype that brings more classes in source than this counts as unknown. */
  private static final int MAX_ANCESTORS = 64;

  private static final ThreadLocal<@Nullable Map<SourceClass, List<JavaType>>> RESOLVED =
      new ThreadLocal<>();

  static boolean areBeingResolved() {
    return RESOLVED.get() != null;
  }

  static List<JavaType> of(SourceClass symbol) {
    Map<SourceClass, List<JavaType>> resolved = RESOLVED.get();
    if (resolved == null) {
      return Queries.current().get(new Supertypes(symbol));
    }
    List<JavaType> found = resolved.putIfAbsent(symbol, List.of());
    if (found == null) {
      found = resolve(symbol);
      resolved.put(symbol, found);
    }
    return found;
  }

  @Override
  public List<JavaType> compute(Queries queries) {
    RESOLVED.set(new HashMap<>());
    try {
      return of(symbol);
    } finally {
      RESOLVED.remove();
    }
  }

  static List<JavaType> resolve(SourceClass symbol) {
    TypeDeclaration<?> declaration = symbol.declaration();
    Jdk jdk = symbol.scope().file().symbols().jdk();
    List<JavaType> found = new ArrayList<>();
    if (declaration instanceof EnumDeclaration) {
      found.add(jdk.typeOf(Enum.class));
    } else if (declaration instanceof RecordDeclaration) {
      found.add(jdk.typeOf(Record.class));
    } else if (symbol.isInterface()
        || !(declaration instanceof ClassOrInterfaceDeclaration c
            && c.getExtendedTypes().isNonEmpty())) {
      found.add(jdk.typeOf(Object.class));
    }
    if (declaration instanceof AnnotationDeclaration) {
      found.add(jdk.typeOf(Annotation.class));
    }
    for (JavaType type : named(symbol)) {
      found.add(isEndless(type, symbol, new HashSet<>()) ? JavaType.UNKNOWN : type);
    }
    return List.copyOf(found);
  }

  /** The supertypes that a class names, with its own type variables in their arguments. */
  static List<JavaType> generic(SourceClass symbol) {
    Scope scope = Generics.withVariables(symbol, symbol.outerScope());
    return written(symbol).stream().map(scope::resolve).toList();
  }

  private static List<ClassOrInterfaceType> written(SourceClass symbol) {
    List<ClassOrInterfaceType> named = new ArrayList<>();
    if (symbol.declaration() instanceof ClassOrInterfaceDeclaration c) {
      named.addAll(c.getExtendedTypes());
    }
    if (symbol.declaration() instanceof NodeWithImplements<?> implementing) {
      named.addAll(implementing.getImplementedTypes());
    }
    return named;
  }

  private static List<JavaType> named(SourceClass symbol) {
    return written(symbol).stream().map(symbol.outerScope()::erasureOf).toList();
  }

  /** Half-typed code may inherit from itself, and each step of a long chain costs every heir. */
  private static boolean isEndless(JavaType type, SourceClass heir, Set<SourceClass> seen) {
    return type instanceof JavaType.Declared declared
        && declared.symbol() instanceof SourceClass other
        && seen.add(other)
        && (other == heir
            || seen.size() > MAX_ANCESTORS
            || (other.id().isLocal() ? other.supertypes() : named(other))
                .stream().anyMatch(above -> isEndless(above, heir, seen)));
  }
}
