package dev.zonelens.java.lower;

import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.nodeTypes.NodeWithCondition;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Stmt;
import dev.zonelens.java.symbols.Generics;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The four loops. */
final class Loops {
  private Loops() {}

  /**
   * Lowers a loop.
   *
   * @param names its labels
   */
  static Stmt lower(Statement loop, List<String> names, Cursor at) {
    Span span = at.span(loop);
    if (loop instanceof ForEachStmt each) {
      return at.scoped(span, () -> each(each, names, span, at));
    }
    Expression condition =
        loop instanceof ForStmt counted
            ? counted.getCompare().orElse(null)
            : ((NodeWithCondition<?>) loop).getCondition();
    Stmt lowered = at.scoped(span, () -> tested(loop, condition, names, span, at));
    if (condition != null) {
      Patterns.introduceAfter(condition, false, at);
    }
    return lowered;
  }

  private static Stmt tested(
      Statement loop, @Nullable Expression condition, List<String> names, Span span, Cursor at) {
    List<Stmt> first = new ArrayList<>();
    List<Expr> updates = new ArrayList<>();
    if (loop instanceof ForStmt counted) {
      counted
          .getInitialization()
          .forEach(part -> first.add(Statements.effect(part, at.span(part), at)));
    }
    Expr test = condition == null ? null : Expressions.expr(condition, at);
    boolean testsFirst = !(loop instanceof DoStmt);
    if (condition != null && testsFirst) {
      Patterns.introduce(condition, true, at.span(condition).end(), at);
    }
    if (loop instanceof ForStmt counted) {
      counted.getUpdate().forEach(part -> updates.add(Expressions.expr(part, at)));
    }
    return new Stmt.Loop(
        Statements.unwritten(first, span), test, testsFirst, updates, round(loop, names, at), span);
  }

  private static Stmt each(ForEachStmt loop, List<String> names, Span span, Cursor at) {
    Typed source = Expressions.lower(loop.getIterable(), at);
    VariableDeclarator variable = loop.getVariableDeclarator();
    JavaType type =
        variable.getType().isVarType()
            ? (source.type() instanceof JavaType.ArrayOf
                ? source.type().element()
                : Generics.elementOf(source.type()))
            : at.scope.resolve(variable.getType());
    LocalSymbol symbol = at.local(variable.getName(), type, at.span(variable.getName()));
    at.enter(symbol, at.span(loop.getIterable()).end());
    return new Stmt.ForEach(symbol.local, source.expr(), round(loop, names, at), span);
  }

  private static Stmt.Round round(Statement loop, List<String> names, Cursor at) {
    Statement body = ((NodeWithBody<?>) loop).getBody();
    int end = at.newLabel();
    int next = at.newLabel();
    List<String> continued = new ArrayList<>(names);
    continued.add("");
    Labels labels = at.labels;
    Stmt lowered =
        Labels.bind(
            labels.breaks,
            List.of(""),
            end,
            () ->
                Labels.bind(labels.continues, continued, next, () -> Statements.nested(body, at)));
    int start = at.span(loop).start();
    String header = at.text().substring(start, at.span(body).start()).stripTrailing();
    return new Stmt.Round(lowered, end, next, new Span(start, start + header.length()));
  }
}
