package dev.zonelens.ir.pass.graph;

import dev.zonelens.ir.GraphBuilder.Label;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.tree.Stmt;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.text.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * {@code try} and {@code synchronized}. A finaliser is written once for each way out, so that the
 * state after it does not mix the normal path with the exceptional one.
 */
final class Tries {
  /** Inside this many copied finalisers, one copy serves every way out; else copies multiply. */
  private static final int MAX_COPY_DEPTH = 2;

  private final Translation cx;
  private int copyDepth;

  Tries(Translation cx) {
    this.cx = cx;
  }

  void run(Stmt.Try statement) {
    Stmt finaliser = statement.finaliser();
    if (finaliser == null) {
      withCatches(statement);
    } else {
      finalised(() -> withCatches(statement), () -> cx.statements.run(finaliser));
    }
  }

  /** Entering and leaving a monitor each order this thread with others. */
  void run(Stmt.Synchronized statement) {
    Span monitor = cx.expressions.value(statement.monitor()).span();
    cx.unknownCode(monitor);
    finalised(() -> cx.statements.run(statement.body()), () -> cx.unknownCode(monitor));
  }

  private void withCatches(Stmt.Try statement) {
    if (statement.catches().isEmpty()) {
      withResources(statement, 0);
      return;
    }
    cx.invariants.passOver(statement.span());
    Label thrown = new Label();
    Label end = new Label();
    List<Type> caught = cx.frame.caught;
    int outer = caught.size();
    statement.catches().forEach(clause -> caught.addAll(clause.types()));
    cx.out.withHandler(thrown, () -> withResources(statement, 0));
    caught.subList(outer, caught.size()).clear();
    cx.out.graph.jump(end);
    cx.out.place(thrown);
    cx.out.heap.enterHandler();
    cx.invariants.restore();
    for (Stmt.Catch clause : statement.catches()) {
      Label next = new Label();
      cx.out.graph.fork(next);
      cx.storage.receive(List.of(clause.variable()), Origin.CALL);
      cx.statements.run(clause.body());
      cx.out.graph.jump(end);
      cx.out.place(next);
    }
    cx.out.raise();
    cx.out.place(end);
  }

  private void withResources(Stmt.Try statement, int first) {
    if (first == statement.resources().size()) {
      cx.statements.run(statement.body());
    } else {
      Stmt resource = statement.resources().get(first);
      cx.statements.run(resource);
      finalised(() -> withResources(statement, first + 1), () -> cx.unknownCode(resource.span()));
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
    cx.out.heap.enterHandler();
    Map<Label, Runnable> ways = new LinkedHashMap<>();
    exits.forEach((target, entry) -> ways.put(entry, () -> frame.jump(target)));
    ways.put(
        thrown,
        () -> {
          cx.invariants.mayBeSeen();
          cx.out.raise();
        });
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
