package dev.zonelens.java.symbols;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The methods that a call might mean.
 *
 * @param isComplete false if an unseen declaration might add another
 * @param settled the candidates that no unseen declaration can override or hide
 * @param fallback the candidates that count only if none of the others applies
 */
public record Overloads(
    List<MethodSymbol> candidates,
    boolean isComplete,
    List<MethodSymbol> settled,
    @Nullable Overloads fallback) {
  public static final Overloads UNKNOWN = new Overloads(List.of(), false);

  public Overloads(List<MethodSymbol> candidates, boolean isComplete) {
    this(candidates, isComplete, isComplete ? candidates : List.of(), null);
  }

  /** These methods, and others that count only if none of these applies. */
  Overloads or(Overloads others) {
    List<MethodSymbol> all =
        Stream.concat(candidates.stream(), others.candidates.stream()).distinct().toList();
    return others.candidates.isEmpty() && others.isComplete
        ? this
        : new Overloads(all, isComplete && others.isComplete, settled, others);
  }

  private List<MethodSymbol> contenders(List<JavaType> arguments, Scope caller) {
    Applicability call = new Applicability(arguments, caller);
    if (fallback == null) {
      return call.contenders(candidates);
    }
    List<MethodSymbol> first = call.contenders(settled);
    return first.stream().anyMatch(call::surelyApplies)
        ? first
        : Stream.concat(first.stream(), call.contenders(fallback.candidates).stream())
            .distinct()
            .toList();
  }

  /**
   * The very method that javac picks, if the call compiles; null if that cannot be told.
   *
   * @param arguments unknown for one whose type depends on its target, such as a lambda
   */
  public @Nullable MethodSymbol exact(List<JavaType> arguments, Scope caller) {
    List<MethodSymbol> contenders = contenders(arguments, caller);
    MethodSymbol only = contenders.size() == 1 ? contenders.get(0) : null;
    return only == null || isComplete || (settled.contains(only) && fits(only, arguments, caller))
        ? only
        : null;
  }

  /** A method whose result type is that of the call, or null if that cannot be told. */
  public @Nullable MethodSymbol resolve(List<JavaType> arguments, Scope caller) {
    List<MethodSymbol> contenders = contenders(arguments, caller);
    for (MethodSymbol method : contenders) {
      boolean isSure =
          isComplete
              ? contenders.stream().allMatch(rival -> hasResultOf(method, rival))
              : fits(method, arguments, caller)
                  && (settled.contains(method) || admitsNoNarrower(method.result()));
      if (isSure) {
        return method;
      }
    }
    return null;
  }

  /** Of two abstract methods with one signature, a call has the narrower result. */
  private static boolean hasResultOf(MethodSymbol method, MethodSymbol rival) {
    return method.result().equals(rival.result())
        || (Overriding.haveSameSignature(method, rival) == Truth.YES
            && Conversions.isSubtype(method.result(), rival.result()) == Truth.YES);
  }

  private static boolean admitsNoNarrower(JavaType type) {
    return type instanceof JavaType.ArrayOf
        ? admitsNoNarrower(type.element())
        : type.isString() || type.unboxed() != null;
  }

  /** Whether no method with another signature could be more specific. */
  private static boolean fits(MethodSymbol method, List<JavaType> arguments, Scope caller) {
    return new Applicability(arguments, caller).fitsExactly(method);
  }
}
