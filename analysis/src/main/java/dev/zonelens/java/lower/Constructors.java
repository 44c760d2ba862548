package dev.zonelens.java.lower;

import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Callee;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Local;
import dev.zonelens.ir.tree.Stmt;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.java.symbols.SourceClass;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the compiler adds to a constructor (JLS 8.8.7, 8.10.4, 12.5). */
final class Constructors {
  private Constructors() {}

  /**
   * A constructor's whole code.
   *
   * @param block null if the compiler supplies the constructor
   * @param components the parameters that it ends by storing into the fields of a record
   */
  static Stmt code(@Nullable BlockStmt block, List<Local> components, Cursor at) {
    List<Stmt> parts = new ArrayList<>();
    if (block == null
        || block.getStatements().stream()
            .noneMatch(Statement::isExplicitConstructorInvocationStmt)) {
      Span span =
          block == null
              ? Cursor.NOWHERE
              : new Span(at.span(block).start(), at.span(block).start() + 1);
      parts.add(delegation(false, null, Arguments.NONE, span, at));
    }
    if (block != null) {
      parts.add(Statements.lower(block, at));
    }
    for (Local component : components) {
      parts.add(
          Bodies.store(
              at.owner(),
              component.name(),
              Cursor.NOWHERE,
              new Expr.LocalVariable(component, Cursor.NOWHERE),
              at));
    }
    return Statements.unwritten(parts, Cursor.NOWHERE);
  }

  /** Declares a record's components as parameters. */
  static List<Local> components(SourceClass owner, Span span, Cursor at) {
    List<Local> parameters = new ArrayList<>();
    if (owner.declaration() instanceof RecordDeclaration record) {
      for (Parameter component : record.getParameters()) {
        parameters.add(at.declare(component.getName(), at.scope.resolve(component), span).local);
      }
    }
    return parameters;
  }

  static Stmt invocation(ExplicitConstructorInvocationStmt invocation, Cursor at) {
    Expr outer =
        invocation.getExpression().map(written -> Expressions.expr(written, at)).orElse(null);
    Span statement = at.span(invocation);
    Span span = new Span(statement.start(), at.text().lastIndexOf(')', statement.end() - 1) + 1);
    return delegation(
        invocation.isThis(), outer, Arguments.lower(invocation.getArguments(), at), span, at);
  }

  private static Stmt delegation(
      boolean isOwn, @Nullable Expr outer, Arguments arguments, Span span, Cursor at) {
    SourceClass owner = at.owner();
    List<Stmt> steps = new ArrayList<>();
    if (outer != null) {
      steps.add(new Stmt.Evaluate(outer, outer.span()));
    }
    Calls.Resolved call =
        Calls.constructor(isOwn ? owner.type() : owner.superclass(), arguments, span, at);
    steps.add(onThis(call.callee(), call.arguments(), span, at));
    for (BodyDeclaration<?> member : isOwn ? List.<BodyDeclaration<?>>of() : owner.members()) {
      if (initialisesInstance(member, owner)) {
        MemberId id = owner.id().isLocal() ? null : owner.idOf(member);
        Callee callee = Callee.named("", Callee.Dispatch.INITIALISER, owner.id(), id, List.of());
        steps.add(onThis(callee, List.of(), span, at));
      }
    }
    return Statements.unwritten(steps, span);
  }

  private static boolean initialisesInstance(BodyDeclaration<?> member, SourceClass owner) {
    return !Bodies.isStatic(member, owner)
        && (member instanceof InitializerDeclaration
            || (member instanceof FieldDeclaration field
                && field.getVariables().stream()
                    .anyMatch(variable -> variable.getInitializer().isPresent())));
  }

  private static Stmt onThis(Callee callee, List<Expr> arguments, Span span, Cursor at) {
    Expr self = Variables.self(at.owner(), span);
    return new Stmt.Evaluate(
        new Expr.Call(
            self,
            callee,
            arguments,
            Type.Primitive.VOID,
            new Span(span.start(), span.start()),
            span),
        span);
  }
}
