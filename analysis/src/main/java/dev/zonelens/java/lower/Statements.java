package dev.zonelens.java.lower;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.stmt.AssertStmt;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.BreakStmt;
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
import dev.zonelens.ir.GraphBuilder.Label;
import dev.zonelens.ir.Instruction;
import java.util.ArrayList;
import java.util.List;

/** The statements of JLS chapter 14. Loops, switches and handlers have classes of their own. */
final class Statements {
  private final Lowering cx;

  Statements(Lowering cx) {
    this.cx = cx;
  }

  void lower(Statement statement) {
    lower(statement, List.of());
  }

  /** Lowers the body of another statement, whose declarations reach no further. */
  void nested(Statement statement) {
    cx.scoped(() -> lower(statement));
  }

  private void lower(Statement statement, List<String> labels) {
    if (statement instanceof BlockStmt block) {
      cx.scoped(() -> block.getStatements().forEach(this::lower));
    } else if (statement instanceof LocalClassDeclarationStmt local) {
      cx.bodies.localType(local.getClassDeclaration());
    } else if (statement instanceof LocalRecordDeclarationStmt local) {
      cx.bodies.localType(local.getRecordDeclaration());
    } else if (statement instanceof ExplicitConstructorInvocationStmt invocation) {
      invocation.getExpression().ifPresent(cx.expressions::value);
      cx.calls.opaque(cx.expressions.values(invocation.getArguments()), cx.span(invocation));
    } else {
      cx.probes.statement(statement);
      if (!cx.loops.lower(statement, labels) && !jump(statement)) {
        other(statement, labels);
      }
    }
  }

  private void other(Statement statement, List<String> labels) {
    if (statement instanceof ExpressionStmt expression) {
      cx.expressions.discard(expression.getExpression());
      if (Scrutiny.seemsNotToReturn(expression.getExpression())) {
        cx.out.add(new Instruction.SkipAssertion());
      }
    } else if (statement instanceof IfStmt choice) {
      choice(choice);
    } else if (statement instanceof SwitchStmt choice) {
      cx.switches.statement(choice);
    } else if (statement instanceof LabeledStmt labeled) {
      labeled(labeled, labels);
    } else if (statement instanceof TryStmt attempt) {
      cx.tries.lower(attempt);
    } else if (statement instanceof SynchronizedStmt guarded) {
      cx.tries.lower(guarded);
    } else if (statement instanceof AssertStmt assertion) {
      assertion(assertion);
    } else if (!(statement instanceof EmptyStmt)) {
      throw new IllegalStateException("Unknown statement: " + statement.getClass().getSimpleName());
    }
  }

  private boolean jump(Statement statement) {
    Frame frame = cx.frame;
    if (statement instanceof ReturnStmt exit) {
      exit.getExpression().ifPresent(cx.expressions::value);
      frame.jump(frame.exit);
    } else if (statement instanceof ThrowStmt exit) {
      cx.expressions.value(exit.getExpression());
      cx.out.raise();
    } else if (statement instanceof BreakStmt exit) {
      frame.jump(frame.breaks.get(exit.getLabel().map(SimpleName::asString).orElse("")));
    } else if (statement instanceof ContinueStmt exit) {
      frame.jump(frame.continues.get(exit.getLabel().map(SimpleName::asString).orElse("")));
    } else if (statement instanceof YieldStmt exit) {
      cx.switches.yieldValue(exit.getExpression());
    } else {
      return false;
    }
    return true;
  }

  private void choice(IfStmt choice) {
    Expression condition = choice.getCondition();
    Label yes = new Label();
    Label no = new Label();
    Label end = new Label();
    cx.conditions.branch(condition, yes, no, Instruction.Reason.BRANCH);
    cx.out.place(yes);
    cx.patterns.where(condition, true, () -> lower(choice.getThenStmt()));
    cx.out.graph.jump(end);
    cx.out.place(no);
    choice
        .getElseStmt()
        .ifPresent(other -> cx.patterns.where(condition, false, () -> lower(other)));
    cx.out.place(end);
    cx.patterns.introduceAfter(condition, false);
    if (choice.hasElseBranch()) {
      cx.patterns.introduceAfter(condition, true);
    }
  }

  private void labeled(LabeledStmt labeled, List<String> outerLabels) {
    String label = labeled.getLabel().asString();
    List<String> labels = new ArrayList<>(outerLabels);
    labels.add(label);
    Frame.Target end = cx.frame.newTarget();
    Frame.bind(cx.frame.breaks, List.of(label), end, () -> lower(labeled.getStatement(), labels));
    cx.out.place(end.label());
  }

  private void assertion(AssertStmt assertion) {
    Label skipped = new Label();
    Label failed = new Label();
    Label end = new Label();
    cx.out.graph.fork(skipped);
    cx.conditions.branch(assertion.getCheck(), end, failed, Instruction.Reason.KNOWN);
    cx.out.place(failed);
    assertion.getMessage().ifPresent(cx.expressions::value);
    cx.out.call(cx.span(assertion));
    cx.out.raise();
    cx.out.place(skipped);
    cx.out.add(new Instruction.SkipAssertion());
    cx.out.place(end);
  }
}
