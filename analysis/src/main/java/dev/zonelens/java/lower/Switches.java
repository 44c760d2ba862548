package dev.zonelens.java.lower;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.NullLiteralExpr;
import com.github.javaparser.ast.expr.PatternExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.SwitchStmt;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Stmt;
import dev.zonelens.ir.tree.TypeTest;
import dev.zonelens.java.symbols.Constants;
import dev.zonelens.java.symbols.FieldSymbol;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;

/** Switch statements and expressions. */
final class Switches {
  private Switches() {}

  static Stmt statement(SwitchStmt choice, Cursor at) {
    Typed selector = Expressions.lower(choice.getSelector(), at);
    int end = at.newLabel();
    return Labels.bind(
        at.labels.breaks,
        List.of(""),
        end,
        () -> lower(selector, choice.getEntries(), end, false, at.span(choice), at));
  }

  static Typed expression(SwitchExpr choice, Cursor at) {
    Typed selector = Expressions.lower(choice.getSelector(), at);
    Labels.Yields yields = new Labels.Yields(at.newLabel(), new Alternatives());
    at.labels.yields.push(yields);
    Stmt.Switch lowered =
        lower(selector, choice.getEntries(), yields.label(), true, at.span(choice), at);
    at.labels.yields.pop();
    JavaType type = yields.results().type();
    return new Typed(new Expr.SwitchValue(lowered, Types.of(type), lowered.span()), type);
  }

  static Stmt yieldValue(Expression result, Span span, Cursor at) {
    Labels.Yields yields = at.labels.yields.peek();
    return yields == null
        ? Statements.stray("yield", List.of(Expressions.expr(result, at)), span)
        : new Stmt.Yield(yields.label(), yields.results().add(result, at), span);
  }

  private static Stmt.Switch lower(
      Typed selector,
      List<SwitchEntry> entries,
      int end,
      boolean isExpression,
      Span span,
      Cursor at) {
    List<Stmt.Case> cases = new ArrayList<>();
    return at.scoped(
        span,
        () -> {
          for (SwitchEntry entry : entries) {
            List<LocalSymbol> declared = new ArrayList<>();
            cases.add(
                at.scoped(
                    at.span(entry),
                    () -> entry(entry, selector.type(), end, isExpression, declared, at)));
            // A group's variables reach the later groups; its patterns and classes do not (JLS
            // 6.3).
            declared.forEach(symbol -> at.enter(symbol, at.span(entry).end()));
          }
          return new Stmt.Switch(selector.expr(), cases, end, span);
        });
  }

  private static Stmt.Case entry(
      SwitchEntry entry,
      JavaType selector,
      int end,
      boolean isExpression,
      List<LocalSymbol> declared,
      Cursor at) {
    List<Expr> constants = new ArrayList<>();
    List<TypeTest> patterns = new ArrayList<>();
    for (Expression label : entry.getLabels()) {
      if (label instanceof PatternExpr pattern) {
        patterns.add(Patterns.lower(pattern, at));
      } else {
        constants.add(constant(label, selector, at));
      }
    }
    entry.getLabels().forEach(label -> Patterns.introduce(label, at));
    Expr guard = entry.getGuard().map(test -> Expressions.expr(test, at)).orElse(null);
    entry.getGuard().ifPresent(test -> Patterns.introduce(test, true, at.span(test).end(), at));
    Stmt.Block body =
        entry.getType() == SwitchEntry.Type.STATEMENT_GROUP
            ? group(entry, declared, at)
            : rule(entry, end, isExpression, at);
    return new Stmt.Case(
        constants, patterns, guard, entry.isDefault() || entry.getLabels().isEmpty(), body);
  }

  private static Expr constant(Expression label, JavaType selector, Cursor at) {
    Span span = at.span(label);
    if (label instanceof NullLiteralExpr) {
      return Expressions.expr(label, at);
    } else if (label instanceof NameExpr name && !selector.isIntegral() && !selector.isString()) {
      return selector instanceof JavaType.Declared type
              && type.symbol().field(name.getNameAsString()) instanceof FieldSymbol field
          ? new Expr.FieldAccess(null, Types.of(field), "", false, span)
          : Expressions.opaque(span).expr();
    }
    Object value = Constants.evaluate(label, at.scope);
    return (value == null ? Expressions.opaque(span) : Expressions.constant(value, true, span, at))
        .expr();
  }

  private static Stmt.Block group(SwitchEntry group, List<LocalSymbol> declared, Cursor at) {
    List<Stmt> statements = Statements.all(group.getStatements(), at);
    for (Stmt statement : statements) {
      if (statement instanceof Stmt.Declare declaration) {
        for (Stmt.Declarator variable : declaration.variables()) {
          if (at.scope.variable(variable.local().name()) instanceof LocalSymbol symbol) {
            declared.add(symbol);
          }
        }
      }
    }
    return new Stmt.Block(statements, true, at.span(group));
  }

  private static Stmt.Block rule(SwitchEntry rule, int end, boolean isExpression, Cursor at) {
    Span span = at.span(rule);
    List<Stmt> statements = new ArrayList<>();
    for (Statement body : rule.getStatements()) {
      statements.add(
          isExpression && body instanceof ExpressionStmt result
              ? yieldValue(result.getExpression(), at.span(body), at)
              : new Stmt.Block(List.of(Statements.lower(body, at)), true, span));
    }
    statements.add(new Stmt.Jump(end, span));
    return Statements.unwritten(statements, span);
  }
}
