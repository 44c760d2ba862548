package dev.zonelens.ir.pass.graph;

import dev.zonelens.ir.Condition;
import dev.zonelens.ir.GraphBuilder.Label;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.pass.heap.Place;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Stmt;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.report.Observation;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Runs statements. Loops, switches and handlers have classes of their own. */
final class Statements implements Stmt.Visitor<Statements> {
  private final Translation cx;
  private final Tries tries;

  Statements(Translation cx) {
    this.cx = cx;
    this.tries = new Tries(cx);
  }

  void run(Stmt statement) {
    statement.accept(this);
  }

  /** Runs a statement that stands in the source. */
  void written(Stmt statement) {
    if (!(statement instanceof Stmt.Block) && !(statement instanceof Stmt.LocalClass)) {
      cx.probes.state(Observation.Kind.STATEMENT, statement.span());
    }
    run(statement);
  }

  @Override
  public Statements block(Stmt.Block block) {
    block.statements().forEach(block.isWritten() ? this::written : this::run);
    return this;
  }

  @Override
  public Statements declare(Stmt.Declare declaration) {
    for (Stmt.Declarator variable : declaration.variables()) {
      if (variable.value() != null) {
        Place place =
            cx.storage.assign(
                variable.local(), cx.expressions.value(variable.value()), variable.span());
        cx.probes.value(Observation.Kind.AFTER_WRITE, Value.in(place, variable.local().span()));
      }
    }
    return this;
  }

  @Override
  public Statements evaluate(Stmt.Evaluate evaluation) {
    cx.expressions.discard(evaluation.expression());
    return this;
  }

  @Override
  public Statements choose(Stmt.If choice) {
    Label yes = new Label();
    Label no = new Label();
    Label end = new Label();
    cx.conditions.branch(choice.test(), yes, no, Instruction.Reason.BRANCH);
    cx.out.place(yes);
    written(choice.then());
    if (choice.otherwise() == null && isLoneUnknownCall(choice.then())) {
      cx.out.add(new Instruction.SkipAssertion());
    }
    cx.out.graph.jump(end);
    cx.out.place(no);
    if (choice.otherwise() != null) {
      written(choice.otherwise());
    }
    cx.out.place(end);
    return this;
  }

  /** A branch that does nothing but call unknown code may well be a guard whose callee throws. */
  private boolean isLoneUnknownCall(Stmt branch) {
    Stmt only =
        branch instanceof Stmt.Block block && block.statements().size() == 1
            ? block.statements().get(0)
            : branch;
    return only instanceof Stmt.Evaluate statement
        && statement.expression() instanceof Expr.Call call
        && call.callee().library().isEmpty()
        && cx.calls.contractOf(call) == null;
  }

  @Override
  public Statements loop(Stmt.Loop loop) {
    run(loop.start());
    new Loop(cx, loop.round(), loop.span()).tested(loop);
    return this;
  }

  @Override
  public Statements forEach(Stmt.ForEach loop) {
    new Loop(cx, loop.round(), loop.span()).each(loop);
    return this;
  }

  @Override
  public Statements select(Stmt.Switch choice) {
    new Switches(cx).run(choice, false);
    return this;
  }

  @Override
  public Statements labeled(Stmt.Labeled labeled) {
    Label end = cx.frame.open(labeled.end());
    written(labeled.body());
    cx.out.place(end);
    return this;
  }

  @Override
  public Statements jump(Stmt.Jump jump) {
    cx.frame.jump(jump.label());
    return this;
  }

  @Override
  public Statements yieldValue(Stmt.Yield exit) {
    Objects.requireNonNull(cx.frame.results.get(exit.label()))
        .add(cx.expressions.value(exit.value()));
    cx.frame.jump(exit.label());
    return this;
  }

  @Override
  public Statements returnValue(Stmt.Return exit) {
    if (exit.value() == null) {
      cx.frame.jump(cx.frame.exit);
    } else {
      leaveWith(exit.value());
    }
    return this;
  }

  /** For a summary, each way to choose the result gets its own way to the exit. */
  private void leaveWith(Expr result) {
    boolean splits = cx.watch.kind() == Watch.Kind.EXIT && cx.frame.level == 0;
    if (splits
        && result instanceof Expr.Conditional choice
        && Stream.of(choice.then(), choice.otherwise())
            .allMatch(arm -> arm.type().equals(choice.type()) || arm.type() == Type.Special.NULL)) {
      Label yes = new Label();
      Label no = new Label();
      cx.conditions.branch(choice.test(), yes, no, Instruction.Reason.BRANCH);
      cx.out.place(yes);
      leaveWith(choice.then());
      cx.out.place(no);
      leaveWith(choice.otherwise());
      return;
    }
    Value value = cx.expressions.value(result);
    List<Condition> ways = splits ? cx.numbers.choicesOf(value) : List.of();
    cx.boundary.returned(value);
    cx.out.disown(value.place());
    for (Condition way : ways) {
      Label next = new Label();
      cx.out.graph.fork(next);
      cx.out.add(new Instruction.Assume(way, Instruction.Reason.KNOWN, value.span(), true));
      cx.frame.jump(cx.frame.exit);
      cx.out.place(next);
    }
    if (ways.isEmpty()) {
      cx.frame.jump(cx.frame.exit);
    }
    cx.out.graph.stop();
  }

  @Override
  public Statements raise(Stmt.Throw exit) {
    cx.expressions.value(exit.exception());
    cx.invariants.mayBeSeen();
    cx.out.raise();
    return this;
  }

  @Override
  public Statements attempt(Stmt.Try attempt) {
    tries.run(attempt);
    return this;
  }

  @Override
  public Statements synchronise(Stmt.Synchronized guarded) {
    tries.run(guarded);
    return this;
  }

  @Override
  public Statements assertion(Stmt.Assert assertion) {
    Label skipped = new Label();
    Label failed = new Label();
    Label end = new Label();
    cx.out.graph.fork(skipped);
    cx.conditions.branch(assertion.test(), end, failed, Instruction.Reason.KNOWN);
    cx.out.place(failed);
    if (assertion.message() != null) {
      cx.expressions.value(assertion.message());
    }
    cx.unknownCode(assertion.span());
    cx.out.raise();
    cx.out.place(skipped);
    cx.out.add(new Instruction.SkipAssertion());
    cx.out.place(end);
    return this;
  }

  @Override
  public Statements localClass(Stmt.LocalClass declaration) {
    declaration.members().forEach(cx::deferred);
    return this;
  }
}
