package dev.zonelens.java.symbols;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The choice among overloads (JLS 15.12.2), as far as it can be made without inference. */
record Applicability(List<JavaType> arguments, Scope caller) {
  private enum Phase {
    STRICT,
    LOOSE,
    VARIABLE_ARITY
  }

  /** The methods that javac might pick: all but those that surely do not apply, or surely lose. */
  List<MethodSymbol> contenders(List<MethodSymbol> candidates) {
    if (candidates.size() == 1 && applies(candidates.get(0), Phase.STRICT) != Truth.NO) {
      return candidates;
    }
    Set<MethodSymbol> contenders = new LinkedHashSet<>();
    for (Phase phase : Phase.values()) {
      List<MethodSymbol> sure = new ArrayList<>();
      List<MethodSymbol> possible = new ArrayList<>();
      for (MethodSymbol method : candidates) {
        Truth applies = applies(method, phase);
        if (applies != Truth.NO) {
          possible.add(method);
        }
        if (applies == Truth.YES) {
          sure.add(method);
        }
      }
      for (MethodSymbol method : possible) {
        if (sure.stream().noneMatch(other -> beats(other, method, phase))) {
          contenders.add(method);
        }
      }
      if (!sure.isEmpty()) {
        break;
      }
    }
    return List.copyOf(contenders);
  }

  boolean surelyApplies(MethodSymbol method) {
    return Stream.of(Phase.values()).anyMatch(phase -> applies(method, phase) == Truth.YES);
  }

  /** Whether a method is accessible, and its parameters have the very types of the arguments. */
  boolean fitsExactly(MethodSymbol method) {
    boolean fits = applies(method, Phase.STRICT) == Truth.YES;
    for (int i = 0; fits && i < arguments.size(); i++) {
      fits = Conversions.isSame(arguments.get(i), method.parameters().get(i)) == Truth.YES;
    }
    return fits;
  }

  private Truth applies(MethodSymbol method, Phase phase) {
    int arity = method.parameters().size();
    boolean hasArity =
        phase == Phase.VARIABLE_ARITY
            ? method.isVarArgs() && arguments.size() >= arity - 1
            : arguments.size() == arity;
    Truth applies = hasArity ? isAccessible(method) : Truth.NO;
    for (int i = 0; applies != Truth.NO && i < arguments.size(); i++) {
      JavaType erasure = at(method.erasures(), i, phase);
      Truth converts =
          phase == Phase.STRICT
              ? Conversions.isSubtype(arguments.get(i), erasure)
              : Conversions.isCompatible(arguments.get(i), erasure, caller.file().symbols().jdk());
      boolean isGeneric = !erasure.equals(at(method.parameters(), i, phase));
      applies = applies.and(converts).and(isGeneric ? Truth.MAYBE : Truth.YES);
    }
    return applies;
  }

  private static JavaType at(List<JavaType> parameters, int position, Phase phase) {
    int last = parameters.size() - 1;
    return phase == Phase.VARIABLE_ARITY && position >= last
        ? parameters.get(last).element()
        : parameters.get(position);
  }

  /** Whether a method that surely applies is surely preferred to another. */
  private boolean beats(MethodSymbol winner, MethodSymbol loser, Phase phase) {
    if (winner.equals(loser)) {
      return false;
    } else if (phase == Phase.STRICT && fitsExactly(winner)) {
      // Only a method with the same signature is as specific, and one further up is overridden.
      return Overriding.haveSameSignature(winner, loser) == Truth.NO
          || (winner.owner().ancestors().contains(loser.owner())
              && (!winner.isAbstract() || loser.owner().isInterface()));
    }
    return isAsSpecific(winner, loser, phase) == Truth.YES
        && isAsSpecific(loser, winner, phase) == Truth.NO;
  }

  private Truth isAsSpecific(MethodSymbol a, MethodSymbol b, Phase phase) {
    int compared = Math.max(arguments.size(), Math.max(a.erasures().size(), b.erasures().size()));
    Truth is = Truth.YES;
    for (int i = 0; i < compared; i++) {
      JavaType from = at(a.parameters(), i, phase);
      is = is.and(Conversions.isSubtype(from, at(b.parameters(), i, phase)));
    }
    return is;
  }

  private Truth isAccessible(MethodSymbol method) {
    boolean isNear = method.owner().packageName().equals(caller.file().packageName());
    return switch (method.access()) {
      case PUBLIC -> Truth.YES;
      // In a subclass it depends on the receiver's type.
      case PROTECTED -> isNear ? Truth.YES : Truth.MAYBE;
      case PACKAGE -> Truth.of(isNear);
      case PRIVATE -> {
        SourceClass inner = caller.enclosingClass();
        yield Truth.of(
            inner != null && inner.id().nestHost().equals(method.owner().id().nestHost()));
      }
    };
  }
}
