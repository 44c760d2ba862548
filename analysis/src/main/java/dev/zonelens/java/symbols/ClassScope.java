package dev.zonelens.java.symbols;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The inside of a class body, where members hide the names of enclosing scopes. */
final class ClassScope extends Scope.Nested {
  private final SourceClass symbol;
  private final Map<String, Optional<VariableSymbol>> variables = new HashMap<>();
  private final Map<String, Optional<JavaType>> types = new HashMap<>();

  ClassScope(SourceClass symbol, Scope parent) {
    super(parent);
    this.symbol = symbol;
  }

  @Override
  public @Nullable VariableSymbol variable(String name) {
    return Names.memo(variables, name, this::findVariable);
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
    // While supertypes are being resolved, inherited types are not all visible yet.
    return file().symbols().isResolvingSupertypes()
        ? findType(name)
        : Names.memo(types, name, this::findType);
  }

  private @Nullable JavaType findType(String name) {
    ClassSymbol own = symbol.declaredType(name);
    if (own != null) {
      return own.type();
    }
    if (symbol.hasTypeParameter(name) || symbol.mayHideType(name)) {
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
