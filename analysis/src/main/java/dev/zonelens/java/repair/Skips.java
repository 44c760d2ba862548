package dev.zonelens.java.repair;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.nodeTypes.NodeWithCondition;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.zonelens.java.edit.CodeMember;
import dev.zonelens.java.edit.Edit;
import dev.zonelens.java.edit.Expressions;
import dev.zonelens.java.edit.Flow;
import dev.zonelens.java.edit.Proposal;
import java.util.List;
import java.util.Optional;

/** Leaves out just the code that would fail, for a pass of a loop that has other work to do. */
final class Skips {
  private Skips() {}

  /** A test that keeps an index from the high end for 1, or from the low end for -1. */
  static Optional<Guess> of(Fault fault, Access access, int end) {
    if (!Fault.isRepeatable(access.index()) || !Fault.isRepeatable(access.container())) {
      return Optional.empty();
    }
    String test =
        end > 0
            ? fault.operand(access.index()) + " < " + fault.lengthOf(access.container())
            : notNegative(fault, access.index());
    return Flow.around(access.node()).stream()
        .filter(Statement.class::isInstance)
        .findFirst()
        .flatMap(statement -> edits(fault, (Statement) statement, test))
        .map(edits -> new Proposal("Check '" + Proposal.excerpt(test) + "' first", edits, true))
        .map(proposal -> new Guess(proposal, Guess.Test.NO_FAULT));
  }

  private static String notNegative(Fault fault, Expression index) {
    return index instanceof BinaryExpr difference
            && difference.getOperator() == BinaryExpr.Operator.MINUS
        ? fault.text(difference.getLeft()) + " >= " + fault.text(difference.getRight())
        : fault.operand(index) + " >= 0";
  }

  private static Optional<List<Edit>> edits(Fault fault, Statement statement, String test) {
    CodeMember member = fault.member();
    if (statement instanceof NodeWithCondition<?> choice) {
      return Expressions.operands(choice.getCondition(), BinaryExpr.Operator.AND).stream()
          .filter(conjunct -> Flow.alwaysEvaluates(conjunct, fault.node()) && !isChoice(conjunct))
          .map(conjunct -> List.of(Edit.insert(member.span(conjunct).start(), test + " && ")))
          .findFirst();
    }
    if (!(statement instanceof ExpressionStmt simple)
        || simple.getExpression().isVariableDeclarationExpr()
        || Flow.statementThatEvaluates(fault.node()).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(Statements.within(member, statement, "if (" + test + ")"));
  }

  /** In {@code a[i + 1] > 0 || done}, the other operand would escape the test or be lost to it. */
  private static boolean isChoice(Expression conjunct) {
    return Expressions.bare(conjunct).isConditionalExpr()
        || Expressions.operands(conjunct, BinaryExpr.Operator.OR).size() > 1;
  }
}
