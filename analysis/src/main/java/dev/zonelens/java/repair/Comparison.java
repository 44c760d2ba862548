package dev.zonelens.java.repair;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.Statement;
import dev.zonelens.java.edit.CodeMember;
import dev.zonelens.java.edit.Edit;
import dev.zonelens.java.edit.Expressions;
import dev.zonelens.java.edit.Flow;
import dev.zonelens.text.Span;
import java.util.List;
import java.util.Optional;

/** A test by {@code <}, {@code <=}, {@code >} or {@code >=}. */
record Comparison(BinaryExpr node, Expression smaller, Expression larger, boolean isStrict) {
  static Optional<Comparison> of(Expression expression) {
    if (!(Expressions.bare(expression) instanceof BinaryExpr test)) {
      return Optional.empty();
    }
    return switch (test.getOperator()) {
      case LESS -> Optional.of(new Comparison(test, test.getLeft(), test.getRight(), true));
      case LESS_EQUALS -> Optional.of(new Comparison(test, test.getLeft(), test.getRight(), false));
      case GREATER -> Optional.of(new Comparison(test, test.getRight(), test.getLeft(), true));
      case GREATER_EQUALS ->
          Optional.of(new Comparison(test, test.getRight(), test.getLeft(), false));
      default -> Optional.empty();
    };
  }

  /** The comparisons that must all hold for a loop to go round. */
  static List<Comparison> testedBy(Statement loop) {
    return Flow.conditionOf(loop).stream()
        .flatMap(condition -> Expressions.operands(condition, BinaryExpr.Operator.AND).stream())
        .flatMap(conjunct -> of(conjunct).stream())
        .toList();
  }

  /** Changes {@code <} to {@code <=}, or the other way. */
  Edit toggle(CodeMember member) {
    int from = member.span(node.getLeft()).end();
    int to = member.span(node.getRight()).start();
    Span gap = new Span(from, to);
    String old = node.getOperator().asString();
    String toggled = isStrict ? old + "=" : old.substring(0, 1);
    return new Edit(gap, gap.in(member.file().source().text()).replace(old, toggled));
  }
}
