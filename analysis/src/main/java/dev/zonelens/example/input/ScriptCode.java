package dev.zonelens.example.input;

import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Special;
import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.Callee;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Local;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.ir.tree.Stmt;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** A script as IR. */
public final class ScriptCode {
  private static final Span NOWHERE = new Span(0, 0);
  private static final MemberId ID = new MemberId(new ClassId(null, "", "#script"), "script", "");
  private static final Local RECEIVER = new Local(0, "", Type.Special.UNKNOWN, 0, NOWHERE);

  private ScriptCode() {}

  public static Routine of(Script script) {
    List<Stmt> statements = new ArrayList<>();
    Input receiver = script.receiver();
    if (receiver != null) {
      statements.add(
          new Stmt.Declare(
              List.of(new Stmt.Declarator(RECEIVER, expression(receiver), NOWHERE)), NOWHERE));
    }
    for (Script.Step step : script.steps()) {
      statements.addAll(
          Collections.nCopies(step.times(), new Stmt.Evaluate(expression(step.call()), NOWHERE)));
    }
    statements.add(new Stmt.Evaluate(expression(script.last()), NOWHERE));
    Body body =
        new Body(
            Body.Kind.METHOD,
            ID.owner(),
            true,
            List.of(),
            Type.Primitive.VOID,
            new Stmt.Block(statements, false, NOWHERE),
            NOWHERE);
    return new Routine(ID, body, Set.of(), "", NOWHERE, List.of(), List.of());
  }

  private static Expr expression(Input input) {
    if (input instanceof Input.Literal literal) {
      Type.Primitive primitive = Primitives.of(literal.value());
      return new Expr.Constant(
          Special.toHost(literal.value()),
          true,
          primitive == null ? Type.Special.UNKNOWN : primitive,
          NOWHERE);
    } else if (input instanceof Input.Named named) {
      return new Expr.FieldAccess(null, named.field(), "", true, NOWHERE);
    }
    List<Expr> parts = new ArrayList<>(input.parts().size());
    input.parts().forEach(part -> parts.add(expression(part)));
    if (input instanceof Input.Call call) {
      return call(call.callee(), parts);
    }
    Input.Sequence sequence = (Input.Sequence) input;
    if (sequence.isArray()) {
      return new Expr.ArrayOf(
          parts, new Type.Array(JavaText.elementType(sequence.element())), NOWHERE);
    }
    Expr array = new Expr.ArrayOf(parts, new Type.Array(Type.Special.UNKNOWN), NOWHERE);
    return call(Callable.ofJdk("java.util.Arrays", "asList"), List.of(array));
  }

  private static Expr call(Callable target, List<Expr> arguments) {
    // The receiver may be of a subclass, if a factory made it.
    Callee.Dispatch dispatch = target.isStatic() ? Callee.Dispatch.STATIC : Callee.Dispatch.VIRTUAL;
    List<String> library =
        target.method() == null ? List.of(target.owner().qualifiedName()) : List.of();
    Callee callee =
        new Callee(
            target.name(),
            dispatch,
            target.owner(),
            target.method(),
            List.of(),
            library,
            null,
            null,
            -1);
    if (target.isConstructor()) {
      return new Expr.NewObject(
          null,
          callee,
          arguments,
          false,
          List.of(),
          new Type.Named(target.owner(), Type.Family.OTHER),
          NOWHERE);
    }
    Expr receiver = target.isStatic() ? null : new Expr.LocalVariable(RECEIVER, NOWHERE);
    return new Expr.Call(receiver, callee, arguments, Type.Special.UNKNOWN, NOWHERE, NOWHERE);
  }
}
