package dev.zonelens.java.symbols;

import dev.zonelens.java.symbols.JavaType.ArrayOf;
import dev.zonelens.java.symbols.JavaType.Declared;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Type arguments, as far as reading needs them: what a member's type is for a given receiver. There
 * is no inference, so a method's own type variables are unknown.
 */
public final class Generics {
  /** A type parameter of a class. */
  record Variable(String name, boolean hasBound) {}

  /** Each call in a chain can double the size of a type, so deeper arguments are unknown. */
  private static final int MAX_DEPTH = 4;

  private Generics() {}

  /** The type of a call, for a receiver of some type. */
  public static JavaType resultOf(MethodSymbol method, JavaType receiver, List<JavaType> passed) {
    // An unchecked conversion of an argument erases the result (JLS 15.12.2.6).
    return !method.parameters().equals(method.erasures())
            && passed.stream().anyMatch(Generics::mayBeRaw)
        ? method.result()
        : memberType(method.genericResult(), method.owner(), method.isStatic(), receiver);
  }

  /** The type of a field, for a receiver of some type. */
  public static JavaType typeOf(FieldSymbol field, JavaType receiver) {
    return memberType(field.genericType(), field.owner(), field.traits().isStatic(), receiver);
  }

  /** The type of the receiver that an unqualified use of a class's member has. */
  public static JavaType implicitReceiver(ClassSymbol owner, Scope scope) {
    JavaType found = JavaType.UNKNOWN;
    for (SourceClass c = scope.enclosingClass(); c != null; c = c.outerScope().enclosingClass()) {
      if (c.ancestors().contains(owner)) {
        if (found != JavaType.UNKNOWN) {
          // The inner one may not inherit the member, and the two may bind it differently.
          return JavaType.UNKNOWN;
        }
        found = thisType(c);
      }
    }
    return found;
  }

  /** The type of {@code this} in a class: not raw, though its arguments are unknown. */
  public static JavaType thisType(ClassSymbol symbol) {
    return new Declared(
        symbol, Collections.nCopies(symbol.typeVariables().size(), JavaType.UNKNOWN));
  }

  /** The type of {@code super} in a class. */
  public static JavaType superType(ClassSymbol symbol) {
    JavaType erased = symbol.superclass().erased();
    Declared seen = asSuper(thisType(symbol), c -> c.type().equals(erased), new HashSet<>());
    return seen == null ? erased : seen;
  }

  /** Whether a type may be a raw collection, all of whose methods are erased. */
  public static boolean isRawCollection(JavaType type) {
    Declared seen = asSuper(type, c -> ClassSymbol.is(c, "java.util.Collection"), new HashSet<>());
    return seen == null || isRaw(seen);
  }

  /** The type of the variable that {@code for (var x : iterable)} declares. */
  public static JavaType elementOf(JavaType iterable) {
    Declared seen =
        asSuper(iterable, c -> ClassSymbol.is(c, "java.lang.Iterable"), new HashSet<>());
    return seen == null || seen.arguments().isEmpty()
        ? iterable.element()
        : seen.arguments().get(0);
  }

  private static JavaType memberType(
      JavaType generic, ClassSymbol owner, boolean isStatic, JavaType receiver) {
    if (isStatic || generic.equals(generic.erased())) {
      return substitute(generic, Map.of(), 0);
    }
    Declared seen = asSuper(receiver, symbol -> symbol.isSameAs(owner), new HashSet<>());
    return seen == null || isRaw(seen) ? generic.erased() : substitute(generic, bindings(seen), 0);
  }

  private static @Nullable Declared asSuper(
      JavaType type, Predicate<ClassSymbol> wanted, Set<ClassSymbol> seen) {
    if (!(type instanceof Declared declared) || !seen.add(declared.symbol())) {
      return null;
    } else if (wanted.test(declared.symbol())) {
      return declared;
    } else if (isRaw(declared)) {
      return null;
    }
    for (JavaType supertype : declared.symbol().genericSupertypes()) {
      Declared found = asSuper(substitute(supertype, bindings(declared), 0), wanted, seen);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static boolean isRaw(Declared type) {
    return type.arguments().size() != type.symbol().typeVariables().size();
  }

  private static boolean mayBeRaw(JavaType type) {
    return type instanceof ArrayOf
        ? mayBeRaw(type.element())
        : type instanceof Declared declared && isRaw(declared);
  }

  private static Map<JavaType, JavaType> bindings(Declared type) {
    Map<JavaType, JavaType> bindings = new HashMap<>();
    List<Variable> variables = type.symbol().typeVariables();
    for (int i = 0; i < variables.size(); i++) {
      bindings.put(variable(variables.get(i).name()), type.arguments().get(i));
    }
    return bindings;
  }

  /** A type with its variables replaced; those that are not bound become unknown. */
  static JavaType substitute(JavaType type, Map<JavaType, JavaType> bindings, int depth) {
    if (type instanceof ArrayOf) {
      return substitute(type.element(), bindings, depth).withDimensions(1);
    } else if (type instanceof Undeclared) {
      JavaType bound = bindings.get(type);
      return bound == null ? JavaType.UNKNOWN : substitute(bound, Map.of(), depth);
    } else if (type instanceof Declared declared && !declared.arguments().isEmpty()) {
      return new Declared(
          declared.symbol(),
          declared.arguments().stream()
              .map(a -> depth < MAX_DEPTH ? substitute(a, bindings, depth + 1) : JavaType.UNKNOWN)
              .toList());
    }
    return type;
  }

  /** What stands for a class's type variable in the generic type of one of its members. */
  static JavaType variable(String name) {
    return new Undeclared("variable " + name);
  }

  /** A scope in which a class's type parameters stand for themselves. */
  static Scope withVariables(SourceClass owner, Scope scope) {
    Scope inner = scope;
    for (Variable each : owner.typeVariables()) {
      boolean isHidden = owner.declaredType(each.name()) != null;
      inner = inner.withType(each.name(), isHidden ? JavaType.UNKNOWN : variable(each.name()));
    }
    return inner;
  }

  /**
   * A class with type arguments.
   *
   * @param wildcards the positions at which the argument is only an upper bound
   */
  static JavaType apply(ClassSymbol symbol, List<JavaType> arguments, BitSet wildcards) {
    List<JavaType> known = new ArrayList<>(arguments);
    if (!wildcards.isEmpty()) {
      List<Variable> variables = symbol.typeVariables();
      // A capture has the parameter's bound too, and so is more than the wildcard's.
      wildcards.stream()
          .filter(i -> i < variables.size() && variables.get(i).hasBound())
          .forEach(i -> known.set(i, JavaType.UNKNOWN));
    }
    return new Declared(symbol, List.copyOf(known));
  }

  /** A parameter's type if it is its own erasure, and otherwise unknown. */
  static JavaType unlessGeneric(JavaType type) {
    if (type instanceof ArrayOf) {
      return unlessGeneric(type.element()).withDimensions(1);
    }
    return type.equals(type.erased()) ? type : JavaType.UNKNOWN;
  }
}
