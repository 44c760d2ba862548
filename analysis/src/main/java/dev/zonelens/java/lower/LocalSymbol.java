package dev.zonelens.java.lower;

import dev.zonelens.ir.tree.Local;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.VariableSymbol;
import org.jspecify.annotations.Nullable;

/** What the name of a local, a parameter or a pattern's binding stands for. */
final class LocalSymbol implements VariableSymbol {
  final Local local;
  private final JavaType type;
  private boolean isFinal;
  private @Nullable Object constant;

  LocalSymbol(Local local, JavaType type) {
    this.local = local;
    this.type = type;
  }

  @Override
  public JavaType type() {
    return type;
  }

  @Override
  public @Nullable Object constant() {
    return constant;
  }

  /** Whether it is final with an initialiser, and so might be a constant. */
  boolean isFinal() {
    return isFinal;
  }

  void makeFinal(@Nullable Object constant) {
    this.isFinal = true;
    this.constant = constant;
  }
}
