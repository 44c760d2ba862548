package dev.zonelens.java.symbols;

import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.type.ArrayType;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.PrimitiveType;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.TypeParameter;
import com.github.javaparser.ast.type.VoidType;
import com.github.javaparser.ast.type.WildcardType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the simple names mean at one place (JLS 6.3). Scopes are immutable and nest. */
public abstract class Scope {
  private static final JavaType.Primitive[] PRIMITIVES = JavaType.Primitive.values();

  Scope() {}

  /** The variable with this name; null if there is surely none. */
  public abstract @Nullable VariableSymbol variable(String name);

  /** The type with this name: unknown for a type variable, null if none is found. */
  public abstract @Nullable JavaType type(String name);

  /** The methods that an unqualified call with this name might mean. */
  public abstract Overloads methods(String name);

  public abstract SourceFile file();

  /** The innermost enclosing class. */
  public @Nullable SourceClass enclosingClass() {
    return null;
  }

  /** Whether this place is in the body of the class. */
  public boolean isInside(ClassSymbol symbol) {
    for (SourceClass c = enclosingClass(); c != null; c = c.outerScope().enclosingClass()) {
      if (c == symbol) {
        return true;
      }
    }
    return false;
  }

  public Scope withVariable(String declared, VariableSymbol symbol) {
    return new Local(this, declared, symbol);
  }

  public Scope withType(String declared, JavaType type) {
    return withType(declared, () -> type);
  }

  Scope withType(String declared, Supplier<JavaType> type) {
    return new Nested(this) {
      @Override
      public @Nullable JavaType type(String name) {
        return name.equals(declared) ? type.get() : super.type(name);
      }
    };
  }

  /** This scope, where something out of sight may hide any type. */
  public Scope withUnknownTypes() {
    return new Nested(this) {
      @Override
      public JavaType type(String name) {
        return JavaType.UNKNOWN;
      }
    };
  }

  public Scope withTypeParameters(List<TypeParameter> parameters) {
    Scope scope = this;
    for (TypeParameter parameter : parameters) {
      scope = scope.withType(parameter.getNameAsString(), JavaType.UNKNOWN);
    }
    return scope;
  }

  /** The locals declared around this place, innermost first, shadowed ones too. */
  public List<VariableSymbol> locals() {
    List<VariableSymbol> locals = new ArrayList<>();
    for (Scope scope = this; scope instanceof Nested nested; scope = nested.parent) {
      if (scope instanceof Local local) {
        locals.add(local.symbol);
      }
    }
    return locals;
  }

  /** The type that a piece of syntax names. */
  public JavaType resolve(Type syntax) {
    if (syntax instanceof PrimitiveType primitive) {
      return JavaType.Primitive.valueOf(primitive.getType().name());
    } else if (syntax instanceof ArrayType array) {
      return resolve(array.getComponentType()).withDimensions(1);
    } else if (syntax instanceof ClassOrInterfaceType named) {
      JavaType type = erasureOf(named);
      return type instanceof JavaType.Declared declared && named.getTypeArguments().isPresent()
          ? applied(declared.symbol(), named.getTypeArguments().orElseThrow())
          : type;
    } else if (syntax instanceof WildcardType wildcard) {
      return wildcard.getExtendedType().map(this::resolve).orElse(JavaType.UNKNOWN);
    }
    return syntax instanceof VoidType ? JavaType.Primitive.VOID : JavaType.UNKNOWN;
  }

  JavaType erasureOf(ClassOrInterfaceType named) {
    for (JavaType.Primitive primitive : PRIMITIVES) {
      if (primitive.keyword().equals(named.getNameAsString())) {
        return primitive; // As it is parsed after 'instanceof'.
      }
    }
    JavaType type = qualifiedType(Names.of(named));
    return type == null ? JavaType.UNKNOWN : type;
  }

  private JavaType applied(ClassSymbol symbol, List<Type> written) {
    BitSet wildcards = new BitSet();
    for (int i = 0; i < written.size(); i++) {
      wildcards.set(i, written.get(i).isWildcardType());
    }
    return Generics.apply(symbol, written.stream().map(this::resolve).toList(), wildcards);
  }

  /** The type of a parameter, which is an array if it has variable arity. */
  public JavaType resolve(Parameter parameter) {
    return resolve(parameter.getType()).withDimensions(parameter.isVarArgs() ? 1 : 0);
  }

  /** The type that an expression names, if it is a name that cannot be a variable (JLS 6.5.2). */
  public @Nullable ClassSymbol classNamedBy(Expression expression) {
    List<String> names = Names.of(expression);
    if (names.isEmpty()) {
      return null;
    }
    VariableSymbol variable = variable(names.get(0));
    if (variable != null && variable != VariableSymbol.UNSEEN) {
      return null;
    }
    if (expression instanceof FieldAccessExpr access) {
      ClassSymbol outer = classNamedBy(access.getScope());
      if (outer != null && outer.field(access.getNameAsString()) instanceof FieldSymbol) {
        return null;
      }
    }
    return qualifiedType(names) instanceof JavaType.Declared declared ? declared.symbol() : null;
  }

  /** The type with a simple or qualified name. */
  public @Nullable JavaType qualifiedType(List<String> names) {
    JavaType first = type(names.get(0));
    if (first instanceof JavaType.Declared declared) {
      ClassSymbol member = Names.member(declared.symbol(), names.subList(1, names.size()));
      return member == null ? null : member.type();
    }
    ClassSymbol found = first == null ? file().canonical(names) : null;
    return found == null ? first : found.type();
  }

  /** A scope that leaves to its parent every name that it does not declare. */
  static class Nested extends Scope {
    private final Scope parent;
    private final SourceFile file;
    private final @Nullable SourceClass enclosingClass;

    Nested(Scope parent) {
      this.parent = parent;
      this.file = parent.file();
      this.enclosingClass = parent.enclosingClass();
    }

    @Override
    public @Nullable VariableSymbol variable(String name) {
      return parent.variable(name);
    }

    @Override
    public @Nullable JavaType type(String name) {
      return parent.type(name);
    }

    @Override
    public Overloads methods(String name) {
      return parent.methods(name);
    }

    @Override
    public SourceFile file() {
      return file;
    }

    @Override
    public @Nullable SourceClass enclosingClass() {
      return enclosingClass;
    }
  }

  private static final class Local extends Nested {
    private final String declared;
    private final VariableSymbol symbol;

    Local(Scope parent, String declared, VariableSymbol symbol) {
      super(parent);
      this.declared = declared;
      this.symbol = symbol;
    }

    @Override
    public @Nullable VariableSymbol variable(String name) {
      return name.equals(declared) ? symbol : super.variable(name);
    }
  }
}
