package dev.zonelens.java.lower;

import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.stmt.AssertStmt;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.BreakStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ContinueStmt;
import com.github.javaparser.ast.stmt.EmptyStmt;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.LocalClassDeclarationStmt;
import com.github.javaparser.ast.stmt.LocalRecordDeclarationStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchStmt;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import com.github.javaparser.ast.stmt.ThrowStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.stmt.YieldStmt;
import com.github.javaparser.ast.type.UnionType;
import dev.zonelens.ir.tree.Callee;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Stmt;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.java.symbols.Constants;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The statements of JLS chapter 14. Loops and switches have classes of their own. */
final class Statements {
  private Statements() {}

  static Stmt lower(Statement statement, Cursor at) {
    return lower(statement, List.of(), at);
  }

  /** Lowers the body of another statement, whose declarations reach no further. */
  static Stmt nested(Statement statement, Cursor at) {
    return at.scoped(at.span(statement), () -> lower(statement, at));
  }

  static List<Stmt> all(List<Statement> statements, Cursor at) {
    List<Stmt> lowered = new ArrayList<>(statements.size());
    statements.forEach(statement -> lowered.add(lower(statement, at)));
    return lowered;
  }

  static Stmt.Block unwritten(List<Stmt> statements, Span span) {
    return new Stmt.Block(statements, false, span);
  }

  private static Stmt lower(Statement statement, List<String> names, Cursor at) {
    Span span = at.span(statement);
    if (statement instanceof ExpressionStmt expression) {
      return effect(expression.getExpression(), span, at);
    } else if (statement instanceof BlockStmt block) {
      return at.scoped(span, () -> new Stmt.Block(all(block.getStatements(), at), true, span));
    } else if (statement instanceof IfStmt choice) {
      return choice(choice, span, at);
    } else if (statement instanceof ReturnStmt exit) {
      return new Stmt.Return(optional(exit.getExpression(), at), span);
    } else if (statement instanceof ThrowStmt exit) {
      return new Stmt.Throw(Expressions.expr(exit.getExpression(), at), span);
    } else if (statement instanceof NodeWithBody<?>) {
      return Loops.lower(statement, names, at);
    } else if (statement instanceof BreakStmt exit) {
      return jump(at.labels.breaks, exit.getLabel(), span);
    } else if (statement instanceof ContinueStmt exit) {
      return jump(at.labels.continues, exit.getLabel(), span);
    } else if (statement instanceof LabeledStmt labeled) {
      return labeled(labeled, names, span, at);
    }
    return rarer(statement, span, at);
  }

  private static Stmt rarer(Statement statement, Span span, Cursor at) {
    if (statement instanceof SwitchStmt choice) {
      return Switches.statement(choice, at);
    } else if (statement instanceof YieldStmt exit) {
      return Switches.yieldValue(exit.getExpression(), span, at);
    } else if (statement instanceof TryStmt attempt) {
      return attempt(attempt, span, at);
    } else if (statement instanceof SynchronizedStmt guarded) {
      return new Stmt.Synchronized(
          Expressions.expr(guarded.getExpression(), at), lower(guarded.getBody(), at), span);
    } else if (statement instanceof AssertStmt assertion) {
      return new Stmt.Assert(
          Expressions.expr(assertion.getCheck(), at), optional(assertion.getMessage(), at), span);
    } else if (statement instanceof ExplicitConstructorInvocationStmt invocation) {
      return Constructors.invocation(invocation, at);
    } else if (statement instanceof LocalClassDeclarationStmt local) {
      return Bodies.localClass(local.getClassDeclaration(), span, at);
    } else if (statement instanceof LocalRecordDeclarationStmt local) {
      return Bodies.localClass(local.getRecordDeclaration(), span, at);
    } else if (statement instanceof EmptyStmt) {
      return new Stmt.Declare(List.of(), span);
    }
    throw new IllegalStateException("Unknown statement: " + statement.getClass().getSimpleName());
  }

  private static @Nullable Expr optional(Optional<Expression> expression, Cursor at) {
    return expression.map(present -> Expressions.expr(present, at)).orElse(null);
  }

  /** An expression that stands for its effects, or a declaration. */
  static Stmt effect(Expression expression, Span span, Cursor at) {
    if (!(expression instanceof VariableDeclarationExpr declaration)) {
      return new Stmt.Evaluate(Expressions.expr(expression, at), span);
    }
    List<Stmt.Declarator> variables = new ArrayList<>();
    for (VariableDeclarator variable : declaration.getVariables()) {
      Expression initializer = variable.getInitializer().orElse(null);
      Typed inferred =
          variable.getType().isVarType() && initializer != null
              ? Expressions.lower(initializer, at)
              : null;
      JavaType type = inferred == null ? at.scope.resolve(variable.getType()) : inferred.type();
      LocalSymbol symbol = at.declare(variable.getName(), type, at.span(variable.getName()));
      Expr value = null;
      if (initializer != null) {
        value = inferred == null ? Expressions.initial(initializer, type, at) : inferred.expr();
        if (declaration.isFinal()) {
          symbol.makeFinal(Constants.ofVariable(type, initializer, at.scope));
        }
      }
      variables.add(new Stmt.Declarator(symbol.local, value, at.span(variable)));
    }
    return new Stmt.Declare(variables, span);
  }

  private static Stmt jump(Map<String, Integer> labels, Optional<SimpleName> name, Span span) {
    Integer label = labels.get(name.map(SimpleName::asString).orElse(""));
    return label == null ? stray("", List.of(), span) : new Stmt.Jump(label, span);
  }

  /** A jump with nowhere to go may be something else in another release of Java: any call, say. */
  static Stmt stray(String name, List<Expr> operands, Span span) {
    Callee unknown = Callee.named(name, Callee.Dispatch.UNRESOLVED, null, null, List.of());
    return new Stmt.Evaluate(
        new Expr.Call(null, unknown, operands, Type.Special.UNKNOWN, span, span), span);
  }

  private static Stmt choice(IfStmt choice, Span span, Cursor at) {
    Expression condition = choice.getCondition();
    Expr test = Expressions.expr(condition, at);
    Stmt then =
        Patterns.where(
            condition, true, choice.getThenStmt(), at, () -> lower(choice.getThenStmt(), at));
    Stmt otherwise =
        choice
            .getElseStmt()
            .map(other -> Patterns.where(condition, false, other, at, () -> lower(other, at)))
            .orElse(null);
    Patterns.introduceAfter(condition, false, at);
    if (otherwise != null) {
      Patterns.introduceAfter(condition, true, at);
    }
    return new Stmt.If(test, then, otherwise, span);
  }

  private static Stmt labeled(LabeledStmt labeled, List<String> outer, Span span, Cursor at) {
    String name = labeled.getLabel().asString();
    List<String> names = new ArrayList<>(outer);
    names.add(name);
    int end = at.newLabel();
    return new Stmt.Labeled(
        Labels.bind(
            at.labels.breaks, List.of(name), end, () -> lower(labeled.getStatement(), names, at)),
        end,
        span);
  }

  private static Stmt attempt(TryStmt attempt, Span span, Cursor at) {
    List<Stmt> resources = new ArrayList<>();
    Stmt body =
        at.scoped(
            at.span(attempt.getTryBlock()),
            () -> {
              attempt
                  .getResources()
                  .forEach(used -> resources.add(effect(used, at.span(used), at)));
              return lower(attempt.getTryBlock(), at);
            });
    List<Stmt.Catch> catches =
        attempt.getCatchClauses().stream()
            .map(clause -> at.scoped(at.span(clause), () -> handler(clause, at)))
            .toList();
    return new Stmt.Try(
        resources,
        body,
        catches,
        attempt.getFinallyBlock().map(block -> lower(block, at)).orElse(null),
        span);
  }

  private static Stmt.Catch handler(CatchClause clause, Cursor at) {
    Parameter caught = clause.getParameter();
    List<Type> types =
        caught.getType() instanceof UnionType union
            ? union.getElements().stream().map(one -> Types.of(at.scope.resolve(one))).toList()
            : List.of(Types.of(at.scope.resolve(caught)));
    LocalSymbol symbol =
        at.declare(caught.getName(), at.scope.resolve(caught), at.span(caught.getName()));
    return new Stmt.Catch(types, symbol.local, lower(clause.getBody(), at));
  }
}
