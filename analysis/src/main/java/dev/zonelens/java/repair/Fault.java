package dev.zonelens.java.repair;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.stmt.Statement;
import dev.zonelens.java.edit.CodeMember;
import dev.zonelens.java.edit.Edit;
import dev.zonelens.java.edit.Expressions;
import dev.zonelens.java.edit.Flow;
import dev.zonelens.java.edit.Proposal;
import dev.zonelens.report.Check;
import dev.zonelens.text.Span;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/** A warning or an error, with the syntax around it. */
record Fault(CodeMember member, Variables variables, Check check, Expression node) {
  /** The methods that a guard may call a second time, to the same effect. */
  private static final Set<String> REPEATABLE = Set.of("length", "size", "indexOf", "lastIndexOf");

  private static final Set<BinaryExpr.Operator> AS_TIGHT_AS_A_SUM =
      Set.of(
          BinaryExpr.Operator.PLUS,
          BinaryExpr.Operator.MINUS,
          BinaryExpr.Operator.MULTIPLY,
          BinaryExpr.Operator.DIVIDE,
          BinaryExpr.Operator.REMAINDER);

  String text(Node code) {
    return member.text(code);
  }

  /** An expression's text as one side of a sum or a comparison. */
  String operand(Expression expression) {
    return Expressions.isTight(expression)
            || (expression instanceof BinaryExpr binary
                && AS_TIGHT_AS_A_SUM.contains(binary.getOperator()))
        ? text(expression)
        : "(" + text(expression) + ")";
  }

  /** The loops around it, innermost first. */
  List<Statement> loops() {
    return Flow.around(node).stream().filter(Flow::isLoop).map(Statement.class::cast).toList();
  }

  /** The text for the length of the array, text or collection that the check is about. */
  String lengthOf(Expression container) {
    String measure =
        switch (check.kind()) {
          case ARRAY_INDEX -> ".length";
          case STRING_INDEX -> ".length()";
          default -> ".size()";
        };
    return text(container) + measure;
  }

  /** Whether evaluating an expression once more changes nothing. */
  static boolean isRepeatable(Expression expression) {
    return expression.stream()
        .noneMatch(
            node ->
                Expressions.target(node).isPresent()
                    || node instanceof ObjectCreationExpr
                    || (node instanceof MethodCallExpr call
                        && !REPEATABLE.contains(call.getNameAsString())));
  }

  Edit replace(Node code, String replacement) {
    return new Edit(member.span(code), replacement);
  }

  /** Adds a number to an expression, as a programmer would write the result. */
  Edit add(Expression expression, long number) {
    OptionalLong literal = Expressions.literal(expression);
    if (literal.isPresent()) {
      return replace(expression, Long.toString(literal.getAsLong() + number));
    }
    Expression rest = expression;
    long total = number;
    if (expression instanceof BinaryExpr sum
        && Expressions.literal(sum.getRight()).isPresent()
        && (sum.getOperator() == BinaryExpr.Operator.PLUS
            || sum.getOperator() == BinaryExpr.Operator.MINUS)) {
      long old = Expressions.literal(sum.getRight()).getAsLong();
      total += sum.getOperator() == BinaryExpr.Operator.PLUS ? old : -old;
      rest = sum.getLeft();
    }
    String suffix = total == 0 ? "" : (total < 0 ? " - " : " + ") + Math.abs(total);
    return replace(expression, operand(rest) + suffix);
  }

  /** A guess whose title shows the code from one node to another as the edits would leave it. */
  Guess change(Node first, Node last, List<Edit> edits, Guess.Test test) {
    Span shown = new Span(member.span(first).start(), member.span(last).end());
    List<Edit> within =
        edits.stream()
            .filter(edit -> shown.contains(edit.span()))
            .map(edit -> new Edit(edit.span().shift(-shown.start()), edit.replacement()))
            .toList();
    String result = Edit.apply(within, shown.in(member.file().source().text()));
    return new Guess(
        new Proposal("Change to '" + Proposal.excerpt(result) + "'", edits, true), test);
  }

  Guess change(Node shown, Edit edit, Guess.Test test) {
    return change(shown, shown, List.of(edit), test);
  }
}
