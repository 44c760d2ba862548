package dev.zonelens.java.repair;

import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.BreakStmt;
import com.github.javaparser.ast.stmt.ContinueStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.zonelens.java.edit.Expressions;
import dev.zonelens.java.edit.Flow;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The pass of a loop in which some accesses are out of range.
 *
 * @param accesses those in the loop that go by its counter
 * @param fails whether an access is out of range in this pass
 */
record SparePass(CountedLoop loop, List<Access> accesses, Predicate<Access> fails) {
  /** What may come of running a statement in this pass, from the least to the most. */
  private enum Outcome {
    FAILS,
    NOTHING,
    WORKS
  }

  /** Whether the pass has no work of its own, which a loop without it would leave undone. */
  boolean canBeDropped() {
    return Flow.conditionOf(loop.loop()).filter(this::failsIfTrue).isPresent()
        || (outcome(loop.body()) != Outcome.WORKS && !visitsAnElement());
  }

  private Outcome outcome(Statement statement) {
    if (failing().anyMatch(node -> Flow.alwaysEvaluates(statement, node))) {
      return Outcome.FAILS;
    } else if (statement instanceof BlockStmt block) {
      Outcome sofar = Outcome.NOTHING;
      for (Statement inner : block.getStatements()) {
        Outcome next = outcome(inner);
        if (next == Outcome.FAILS) {
          return sofar == Outcome.WORKS ? sofar : next;
        }
        sofar = most(sofar, next);
      }
      return sofar;
    } else if (statement instanceof IfStmt branch) {
      return most(
          failsIfTrue(branch.getCondition()) ? Outcome.FAILS : outcome(branch.getThenStmt()),
          branch.getElseStmt().map(this::outcome).orElse(Outcome.NOTHING));
    } else if (Flow.isLoop(statement)) {
      return Flow.conditionOf(statement).filter(this::failsIfTrue).isPresent()
          ? Outcome.NOTHING
          : most(Outcome.NOTHING, outcome(Flow.bodyOf(statement)));
    }
    return statement instanceof BreakStmt
            || statement instanceof ContinueStmt
            || isBookkeeping(statement)
        ? Outcome.NOTHING
        : Outcome.WORKS;
  }

  /** Whether a statement that owes nothing to the failing accesses uses an element in range. */
  private boolean visitsAnElement() {
    Set<String> fromFailing = new HashSet<>();
    Set<String> fromValid = new HashSet<>();
    List<Statement> statements =
        loop.body() instanceof BlockStmt block ? block.getStatements() : List.of(loop.body());
    for (Statement statement : statements) {
      Set<String> names = Expressions.names(statement);
      boolean needsFailing =
          failing().anyMatch(statement::isAncestorOf) || !Collections.disjoint(names, fromFailing);
      boolean usesValid =
          accesses.stream().anyMatch(access -> statement.isAncestorOf(access.node()))
              || !Collections.disjoint(names, fromValid);
      Set<String> assigned = assigned(statement);
      if (needsFailing) {
        fromFailing.addAll(assigned);
      } else if (usesValid && assigned.isEmpty()) {
        return true;
      } else if (usesValid) {
        fromValid.addAll(assigned);
      }
    }
    return false;
  }

  /** The variables to which a statement only gives a new value, as it does to a temporary. */
  private static Set<String> assigned(Statement statement) {
    Expression expression =
        statement instanceof ExpressionStmt simple ? simple.getExpression() : null;
    if (expression instanceof VariableDeclarationExpr declaration) {
      return declaration.getVariables().stream()
          .map(VariableDeclarator::getNameAsString)
          .collect(Collectors.toSet());
    }
    return expression instanceof AssignExpr assignment
        ? Expressions.assigned(assignment).stream()
            .flatMap(
                value ->
                    Expressions.variable(assignment.getTarget())
                        .filter(name -> !Expressions.names(value).contains(name))
                        .stream())
            .collect(Collectors.toSet())
        : Set.of();
  }

  private boolean isBookkeeping(Statement statement) {
    return statement instanceof ExpressionStmt simple
        && (simple.getExpression().isVariableDeclarationExpr()
            || loop.steps().contains(simple.getExpression()));
  }

  private boolean failsIfTrue(Expression condition) {
    return Expressions.operands(condition, BinaryExpr.Operator.AND).stream()
        .anyMatch(conjunct -> failing().anyMatch(node -> Flow.alwaysEvaluates(conjunct, node)));
  }

  private Stream<Expression> failing() {
    return accesses.stream().filter(fails).map(Access::node);
  }

  private static Outcome most(Outcome one, Outcome other) {
    return one.compareTo(other) >= 0 ? one : other;
  }
}
