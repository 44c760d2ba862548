package dev.zonelens.java.symbols;

import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A class or interface, with the rules by which it inherits members (JLS 8.2). */
public abstract class ClassSymbol {
  /** A class with its known supertypes, nearest first, and whether they are all known. */
  record Ancestry(List<ClassSymbol> ordered, Set<ClassSymbol> all, boolean isComplete) {}

  ClassSymbol() {}

  /** The package, a dot and the nested names; empty for a local or anonymous class. */
  public abstract String qualifiedName();

  /** Whether a class is known, and is the one of this name. */
  public static boolean is(@Nullable ClassSymbol symbol, String qualifiedName) {
    return symbol != null && symbol.qualifiedName().equals(qualifiedName);
  }

  public abstract ClassId id();

  String packageName() {
    return id().packageName();
  }

  /** Whether it can have no subclass. */
  public abstract boolean isFinal();

  /** Whether it is a static member class, by its modifier or by its kind. */
  abstract boolean isStatic();

  /** Makes a look-up, or gives its remembered answer. */
  <V extends @Nullable Object> V remember(Lookup<V> lookup) {
    return lookup.how().get();
  }

  /** Something that follows from the class alone, worked out once for all who ask for a topic. */
  public <V> V derived(String topic, Function<ClassSymbol, V> how) {
    return remember(new Lookup<>(this, topic, () -> how.apply(this)));
  }

  abstract Access access();

  /** The direct supertypes; an unknown one is {@link JavaType#UNKNOWN}. */
  abstract List<JavaType> supertypes();

  /** The supertypes that may have type arguments, with this class's variables in those. */
  abstract List<JavaType> genericSupertypes();

  abstract List<Generics.Variable> typeVariables();

  /** The names of an enum's constants; null for another class, or if there may be more. */
  public abstract @Nullable List<String> enumConstants();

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

  /** Whether two declarations of a field contend, so that neither can be believed. */
  boolean declaresTwice(String field) {
    return false;
  }

  /** Whether text that did not parse, or a generator, might declare a field with this name. */
  boolean mayHideField(String name) {
    return false;
  }

  /** The same for a method or a constructor. */
  boolean mayHideMethod(String name) {
    return false;
  }

  /** The same for a member class. */
  boolean mayHideType(String name) {
    return false;
  }

  /** Whether it might declare or inherit a member class that did not parse or is generated. */
  boolean mayHaveUnseenType(String name) {
    return ancestors().stream().anyMatch(ancestor -> ancestor.mayHideType(name));
  }

  /** Whether the class's own static initialisers might do more than store constants. */
  boolean hasStaticCode() {
    return !isPlatform();
  }

  /** Whether initialising this class and its supertypes may run the user's code (JLS 12.4.2). */
  public boolean mayRunInitialisers() {
    return remember(
        new Lookup<>(
            this,
            "initialisers",
            () ->
                !hasKnownAncestors() || ancestors().stream().anyMatch(ClassSymbol::hasStaticCode)));
  }

  public JavaType type() {
    return new JavaType.Declared(this);
  }

  /** The member field with this name: null if there is surely none, or a stand-in if unsure. */
  public @Nullable VariableSymbol field(String name) {
    return remember(new Lookup<>(this, "field", name, () -> field(name, new HashSet<>())));
  }

  /** Looks in each supertype once: the paths to an interface can double with each level. */
  private @Nullable VariableSymbol field(String name, Set<ClassSymbol> seen) {
    if (!seen.add(this)) {
      return null;
    }
    FieldSymbol own = declaredField(name);
    if (own != null) {
      return declaresTwice(name) ? VariableSymbol.AMBIGUOUS : own;
    }
    if (mayHideField(name)) {
      return VariableSymbol.AMBIGUOUS;
    }
    FieldSymbol inherited = null;
    VariableSymbol doubt = null;
    for (JavaType supertype : supertypes()) {
      VariableSymbol found =
          supertype instanceof JavaType.Declared declared
              ? declared.symbol().field(name, seen)
              : VariableSymbol.UNSEEN;
      if (found instanceof FieldSymbol field) {
        if (field.traits().access().isInherited(field.owner(), this)) {
          if (inherited != null) {
            // Such a name compiles where only one of the two is accessible.
            return VariableSymbol.AMBIGUOUS;
          }
          inherited = field;
        }
      } else if (found != null && doubt != VariableSymbol.AMBIGUOUS) {
        doubt = found;
      }
    }
    return inherited == null || doubt == VariableSymbol.AMBIGUOUS ? doubt : inherited;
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
    List<ClassSymbol> inherited = new ArrayList<>();
    for (JavaType supertype : supertypes()) {
      if (supertype instanceof JavaType.Declared declared) {
        ClassSymbol found = declared.symbol().memberType(name, seen);
        if (found != null && found.access().isInherited(found, this)) {
          inherited.add(found);
        }
      }
    }
    return inherited.size() == 1 ? inherited.get(0) : null;
  }

  /** The member methods with this name, those of a subclass first. */
  public Overloads methods(String name) {
    return remember(new Lookup<>(this, "methods", name, () -> findMethods(name)));
  }

  private Overloads findMethods(String name) {
    // A method with package access is inherited only through classes of its package.
    List<ClassSymbol> chain = superclasses();
    List<ClassSymbol> near =
        chain.stream().takeWhile(each -> each.packageName().equals(packageName())).toList();
    List<MethodSymbol> found = new ArrayList<>();
    boolean isComplete = ancestry().isComplete;
    for (ClassSymbol ancestor : ancestry().ordered) {
      isComplete &= !ancestor.mayHideMethod(name);
      for (MethodSymbol method : ancestor.declaredMethods(name)) {
        boolean isInherited =
            switch (method.access()) {
              case PRIVATE -> false;
              case PACKAGE -> near.contains(ancestor);
              case PROTECTED -> !isInterface();
              case PUBLIC -> !(method.isStatic() && ancestor.isInterface());
            };
        if (ancestor == this || isInherited) {
          found.add(method);
        }
      }
    }
    List<MethodSymbol> members = Overriding.prevailing(found, this);
    if (isComplete) {
      return new Overloads(members, true);
    }
    List<ClassSymbol> seen = chain.stream().takeWhile(each -> !each.mayHideMethod(name)).toList();
    return new Overloads(
        members,
        false,
        members.stream()
            .filter(m -> m.owner() == this || (!isInterface() && seen.contains(m.owner())))
            .toList(),
        null);
  }

  /** Its constructors, an implicit one included; those of an anonymous class are not known. */
  public Overloads constructors() {
    List<MethodSymbol> declared = declaredMethods(MemberId.CONSTRUCTOR);
    return new Overloads(declared, !mayHideMethod(MemberId.CONSTRUCTOR), declared, null);
  }

  /** The method that a call runs on an instance of exactly this class; null if it is not known. */
  public @Nullable MethodSymbol implementation(MethodSymbol called) {
    return Overriding.implementation(this, called);
  }

  /** This class and its superclasses, as far as they are known. */
  List<ClassSymbol> superclasses() {
    Set<ClassSymbol> chain = new LinkedHashSet<>();
    JavaType next = type();
    while (next instanceof JavaType.Declared declared && chain.add(declared.symbol())) {
      next = declared.symbol().superclass();
    }
    return List.copyOf(chain);
  }

  /** A class of the JDK may be known both from its source and as compiled. */
  boolean isSameAs(ClassSymbol other) {
    return this == other || (!id().isLocal() && qualifiedName().equals(other.qualifiedName()));
  }

  Truth isSubclassOf(ClassSymbol other) {
    Ancestry ancestry = ancestry();
    if (ancestry.all.contains(other) || ancestry.ordered.stream().anyMatch(other::isSameAs)) {
      return Truth.YES;
    }
    return ancestry.isComplete || other.isFinal() ? Truth.NO : Truth.MAYBE;
  }

  /** This class and its known supertypes, nearest first. */
  public Set<ClassSymbol> ancestors() {
    return ancestry().all;
  }

  /** Whether {@link #ancestors} has them all. */
  public boolean hasKnownAncestors() {
    return ancestry().isComplete;
  }

  private Ancestry ancestry() {
    return remember(new Lookup<>(this, "ancestry", this::findAncestry));
  }

  private Ancestry findAncestry() {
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
    return new Ancestry(List.copyOf(found), found, allKnown);
  }
}
