package dev.zonelens.java.symbols;

import org.jspecify.annotations.Nullable;

/** The inside of a class body, where members hide the names of enclosing scopes. */
final class ClassScope extends Scope.Nested {

  private final SourceClass symbol;

  ClassScope(SourceClass symbol, Scope parent) {
    super(parent);
    this.symbol = symbol;
  }

  @Override
  public @Nullable VariableSymbol variable(String name) {
    return symbol.remember(new Lookup<>(this, "variable", name, () -> findVariable(name)));
  }

  private @Nullable VariableSymbol findVariable(String name) {
    VariableSymbol member = symbol.field(name);
    if (member != null && member != VariableSymbol.UNSEEN) {
      return member;
    }
    VariableSymbol outer = super.variable(name);
    if (member == null) {
      return outer;
    }
    // An unseen supertype may have a field that hides the outer variable.
    return outer == null || outer == VariableSymbol.UNSEEN ? member : VariableSymbol.AMBIGUOUS;
  }

  @Override
  public @Nullable JavaType type(String name) {
    return symbol.remember(new Lookup<>(this, "type", name, () -> findType(name)));
  }

  private @Nullable JavaType findType(String name) {
    ClassSymbol own = symbol.declaredType(name);
    if (own != null) {
      return own.type();
    }
    if (symbol.hasTypeParameter(name) || symbol.mayHaveUnseenType(name)) {
      return JavaType.UNKNOWN;
    }
    ClassSymbol inherited = symbol.memberType(name);
    return inherited == null ? super.type(name) : inherited.type();
  }

  @Override
  public Overloads methods(String name) {
    Overloads members = symbol.methods(name);
    return members.candidates().isEmpty() && members.isComplete() ? super.methods(name) : members;
  }

  @Override
  public SourceClass enclosingClass() {
    return symbol;
  }
}
