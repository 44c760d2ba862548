package dev.zonelens.java.lower;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.expr.SuperExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.java.symbols.ClassSymbol;
import dev.zonelens.java.symbols.FieldSymbol;
import dev.zonelens.java.symbols.Generics;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.Names;
import dev.zonelens.java.symbols.SourceClass;
import dev.zonelens.java.symbols.VariableSymbol;
import dev.zonelens.text.Span;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Names, field accesses and {@code this}. */
final class Variables {
  private Variables() {}

  static Typed named(String name, Span span, Cursor at) {
    VariableSymbol symbol = at.scope.variable(name);
    if (symbol instanceof Patterns.Outlived outlived) {
      symbol = outlived.binding();
    }
    if (symbol instanceof LocalSymbol local) {
      Object constant = local.constant();
      // A static member of a local class can use a constant that it does not capture.
      return constant != null && local.local.level() < at.level
          ? Expressions.constant(constant, false, span, at)
          : new Typed(new Expr.LocalVariable(local.local, span), local.type());
    }
    if (!(symbol instanceof FieldSymbol field)) {
      return unresolved(null, name, span);
    }
    SourceClass owner = at.scope.enclosingClass();
    while (owner != null && !field.equals(owner.field(name))) {
      owner = owner.outerScope().enclosingClass();
    }
    return owner == null ? field(null, field, name, span, at) : own(owner, field, span, at);
  }

  /** A field of an enclosing class, by its simple name. */
  static Typed own(SourceClass owner, FieldSymbol field, Span span, Cursor at) {
    return withType(
        field(field.traits().isStatic() ? null : self(owner, span), field, field.name(), span, at),
        Generics.typeOf(field, Generics.thisType(owner)));
  }

  static Expr.This self(SourceClass owner, Span span) {
    return new Expr.This(owner.id(), Types.of(owner.type()), span);
  }

  static Typed access(FieldAccessExpr access, Cursor at) {
    String name = access.getNameAsString();
    Span span = at.span(access);
    ClassSymbol named = at.scope.classNamedBy(access.getScope());
    if (named == null) {
      return member(Expressions.lower(access.getScope(), at), name, span, at);
    }
    return named.field(name) instanceof FieldSymbol field
        ? field(null, field, String.join(".", Names.of(access)), span, at)
        : unresolved(null, name, span);
  }

  /** The variable that a dotted name means; null if it means a type. */
  static @Nullable Expr dotted(List<String> names, Span span, Cursor at) {
    VariableSymbol first = at.scope.variable(names.get(0));
    if (first == null || first == VariableSymbol.UNSEEN) {
      String last = names.get(names.size() - 1);
      return names.size() == 1 && first == null ? null : unresolved(null, last, span).expr();
    }
    Typed value = named(names.get(0), span, at);
    for (String name : names.subList(1, names.size())) {
      value = member(value, name, span, at);
    }
    return value.expr();
  }

  private static Typed member(Typed owner, String name, Span span, Cursor at) {
    if (owner.type() instanceof JavaType.ArrayOf && name.equals("length")) {
      return new Typed(new Expr.Length(owner.expr(), span), JavaType.Primitive.INT);
    }
    return owner.type() instanceof JavaType.Declared type
            && type.symbol().field(name) instanceof FieldSymbol field
        ? withType(field(owner.expr(), field, "", span, at), Generics.typeOf(field, owner.type()))
        : unresolved(owner.expr(), name, span);
  }

  private static Typed field(
      @Nullable Expr owner, FieldSymbol field, String text, Span span, Cursor at) {
    Object constant = field.constant();
    boolean isStatic = field.traits().isStatic();
    if (constant != null
        && (owner == null || owner instanceof Expr.This || owner instanceof Expr.LocalVariable)) {
      return Expressions.constant(constant, false, span, at);
    } else if (owner == null && !isStatic) {
      return unresolved(null, field.name(), span);
    }
    boolean initialises = isStatic && at.initialisedBy(field.owner()) != null;
    return new Typed(
        new Expr.FieldAccess(owner, Types.of(field), isStatic ? text : "", initialises, span),
        field.type());
  }

  /**
   * Adds type arguments to the type of a field. One whose type is a variable is cast, as by javac.
   */
  private static Typed withType(Typed access, JavaType generic) {
    if (access.expr() instanceof Expr.FieldAccess field
        && field.type() == Type.Special.UNKNOWN
        && generic != JavaType.UNKNOWN) {
      return new Typed(new Expr.Cast(field, Types.of(generic), field.span()), generic);
    }
    return Types.of(generic).equals(access.expr().type())
        ? new Typed(access.expr(), generic)
        : access;
  }

  private static Typed unresolved(@Nullable Expr owner, String name, Span span) {
    return new Typed(new Expr.Unresolved(owner, name, span), JavaType.UNKNOWN);
  }

  /** {@code this} or {@code super}, with or without a class name. */
  static Typed self(Expression expression, Cursor at) {
    Span span = at.span(expression);
    Optional<Name> qualifier =
        expression instanceof ThisExpr self
            ? self.getTypeName()
            : ((SuperExpr) expression).getTypeName();
    SourceClass owner = at.owner();
    if (qualifier.isPresent()) {
      JavaType named = at.scope.qualifiedType(Names.of(qualifier.get()));
      while (owner != null
          && !(named instanceof JavaType.Declared type && type.symbol().equals(owner))) {
        owner = owner.outerScope().enclosingClass();
      }
    }
    if (owner == null) {
      // As in "Comparator.super".
      return new Typed(
          new Expr.This(at.owner().id(), Type.Special.UNKNOWN, span), JavaType.UNKNOWN);
    }
    JavaType type =
        expression instanceof ThisExpr ? Generics.thisType(owner) : Generics.superType(owner);
    return new Typed(new Expr.This(owner.id(), Types.of(type), span), type);
  }
}
