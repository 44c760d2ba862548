package dev.zonelens.java.repair;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithCondition;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.zonelens.java.edit.Expressions;
import dev.zonelens.java.edit.Flow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Repairs to the way an index is computed or tested. Each keeps every index that was in range. */
final class IndexRepairs {
  private final Fault fault;
  private final Variables variables;
  private final List<Guess> guesses = new ArrayList<>();

  private IndexRepairs(Fault fault) {
    this.fault = fault;
    this.variables = fault.variables();
  }

  static List<Guess> of(Fault fault) {
    IndexRepairs repairs = new IndexRepairs(fault);
    Access.of(fault.node()).ifPresent(repairs::add);
    if (fault.node() instanceof BinaryExpr division) {
      repairs.addTests(division.getRight());
    }
    return repairs.guesses;
  }

  private void add(Access access) {
    Expression index = access.index();
    if (variables.sum(index).equals(variables.length(access.container()))) {
      Guess last = fault.change(access.node(), fault.add(index, -1), Guess.Test.NOT_DEFINITE);
      // A numeral may as well be meant for one more element than there is.
      guesses.add(index.isLiteralExpr() ? last.inDoubt() : last);
      return;
    }
    if (variables.typeOf(index).equals("byte")) {
      guesses.add(
          fault.change(
              access.node(),
              fault.replace(index, fault.text(index) + " & 0xFF"),
              Guess.Test.PROVED));
    }
    Expression value =
        Expressions.variable(index)
            .flatMap(name -> variables.valueBefore(index, name))
            .orElse(index);
    while (Expressions.bare(value) instanceof CastExpr cast) {
      value = cast.getExpression();
    }
    if (Expressions.bare(value) instanceof BinaryExpr arithmetic) {
      rewrite(arithmetic)
          .map(
              text ->
                  fault.change(arithmetic, fault.replace(arithmetic, text), Guess.Test.NO_FAULT))
          .ifPresent(guesses::add);
    }
    // "1 ≤ n ≤ length" may as well be right, and the index a position counted from 1.
    if (addTests(index) && Expressions.variable(index).isPresent()) {
      guesses.add(fault.change(access.node(), fault.add(index, -1), Guess.Test.PROVED));
    }
  }

  /** A remainder or a midpoint that cannot be negative. */
  private Optional<String> rewrite(BinaryExpr arithmetic) {
    Expression left = Expressions.bare(arithmetic.getLeft());
    String right = fault.text(arithmetic.getRight());
    if (arithmetic.getOperator() == BinaryExpr.Operator.REMAINDER) {
      // Math.floorMod would move every negative hash to another slot than Math.abs gave it.
      if (left instanceof MethodCallExpr call
          && call.getNameAsString().equals("abs")
          && call.getArguments().size() == 1) {
        Expression hash = call.getArgument(0);
        String dividend =
            Expressions.isTight(hash) ? fault.text(hash) : "(" + fault.text(hash) + ")";
        String abs = call.getScope().map(scope -> fault.text(scope) + ".abs").orElse("abs");
        return Optional.of("%s(%s %% %s)".formatted(abs, dividend, right));
      }
      return Optional.of(
          "Math.floorMod(%s, %s)"
              .formatted(fault.text(left), fault.text(Expressions.bare(arithmetic.getRight()))));
    }
    long by = Expressions.literal(arithmetic.getRight()).orElse(0);
    boolean halves =
        arithmetic.getOperator() == BinaryExpr.Operator.DIVIDE
            ? by == 2
            : arithmetic.getOperator() == BinaryExpr.Operator.SIGNED_RIGHT_SHIFT && by == 1;
    return halves && Expressions.operands(left, BinaryExpr.Operator.PLUS).size() == 2
        ? Optional.of("(" + fault.text(left) + ") >>> 1")
        : Optional.empty();
  }

  /**
   * Tightens each test that lets one value of an operand too many through; says if there is one.
   */
  private boolean addTests(Expression operand) {
    Sum value = variables.plainSum(operand);
    List<Comparison> tests =
        fault.member().all(BinaryExpr.class).stream()
            .flatMap(node -> Comparison.of(node).stream())
            .filter(test -> fixes(test, value) && guards(test.node()))
            .toList();
    tests.forEach(
        test ->
            guesses.add(fault.change(test.node(), test.toggle(fault.member()), Guess.Test.PROVED)));
    return !tests.isEmpty();
  }

  /** Whether a sum has just one value where the sides of a test are equal, so only that is lost. */
  private boolean fixes(Comparison test, Sum value) {
    Sum gap = variables.plainSum(test.larger()).minus(variables.plainSum(test.smaller()));
    return !value.terms().isEmpty()
        && Stream.of(value.plus(1, gap), value.minus(gap))
            .anyMatch(rest -> Collections.disjoint(rest.terms().keySet(), value.terms().keySet()));
  }

  /** Whether all that a test lets through gets to the fault. */
  private boolean guards(BinaryExpr test) {
    Node choice =
        Flow.around(test).stream()
            .filter(outer -> outer instanceof Statement || outer instanceof ConditionalExpr)
            .findFirst()
            .orElse(test);
    Expression access = fault.node();
    if (!(choice instanceof IfStmt || choice instanceof ConditionalExpr)
        || fault.member().span(test).end() > fault.check().span().start()) {
      return false;
    }
    if (choice.isAncestorOf(access)) {
      return ((NodeWithCondition<?>) choice).getCondition().isAncestorOf(access)
          || choice.getChildNodes().stream()
              .anyMatch(branch -> Flow.alwaysEvaluates(branch, access));
    }
    return choice instanceof IfStmt exit
        && Flow.mayJump(exit)
        && Statements.following(exit).anyMatch(later -> Flow.alwaysEvaluates(later, access));
  }
}
