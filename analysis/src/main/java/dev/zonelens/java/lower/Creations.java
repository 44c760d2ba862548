package dev.zonelens.java.lower;

import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.Callee;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.java.symbols.ClassSymbol;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.Scope;
import dev.zonelens.java.symbols.SourceClass;
import dev.zonelens.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The creation of objects and arrays. */
final class Creations {
  private Creations() {}

  static Typed object(ObjectCreationExpr creation, Cursor at) {
    // After "outer.new" the name is a member of the outer object's class, not one in scope, and
    // the base class may have a member type of any name.
    JavaType type = creation.hasScope() ? JavaType.UNKNOWN : at.scope.resolve(creation.getType());
    Scope around = creation.hasScope() ? at.scope.withUnknownTypes() : at.scope;
    Expr outer = creation.getScope().map(written -> Expressions.expr(written, at)).orElse(null);
    return object(
        outer,
        type,
        creation.getArguments(),
        creation.getAnonymousClassBody().orElse(null),
        around,
        at.span(creation),
        at);
  }

  static Typed object(
      @Nullable Expr outer,
      JavaType type,
      List<Expression> written,
      @Nullable List<BodyDeclaration<?>> body,
      Scope around,
      Span span,
      Cursor at) {
    Arguments arguments = Arguments.lower(written, at);
    ClassSymbol named = type instanceof JavaType.Declared declared ? declared.symbol() : null;
    if (body == null) {
      Calls.Resolved call = Calls.constructor(type, arguments, span, at);
      boolean mayCapture =
          named == null || (named instanceof SourceClass source && source.mayBeInner());
      return new Typed(
          new Expr.NewObject(
              outer, call.callee(), call.arguments(), mayCapture, List.of(), Types.of(type), span),
          type);
    }
    // An anonymous class may hide or overload the members of its base.
    Callee callee =
        Callee.named(
            MemberId.CONSTRUCTOR,
            Callee.Dispatch.UNRESOLVED,
            named == null ? null : named.id(),
            null,
            List.of());
    List<Body> members =
        body.isEmpty()
            ? List.of()
            : Bodies.members(SourceClass.anonymous(body, type, around), false, at);
    return new Typed(
        new Expr.NewObject(
            outer, callee, arguments.values(), true, members, Type.Special.UNKNOWN, span),
        JavaType.UNKNOWN);
  }

  static Typed array(ArrayCreationExpr creation, Cursor at) {
    Span span = at.span(creation);
    JavaType type =
        at.scope.resolve(creation.getElementType()).withDimensions(creation.getLevels().size());
    if (creation.getInitializer().isPresent()) {
      return new Typed(elements(creation.getInitializer().get(), type, span, at), type);
    }
    List<Expr> sizes =
        creation.getLevels().stream()
            .flatMap(level -> level.getDimension().stream())
            .map(size -> Expressions.expr(size, at))
            .toList();
    return new Typed(
        sizes.isEmpty()
            ? new Expr.Opaque(Types.of(type), span)
            : new Expr.NewArray(sizes, Types.of(type), span),
        type);
  }

  static Expr elements(ArrayInitializerExpr initializer, JavaType type, Span span, Cursor at) {
    List<Expr> elements =
        initializer.getValues().stream()
            .map(value -> Expressions.initial(value, type.element(), at))
            .toList();
    return new Expr.ArrayOf(elements, Types.of(type), span);
  }
}
