package dev.zonelens.java.lower;

import dev.zonelens.ir.Variable;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.VariableSymbol;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A local variable, parameter or pattern binding. */
final class Local implements VariableSymbol {
  final String name;
  final Place place;

  /** How many lambdas and class bodies enclose its declaration. */
  final int level;

  /** 1 if it is null. Only a reference that the code compares with null has this flag. */
  final @Nullable Variable nullFlag;

  private boolean isFinal;
  private @Nullable Object constant;

  Local(String name, int level, @Nullable Variable nullFlag, Function<Local, Place> place) {
    this.name = name;
    this.level = level;
    this.nullFlag = nullFlag;
    this.place = place.apply(this);
  }

  @Override
  public JavaType type() {
    return place.type;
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
