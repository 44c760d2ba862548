package dev.zonelens.java.symbols;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class or interface, with the rules by which it inherits members (JLS 8.2). */
public abstract class ClassSymbol {
  private @Nullable Set<ClassSymbol> ancestors;
  private boolean complete;

  ClassSymbol() {}

  /** The package, a dot and the nested names; empty for a local or anonymous class. */
  public abstract String qualifiedName();

  /** Whether a class is known, and is the one of this name. */
  public static boolean is(@Nullable ClassSymbol symbol, String qualifiedName) {
    return symbol != null && symbol.qualifiedName().equals(qualifiedName);
  }

  abstract String packageName();

  abstract Access access();

  /** The direct supertypes; an unknown one is {@link JavaType#UNKNOWN}. */
  abstract List<JavaType> supertypes();

  /** The superclass, which for an interface is {@code Object}. */
  public abstract JavaType superclass();

  abstract @Nullable FieldSymbol declaredField(String name);

  abstract @Nullable ClassSymbol declaredType(String name);

  abstract List<MethodSymbol> declaredMethods(String name);

  public abstract boolean isInterface();

  /** Whether this is a class of the platform, which is taken to behave as specified. */
  public boolean isPlatform() {
    return qualifiedName().startsWith("java.");
  }

  /** Whether text that did not parse might declare a member with this name. */
  boolean mayHide(String name) {
    return false;
  }

  /** Whether the class's own static initialisers might do more than store constants. */
  boolean hasStaticCode() {
    return !isPlatform();
  }

  /** Whether initialising this class and its supertypes may run the user's code (JLS 12.4.2). */
  public boolean mayRunInitialisers() {
    return ancestors().stream().anyMatch(ClassSymbol::hasStaticCode) || !complete;
  }

  public JavaType type() {
    return new JavaType.Declared(this);
  }

  /** The member field with this name: null if there is surely none, or a stand-in if unsure. */
  public @Nullable VariableSymbol field(String name) {
    return field(name, new HashSet<>());
  }

  /** Looks in each supertype once: the paths to an interface can double with each level. */
  private @Nullable VariableSymbol field(String name, Set<ClassSymbol> seen) {
    if (!seen.add(this)) {
      return null;
    }
    FieldSymbol own = declaredField(name);
    if (own != null) {
      return own;
    }
    if (mayHide(name)) {
      return VariableSymbol.AMBIGUOUS;
    }
    VariableSymbol doubt = null;
    for (JavaType supertype : supertypes()) {
      VariableSymbol found =
          supertype instanceof JavaType.Declared declared
              ? declared.symbol().field(name, seen)
              : VariableSymbol.UNSEEN;
      if (found instanceof FieldSymbol field) {
        // Two inherited fields of one name could not be used, so the first is the one.
        if (field.traits().access().isInherited(field.owner(), this)) {
          return field;
        }
      } else if (found != null && doubt != VariableSymbol.AMBIGUOUS) {
        doubt = found;
      }
    }
    return doubt;
  }

  /** The member class with this name, declared or inherited. */
  public @Nullable ClassSymbol memberType(String name) {
    return memberType(name, new HashSet<>());
  }

  private @Nullable ClassSymbol memberType(String name, Set<ClassSymbol> seen) {
    if (!seen.add(this)) {
      return null;
    }
    ClassSymbol own = declaredType(name);
    if (own != null) {
      return own;
    }
    for (JavaType supertype : supertypes()) {
      if (supertype instanceof JavaType.Declared declared) {
        ClassSymbol found = declared.symbol().memberType(name, seen);
        if (found != null && found.access().isInherited(found, this)) {
          return found;
        }
      }
    }
    return null;
  }

  /** The member methods with this name, those of a subclass first. */
  public Overloads methods(String name) {
    List<MethodSymbol> found = new ArrayList<>();
    boolean hidden = false;
    for (ClassSymbol ancestor : ancestors()) {
      hidden |= ancestor.mayHide(name);
      for (MethodSymbol method : ancestor.declaredMethods(name)) {
        boolean inherited =
            method.access().isInherited(ancestor, this)
                && !(method.isStatic() && ancestor.isInterface());
        if (ancestor == this || inherited) {
          found.add(method);
        }
      }
    }
    return new Overloads(found, complete && !hidden);
  }

  /** This class and its known supertypes, nearest first. */
  public Set<ClassSymbol> ancestors() {
    if (ancestors == null) {
      Set<ClassSymbol> found = new LinkedHashSet<>();
      boolean allKnown = true;
      Deque<JavaType> pending = new ArrayDeque<>(List.of(type()));
      while (!pending.isEmpty()) {
        if (!(pending.remove() instanceof JavaType.Declared declared)) {
          allKnown = false;
        } else if (found.add(declared.symbol())) {
          pending.addAll(declared.symbol().supertypes());
        }
      }
      complete = allKnown;
      ancestors = found;
    }
    return ancestors;
  }
}
