package dev.zonelens.example.run;

import dev.zonelens.example.jdk.Refusal;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Sizes;
import dev.zonelens.example.value.Special;
import dev.zonelens.example.value.Unknown;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Stmt;
import dev.zonelens.ir.tree.Type;
import java.lang.reflect.Array;
import java.util.List;

/** Runs statements. Each gives how it ends: normally, by a return, or by a jump to a label. */
final class Statements implements Stmt.Visitor<Integer> {
  static final int NORMAL = -1;
  static final int RETURN = -2;

  private final Machine machine;
  private final Frame frame;
  private final Expressions expressions;

  Statements(Machine machine, Frame frame) {
    this.machine = machine;
    this.frame = frame;
    this.expressions = new Expressions(machine, frame, this);
  }

  int run(Stmt statement) {
    machine.fuel.burn(1);
    return statement.accept(this);
  }

  @Override
  public Integer block(Stmt.Block block) {
    List<Stmt> statements = block.statements();
    for (int i = 0, count = statements.size(); i < count; i++) {
      int end = run(statements.get(i));
      if (end != NORMAL) {
        return end;
      }
    }
    return NORMAL;
  }

  @Override
  public Integer declare(Stmt.Declare declaration) {
    for (Stmt.Declarator variable : declaration.variables()) {
      Expr value = variable.value();
      if (value != null) {
        frame.set(variable.local(), expressions.value(value));
        machine.observer.bound(frame, variable.local(), value, variable.span());
      }
    }
    return NORMAL;
  }

  @Override
  public Integer evaluate(Stmt.Evaluate evaluation) {
    expressions.value(evaluation.expression());
    return NORMAL;
  }

  @Override
  public Integer choose(Stmt.If choice) {
    Stmt branch = expressions.holds(choice.test()) ? choice.then() : choice.otherwise();
    return branch == null ? NORMAL : run(branch);
  }

  @Override
  public Integer loop(Stmt.Loop loop) {
    run(loop.start());
    Expr test = loop.test();
    boolean isTested = loop.testsFirst();
    while (!isTested || test == null || expressions.holds(test)) {
      int end = run(loop.round().body());
      if (end != NORMAL && end != loop.round().next()) {
        return past(loop.round().end(), end);
      }
      loop.updates().forEach(expressions::value);
      isTested = true;
    }
    return NORMAL;
  }

  private static int past(int label, int end) {
    return end == label ? NORMAL : end;
  }

  @Override
  public Integer forEach(Stmt.ForEach loop) {
    Object source = machine.dereference(expressions.value(loop.source()), frame, loop.source());
    Object iterator = source.getClass().isArray() ? null : ask(source, "iterator", loop);
    for (int i = 0;
        iterator == null ? i < Sizes.of(source) : Primitives.isTrue(ask(iterator, "hasNext", loop));
        i++) {
      Object element =
          iterator == null ? Special.orNull(Array.get(source, i)) : ask(iterator, "next", loop);
      frame.set(loop.variable(), element);
      machine.observer.iterated(frame, loop, element);
      int end = run(loop.round().body());
      if (end != NORMAL && end != loop.round().next()) {
        return past(loop.round().end(), end);
      }
    }
    return NORMAL;
  }

  private Object ask(Object receiver, String name, Stmt.ForEach loop) {
    try {
      return machine.dispatch.byName(receiver, name, List.of());
    } catch (Refusal refusal) {
      throw machine.fail(
          frame,
          new Expr.Opaque(Type.Special.UNKNOWN, loop.round().header()),
          refusal.type(),
          refusal.message());
    }
  }

  @Override
  public Integer select(Stmt.Switch choice) {
    List<Stmt.Case> cases = choice.cases();
    for (int i = new Patterns(machine, frame, expressions).caseOf(choice); i < cases.size(); i++) {
      int end = run(cases.get(i).body());
      if (end != NORMAL) {
        return past(choice.end(), end);
      }
    }
    return NORMAL;
  }

  @Override
  public Integer labeled(Stmt.Labeled labeled) {
    return past(labeled.end(), run(labeled.body()));
  }

  @Override
  public Integer jump(Stmt.Jump jump) {
    return jump.label();
  }

  @Override
  public Integer yieldValue(Stmt.Yield exit) {
    give(exit.value());
    return exit.label();
  }

  @Override
  public Integer returnValue(Stmt.Return exit) {
    Expr value = exit.value();
    if (value != null) {
      give(value);
    }
    return RETURN;
  }

  private void give(Expr value) {
    frame.result = expressions.value(value);
    machine.observer.returned(frame, value);
  }

  @Override
  public Integer raise(Stmt.Throw exit) {
    if (machine.isHasty
        && machine.attempts == 0
        && exit.exception() instanceof Expr.NewObject creation
        && creation.type() instanceof Type.Named type) {
      if (machine.observer.watches(frame, creation)) {
        expressions.value(creation);
      }
      throw new Thrown(type);
    }
    Object exception =
        machine.dereference(expressions.value(exit.exception()), frame, exit.exception());
    throw exception instanceof Fault || exception instanceof Instance
        ? new Thrown(exception)
        : new Unknown("a value that is not an exception");
  }

  @Override
  public Integer attempt(Stmt.Try attempt) {
    machine.attempts++;
    try {
      return finish(attempt);
    } finally {
      machine.attempts--;
    }
  }

  private int finish(Stmt.Try attempt) {
    Stmt finaliser = attempt.finaliser();
    if (finaliser == null) {
      return handle(attempt);
    }
    int end;
    try {
      end = handle(attempt);
    } catch (Thrown thrown) {
      int instead = run(finaliser);
      if (instead == NORMAL) {
        throw thrown;
      }
      return instead;
    }
    Object result = frame.result;
    int instead = run(finaliser);
    frame.result = instead == NORMAL ? result : frame.result;
    return instead == NORMAL ? end : instead;
  }

  private int handle(Stmt.Try attempt) {
    try {
      return open(attempt, 0);
    } catch (Thrown thrown) {
      for (Stmt.Catch handler : attempt.catches()) {
        if (handler.types().stream()
            .anyMatch(type -> machine.types.isInstance(thrown.exception, type))) {
          frame.set(handler.variable(), thrown.exception);
          return run(handler.body());
        }
      }
      throw thrown;
    }
  }

  /** Opens the resources from one on, runs the body, and closes them (JLS 14.20.3). */
  private int open(Stmt.Try attempt, int index) {
    if (index == attempt.resources().size()) {
      return run(attempt.body());
    }
    Stmt declaration = attempt.resources().get(index);
    Object resource;
    if (declaration instanceof Stmt.Evaluate existing) {
      resource = expressions.value(existing.expression());
    } else {
      run(declaration);
      resource = frame.get(((Stmt.Declare) declaration).variables().get(0).local());
    }
    int end;
    try {
      end = open(attempt, index + 1);
    } catch (Thrown thrown) {
      try {
        close(resource);
      } catch (Thrown suppressed) {
        throw thrown;
      }
      throw thrown;
    }
    close(resource);
    return end;
  }

  private void close(Object resource) {
    if (resource != Special.NULL && !machine.outside.isPresent(resource, Special.NULL)) {
      machine.dispatch.byName(resource, "close", List.of());
    }
  }

  @Override
  public Integer synchronise(Stmt.Synchronized guarded) {
    machine.dereference(expressions.value(guarded.monitor()), frame, guarded.monitor());
    return run(guarded.body());
  }

  /** A run must end the same way whether or not assertions are enabled. */
  @Override
  public Integer assertion(Stmt.Assert assertion) {
    assertion
        .test()
        .walk(
            node -> {
              if (node instanceof Expr.Assign || node instanceof Expr.Step) {
                throw new Unknown("an assertion with an effect");
              }
            });
    try {
      if (expressions.holds(assertion.test())) {
        return NORMAL;
      }
    } catch (Thrown thrown) {
      throw new Unknown("an assertion that throws");
    }
    throw new Unknown("an assertion that fails");
  }

  @Override
  public Integer localClass(Stmt.LocalClass declaration) {
    return NORMAL;
  }
}
