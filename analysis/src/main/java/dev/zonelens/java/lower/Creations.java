package dev.zonelens.java.lower;

import com.github.javaparser.ast.expr.ObjectCreationExpr;
import dev.zonelens.ir.Origin;
import dev.zonelens.java.jdk.Purity;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.Scope;
import dev.zonelens.text.Span;
import java.util.List;
import java.util.Optional;

/** {@code new C(…)}, with or without a class body. */
final class Creations {
  private final Lowering cx;

  Creations(Lowering cx) {
    this.cx = cx;
  }

  Value lower(ObjectCreationExpr creation) {
    Span span = cx.span(creation);
    // After "outer.new" the name is a member of the outer object's class, not one in scope.
    JavaType type = creation.hasScope() ? JavaType.UNKNOWN : cx.scope.resolve(creation.getType());
    // The class is initialised before any operand is evaluated.
    if (creation.getAnonymousClassBody().isPresent()
        || !(type instanceof JavaType.Declared named && cx.fields.isInitialised(named.symbol()))) {
      cx.out.call(span);
    }
    // The base class of "outer.new" may have a member type of any name.
    Scope around = creation.hasScope() ? cx.scope.withUnknownTypes() : cx.scope;
    Optional<Runnable> instanceMembers =
        creation.getAnonymousClassBody().map(body -> cx.bodies.anonymous(body, type, around, span));
    creation.getScope().ifPresent(cx.expressions::value);
    List<Value> arguments = cx.expressions.values(creation.getArguments());
    instanceMembers.ifPresent(Runnable::run);
    if (!type.is(Calls.BUILDER)
        || !arguments.stream().allMatch(value -> Purity.isPlain(value.type()))) {
      cx.calls.opaque(arguments, span);
    }
    // An anonymous class may hide or overload the members of its base.
    JavaType created = creation.getAnonymousClassBody().isPresent() ? JavaType.UNKNOWN : type;
    return cx.out.unknown(created, Origin.CALL, span).with(Value.Plain.NOT_NULL);
  }
}
