package dev.zonelens.java.lower;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.CompactConstructorDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.nodeTypes.NodeWithBlockStmt;
import com.github.javaparser.ast.nodeTypes.NodeWithModifiers;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.GraphBuilder.Label;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.java.symbols.FieldSymbol;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.Scope;
import dev.zonelens.java.symbols.SourceClass;
import dev.zonelens.report.Observation;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Members, lambdas and local classes. An inner body becomes a side branch that leads nowhere, from
 * the point where it captures its locals: they keep their values, and the heap does not.
 */
final class Bodies {
  private final Lowering cx;

  Bodies(Lowering cx) {
    this.cx = cx;
  }

  /** Whether a member runs as part of constructing an instance. */
  static boolean initialisesInstance(BodyDeclaration<?> member) {
    return member instanceof ConstructorDeclaration
        || member instanceof CompactConstructorDeclaration
        || ((member instanceof InitializerDeclaration || member instanceof FieldDeclaration)
            && !isStatic(member));
  }

  private static boolean isStatic(BodyDeclaration<?> member) {
    return member instanceof InitializerDeclaration initializer
        ? initializer.isStatic()
        : member instanceof NodeWithModifiers<?> modified
            && modified.hasModifier(Modifier.Keyword.STATIC);
  }

  void member(SourceClass owner, BodyDeclaration<?> member, @Nullable BlockStmt body) {
    if (member instanceof FieldDeclaration field) {
      for (VariableDeclarator variable : field.getVariables()) {
        variable.getInitializer().ifPresent(value -> initialiseField(owner, variable, value));
      }
    } else if (member instanceof EnumConstantDeclaration constant) {
      Runnable instanceMembers =
          anonymous(constant.getClassBody(), owner.type(), cx.scope, cx.span(constant));
      cx.expressions.values(constant.getArguments());
      instanceMembers.run();
    } else if (body != null) {
      parameters(owner, member);
      cx.statements.lower(body);
    }
  }

  private void initialiseField(SourceClass owner, VariableDeclarator variable, Expression value) {
    FieldSymbol field = Objects.requireNonNull(owner.declaredField(variable.getNameAsString()));
    Location location = cx.fields.own(owner, field, cx.span(variable.getName()));
    cx.assignments.store(location, cx.expressions.initializer(value, field.type()));
  }

  private void parameters(SourceClass owner, BodyDeclaration<?> member) {
    if (member instanceof CallableDeclaration<?> callable) {
      cx.scope = cx.scope.withTypeParameters(callable.getTypeParameters());
      boolean isInner = callable.isPrivate() || cx.frame.level > 0;
      declare(callable.getParameters(), isInner ? Origin.INNER_PARAMETER : Origin.PARAMETER);
    } else if (member instanceof CompactConstructorDeclaration compact
        && owner.declaration() instanceof RecordDeclaration record) {
      for (Parameter component : record.getParameters()) {
        Span span = cx.span(compact.getName());
        JavaType type = cx.scope.resolve(component);
        Local local = cx.locals.declare(component.getName(), type, Origin.PARAMETER, span);
        cx.locals.receive(local, span);
      }
    }
  }

  private void declare(List<Parameter> parameters, Origin origin) {
    List<Local> declared = new ArrayList<>();
    for (Parameter parameter : parameters) {
      Span span = cx.span(parameter.getName());
      Local local =
          cx.locals.declare(parameter.getName(), cx.scope.resolve(parameter), origin, span);
      cx.locals.receive(local, span);
      declared.add(local);
    }
    for (int i = 0; i < parameters.size(); i++) {
      Value received = declared.get(i).place.read(cx.span(parameters.get(i).getName()));
      cx.probes.value(Observation.Kind.VALUE, received);
    }
  }

  /**
   * Lowers a lambda.
   *
   * @param indexes the values of its one parameter, if they are known to be indexes
   */
  void lambda(LambdaExpr lambda, Value.@Nullable Indexes indexes) {
    sideBranch(
        false,
        cx.span(lambda),
        () -> {
          if (indexes == null) {
            declare(lambda.getParameters(), Origin.INNER_PARAMETER);
          } else {
            declareIndex(lambda.getParameter(0).getName(), indexes);
          }
          if (lambda.getBody() instanceof ExpressionStmt result) {
            cx.expressions.value(result.getExpression());
          } else {
            cx.statements.lower(lambda.getBody());
          }
        });
  }

  private void declareIndex(SimpleName name, Value.Indexes indexes) {
    Span span = cx.span(name);
    Local local = cx.locals.declare(name, JavaType.Primitive.INT, Origin.COMPUTED, span);
    Operand index = Operand.of(cx.out.havoc(IntType.INT, Origin.COMPUTED, span));
    for (Condition limit :
        List.of(Condition.atMost(indexes.low(), index), Condition.less(index, indexes.end()))) {
      cx.out.add(new Instruction.Assume(limit, Instruction.Reason.RESULT, indexes.span(), true));
    }
    cx.locals.assign(local, Value.of(JavaType.Primitive.INT, index, span), span);
    cx.probes.value(Observation.Kind.VALUE, local.place.read(span));
  }

  /**
   * Lowers the static members of an anonymous class, which may run before the constructor's
   * arguments are evaluated. What it returns lowers the others.
   */
  Runnable anonymous(List<BodyDeclaration<?>> body, JavaType base, Scope around, Span span) {
    if (body.isEmpty()) {
      return () -> {};
    }
    SourceClass symbol = SourceClass.anonymous(body, base, around);
    members(symbol, false, isStatic -> isStatic, span);
    return () -> members(symbol, false, isStatic -> !isStatic, span);
  }

  void localType(TypeDeclaration<?> declaration) {
    SourceClass symbol = SourceClass.local(declaration, cx.scope);
    cx.scope = symbol.outerScope();
    members(symbol, !symbol.mayBeInner(), isStatic -> true, cx.span(declaration));
  }

  private void members(SourceClass owner, boolean isStatic, Predicate<Boolean> wanted, Span span) {
    for (BodyDeclaration<?> member : owner.members()) {
      if (member instanceof TypeDeclaration<?> type) {
        SourceClass nested = Objects.requireNonNull(owner.declaredType(type.getNameAsString()));
        members(nested, isStatic || !nested.mayBeInner(), wanted, span);
      } else if (wanted.test(isStatic || isStatic(member))) {
        sideBranch(
            isStatic || isStatic(member),
            span,
            () -> {
              cx.scope = owner.scope();
              member(owner, member, bodyOf(member));
            });
      }
    }
  }

  private static @Nullable BlockStmt bodyOf(BodyDeclaration<?> member) {
    if (member instanceof MethodDeclaration method) {
      return method.getBody().orElse(null);
    }
    return member instanceof NodeWithBlockStmt<?> block ? block.getBody() : null;
  }

  private void sideBranch(boolean isStatic, Span span, Runnable body) {
    Label onward = new Label();
    cx.out.graph.fork(onward);
    Frame outer = cx.frame;
    int level = outer.level + 1;
    Frame inner = new Frame(cx.out.graph, level, isStatic ? level : outer.visibleLevel);
    cx.frame = inner;
    cx.out.effect(Effect.General.LATER, span);
    cx.out.withHandler(null, () -> cx.scoped(body));
    cx.out.place(inner.exit.label());
    cx.out.graph.stop();
    cx.frame = outer;
    cx.out.place(onward);
  }
}
