package dev.zonelens.java.symbols;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which method overrides which (JLS 8.4.8), and so which one runs. */
final class Overriding {
  private Overriding() {}

  /** Whether two methods of one name have the same signature where a class inherits both. */
  static Truth haveSameSignature(MethodSymbol a, MethodSymbol b) {
    Truth same = Truth.of(a.erasures().size() == b.erasures().size());
    for (int i = 0; same != Truth.NO && i < a.erasures().size(); i++) {
      Truth erased = Conversions.isSame(a.erasures().get(i), b.erasures().get(i));
      // A type variable may stand for the other's type.
      Truth written = Conversions.isSame(a.parameters().get(i), b.parameters().get(i));
      same = same.and(erased == Truth.NO ? written : erased);
    }
    return same;
  }

  /** The methods that a class inherits or declares, without those surely overridden or hidden. */
  static List<MethodSymbol> prevailing(List<MethodSymbol> methods, ClassSymbol heir) {
    return methods.stream()
        .filter(method -> methods.stream().noneMatch(other -> replaces(other, method, heir)))
        .toList();
  }

  private static boolean replaces(MethodSymbol winner, MethodSymbol loser, ClassSymbol heir) {
    if (winner.owner() == loser.owner() || haveSameSignature(winner, loser) != Truth.YES) {
      return false;
    }
    if (!heir.isInterface() && winner.owner().isInterface() != loser.owner().isInterface()) {
      MethodSymbol ofClass = winner.owner().isInterface() ? loser : winner;
      // Object's protected methods give way to an interface's, which an abstract class may leave.
      return !winner.owner().isInterface() && ofClass.access() == Access.PUBLIC;
    }
    return winner.owner().ancestors().contains(loser.owner());
  }

  /** The method that runs on an instance of exactly this class; null if that cannot be told. */
  static @Nullable MethodSymbol implementation(ClassSymbol exact, MethodSymbol called) {
    if (called.isStatic() || called.access() == Access.PRIVATE || called.id().isConstructor()) {
      return called;
    } else if (exact.isInterface() || exact.isSubclassOf(called.owner()) != Truth.YES) {
      return null;
    }
    for (ClassSymbol owner : exact.superclasses()) {
      if (owner.isSameAs(called.owner())) {
        return called.isAbstract() ? null : called;
      }
      List<MethodSymbol> rivals = sameAs(called, owner.declaredMethods(called.name()));
      if (owner.mayHideMethod(called.name()) || !rivals.isEmpty()) {
        boolean isVisible = called.access().isInherited(called.owner(), owner);
        MethodSymbol found = isVisible ? sole(rivals, called) : null;
        // A class below may override the rival by a signature that only generics make the same.
        return found == null || owner == exact ? found : implementation(exact, found);
      }
    }
    Overloads all = exact.methods(called.name());
    return all.isComplete() ? sole(sameAs(called, all.candidates()), called) : null;
  }

  private static List<MethodSymbol> sameAs(MethodSymbol called, List<MethodSymbol> methods) {
    return methods.stream().filter(other -> haveSameSignature(other, called) != Truth.NO).toList();
  }

  private static @Nullable MethodSymbol sole(List<MethodSymbol> rivals, MethodSymbol called) {
    MethodSymbol only = rivals.size() == 1 ? rivals.get(0) : null;
    return only != null
            && (only.equals(called) || haveSameSignature(only, called) == Truth.YES)
            && !only.isAbstract()
            && !only.isStatic()
            && only.access() != Access.PRIVATE
        ? only
        : null;
  }
}
