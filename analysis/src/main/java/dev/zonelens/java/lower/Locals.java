package dev.zonelens.java.lower;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Variable;
import dev.zonelens.java.symbols.Constants;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.report.Observation;
import dev.zonelens.text.Span;
import java.util.IdentityHashMap;

/** Declares and assigns local variables. */
final class Locals {
  private final Lowering cx;

  /** The copies of a {@code finally} block share its locals. */
  private final IdentityHashMap<Node, Local> declared = new IdentityHashMap<>();

  Locals(Lowering cx) {
    this.cx = cx;
  }

  /** The local with a declared name, which is not yet in scope. */
  Local of(SimpleName name, JavaType type, Origin origin, Span span) {
    Local local = declared.get(name);
    if (local == null) {
      String text = name.asString();
      Variable nullFlag =
          cx.usage.comparedWithNull.contains(text) && !(type instanceof JavaType.Primitive)
              ? cx.out.variables.temporary(IntType.BOOLEAN, Origin.COMPUTED, span)
              : null;
      local =
          new Local(
              text,
              cx.frame.level,
              nullFlag,
              self -> cx.out.places.local(self, type, origin, span));
      declared.put(name, local);
    }
    return local;
  }

  Local declare(SimpleName name, JavaType type, Origin origin, Span span) {
    Local local = of(name, type, origin, span);
    cx.scope = cx.scope.withVariable(local.name, local);
    return local;
  }

  void declare(VariableDeclarationExpr declaration) {
    for (VariableDeclarator variable : declaration.getVariables()) {
      Span span = cx.span(variable.getName());
      Expression initializer = variable.getInitializer().orElse(null);
      Value inferred =
          variable.getType().isVarType() && initializer != null
              ? cx.expressions.value(initializer)
              : null;
      JavaType type = inferred == null ? cx.scope.resolve(variable.getType()) : inferred.type();
      Local local = declare(variable.getName(), type, Origin.COMPUTED, span);
      if (initializer != null) {
        Value value = inferred == null ? cx.expressions.initializer(initializer, type) : inferred;
        if (declaration.isFinal()) {
          local.makeFinal(Constants.ofVariable(type, initializer, cx.scope));
        }
        assign(local, value, cx.span(variable));
        cx.probes.value(Observation.Kind.AFTER_WRITE, local.place.read(span));
      }
    }
  }

  /** Gives a local any value. */
  void receive(Local local, Span span) {
    if (local.place.variable != null) {
      cx.out.add(new Instruction.Havoc(local.place.variable, span));
    }
    written(local, Value.opaque(JavaType.UNKNOWN, span), span);
  }

  void assign(Local local, Value value, Span span) {
    Variable variable = local.place.variable;
    if (variable != null) {
      cx.out.add(
          new Instruction.Assign(variable, cx.numbers.measure(value, variable.type()), span));
    }
    written(local, value, span);
    if (!cx.usage.captured.contains(local.name)) {
      cx.arrays.boundElements(local.place, value);
    }
  }

  private void written(Local local, Value value, Span span) {
    if (local.nullFlag != null) {
      boolean isNull = value.type() == JavaType.NULL;
      cx.out.add(
          isNull || value.isNotNull()
              ? new Instruction.Assign(local.nullFlag, Operand.of(isNull ? 1 : 0), span)
              : new Instruction.Havoc(local.nullFlag, span));
    }
    cx.out.effect(new Effect.LocalWrite(local.place), span);
    cx.out.graph.mark(local.place.id);
  }

  Location location(Local local, Span span) {
    return new Location(
        local.type(),
        span,
        () -> local.place.read(span),
        (value, whole) -> {
          assign(local, value, whole);
          return local.place;
        });
  }
}
