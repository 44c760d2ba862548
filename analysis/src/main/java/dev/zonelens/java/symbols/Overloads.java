package dev.zonelens.java.symbols;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The methods that a call might mean.
 *
 * @param isComplete false if an unseen declaration might add another
 */
public record Overloads(List<MethodSymbol> candidates, boolean isComplete) {
  public static final Overloads UNKNOWN = new Overloads(List.of(), false);

  /**
   * A method whose result type is that of the call, or null if that cannot be told. This is the
   * part of JLS 15.12.2 that needs no inference.
   */
  public @Nullable MethodSymbol resolve(List<JavaType> arguments, Scope caller) {
    List<MethodSymbol> possible =
        candidates.stream().filter(method -> mayApply(method, arguments)).toList();
    for (MethodSymbol method : possible) {
      if (isAccessible(method, caller)
          && matchesExactly(method, arguments)
          && hasNarrowestResult(method, possible)) {
        return method;
      }
    }
    if (!isComplete || possible.isEmpty()) {
      return null;
    }
    MethodSymbol first = possible.get(0);
    for (MethodSymbol method : possible) {
      if (!method.result().equals(first.result())) {
        return narrowestWidening(possible, arguments, caller);
      }
    }
    return first;
  }

  private static boolean matchesExactly(MethodSymbol method, List<JavaType> arguments) {
    return arguments.stream().noneMatch(argument -> base(argument) == JavaType.UNKNOWN)
        && method.parameters().equals(arguments);
  }

  private static JavaType base(JavaType type) {
    return type instanceof JavaType.ArrayOf array ? base(array.element()) : type;
  }

  /** Whether no other method with its signature can be inherited with a covariant result. */
  private boolean hasNarrowestResult(MethodSymbol method, List<MethodSymbol> rivals) {
    JavaType result = base(method.result());
    if (!(result instanceof JavaType.Declared declared)
        || result.isString()
        || result.unboxed() != null) {
      return true;
    }
    return isComplete
        && rivals.stream()
            .allMatch(
                rival ->
                    method.owner().ancestors().contains(rival.owner())
                        || (base(rival.result()) instanceof JavaType.Declared other
                            && declared.symbol().ancestors().contains(other.symbol())));
  }

  /** Among methods that take the arguments by primitive widening, the most specific. */
  private static @Nullable MethodSymbol narrowestWidening(
      List<MethodSymbol> methods, List<JavaType> arguments, Scope caller) {
    List<MethodSymbol> widening =
        methods.stream().filter(method -> widens(arguments, method.parameters())).toList();
    for (MethodSymbol method : widening) {
      if (widening.stream().allMatch(other -> widens(method.parameters(), other.parameters()))) {
        return isAccessible(method, caller) ? method : null;
      }
    }
    return null;
  }

  private static boolean widens(List<JavaType> from, List<JavaType> to) {
    boolean widens = from.size() == to.size();
    for (int i = 0; widens && i < from.size(); i++) {
      widens =
          from.get(i) instanceof JavaType.Primitive source
              && to.get(i) instanceof JavaType.Primitive target
              && source.widensTo(target);
    }
    return widens;
  }

  private static boolean mayApply(MethodSymbol method, List<JavaType> arguments) {
    int fixed = method.parameters().size() - (method.isVarArgs() ? 1 : 0);
    boolean applies = method.isVarArgs() ? arguments.size() >= fixed : arguments.size() == fixed;
    for (int i = 0; applies && i < fixed; i++) {
      applies = mayConvert(arguments.get(i), method.parameters().get(i));
    }
    return applies;
  }

  private static boolean mayConvert(JavaType from, JavaType to) {
    if (from == JavaType.UNKNOWN || to == JavaType.UNKNOWN) {
      return true;
    }
    if (to instanceof JavaType.Primitive target) {
      JavaType.Primitive source = from.unboxed();
      return source != null && source.widensTo(target);
    }
    if (to instanceof JavaType.ArrayOf array) {
      boolean primitives =
          from.element() instanceof JavaType.Primitive
              || array.element() instanceof JavaType.Primitive;
      return from == JavaType.NULL
          || (primitives ? from.equals(to) : from instanceof JavaType.ArrayOf);
    }
    return true;
  }

  private static boolean isAccessible(MethodSymbol method, Scope caller) {
    return switch (method.access()) {
      case PUBLIC -> true;
      case PROTECTED, PACKAGE -> method.owner().packageName().equals(caller.file().packageName());
      case PRIVATE -> caller.isInside(method.owner());
    };
  }
}
