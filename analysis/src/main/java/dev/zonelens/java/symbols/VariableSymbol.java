package dev.zonelens.java.symbols;

import org.jspecify.annotations.Nullable;

/** What a name in an expression stands for: a field, a local, or something that cannot be told. */
public interface VariableSymbol {
  /** A name that is a variable, but which one cannot be told. */
  VariableSymbol AMBIGUOUS = () -> JavaType.UNKNOWN;

  /** A name with no declaration in sight, which an unseen supertype or import may supply. */
  VariableSymbol UNSEEN = () -> JavaType.UNKNOWN;

  JavaType type();

  /** The value of a constant variable (JLS 4.12.4), as {@link Constants} gives it. */
  default @Nullable Object constant() {
    return null;
  }
}
