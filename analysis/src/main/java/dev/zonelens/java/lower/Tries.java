package dev.zonelens.java.lower;

import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.zonelens.ir.GraphBuilder.Label;
import dev.zonelens.ir.Origin;
import dev.zonelens.text.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * {@code try} and {@code synchronized}. A finaliser is lowered once for each way out, so that the
 * state after it does not mix the normal path with the exceptional one.
 */
final class Tries {
  /** Inside this many copied finalisers, one copy serves every way out; else copies multiply. */
  private static final int MAX_COPY_DEPTH = 2;

  private final Lowering cx;
  private int copyDepth;

  Tries(Lowering cx) {
    this.cx = cx;
  }

  void lower(TryStmt statement) {
    BlockStmt finaliser = statement.getFinallyBlock().orElse(null);
    if (finaliser == null) {
      withCatches(statement);
    } else {
      finalised(() -> withCatches(statement), () -> cx.statements.lower(finaliser));
    }
  }

  /** Entering and leaving a monitor each order this thread with others. */
  void lower(SynchronizedStmt statement) {
    Span monitor = cx.expressions.value(statement.getExpression()).span();
    cx.out.call(monitor);
    finalised(() -> cx.statements.lower(statement.getBody()), () -> cx.out.call(monitor));
  }

  private void withCatches(TryStmt statement) {
    Runnable body = () -> cx.scoped(() -> withResources(statement, 0));
    if (statement.getCatchClauses().isEmpty()) {
      body.run();
      return;
    }
    Label thrown = new Label();
    Label end = new Label();
    List<String> caught = cx.frame.caught;
    int outer = caught.size();
    for (CatchClause clause : statement.getCatchClauses()) {
      clause
          .getParameter()
          .walk(ClassOrInterfaceType.class, type -> caught.add(type.getNameAsString()));
    }
    cx.out.withHandler(thrown, body);
    caught.subList(outer, caught.size()).clear();
    cx.out.graph.jump(end);
    cx.out.place(thrown);
    for (CatchClause clause : statement.getCatchClauses()) {
      Label next = new Label();
      cx.out.graph.fork(next);
      cx.scoped(() -> handle(clause));
      cx.out.graph.jump(end);
      cx.out.place(next);
    }
    cx.out.raise();
    cx.out.place(end);
  }

  private void handle(CatchClause clause) {
    Parameter caught = clause.getParameter();
    Span span = cx.span(caught.getName());
    Local local = cx.locals.declare(caught.getName(), cx.scope.resolve(caught), Origin.CALL, span);
    cx.locals.receive(local, span);
    cx.statements.lower(clause.getBody());
  }

  private void withResources(TryStmt statement, int first) {
    if (first == statement.getResources().size()) {
      cx.statements.lower(statement.getTryBlock());
    } else {
      Expression resource = statement.getResources().get(first);
      cx.expressions.discard(resource);
      finalised(
          () -> cx.scoped(() -> withResources(statement, first + 1)),
          () -> cx.out.call(cx.span(resource)));
    }
  }

  private void finalised(Runnable body, Runnable finaliser) {
    Frame frame = cx.frame;
    Frame.Target end = frame.newTarget();
    Label thrown = new Label();
    Map<Frame.Target, Label> exits =
        frame.intercept(
            () -> {
              cx.out.withHandler(thrown, body);
              frame.jump(end);
            });
    Map<Label, Runnable> ways = new LinkedHashMap<>();
    exits.forEach((target, entry) -> ways.put(entry, () -> frame.jump(target)));
    ways.put(thrown, cx.out::raise);
    if (copyDepth++ < MAX_COPY_DEPTH) {
      ways.forEach((entry, onward) -> copy(Map.of(entry, onward), finaliser));
    } else {
      copy(ways, finaliser);
    }
    copyDepth--;
    cx.out.place(end.label());
  }

  /** One copy of a finaliser, from any of the entries to any of the ways onward. */
  private void copy(Map<Label, Runnable> ways, Runnable finaliser) {
    Label start = new Label();
    for (Label entry : ways.keySet()) {
      cx.out.place(entry);
      cx.out.graph.jump(start);
    }
    cx.out.place(start);
    finaliser.run();
    for (Runnable onward : ways.values()) {
      Label next = new Label();
      cx.out.graph.fork(next);
      onward.run();
      cx.out.place(next);
    }
    cx.out.graph.stop();
  }
}
