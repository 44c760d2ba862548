package dev.zonelens.ir.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the nodes directly inside a node. */
final class Children implements Expr.Visitor<List<Node>>, Stmt.Visitor<List<Node>> {
  private static final Children INSTANCE = new Children();

  private Children() {}

  static List<Node> of(Node node) {
    if (node instanceof Expr expression) {
      return expression.accept(INSTANCE);
    }
    return node instanceof Stmt statement
        ? statement.accept(INSTANCE)
        : List.of(((Body) node).code());
  }

  private static List<Node> present(@Nullable Node... nodes) {
    List<Node> present = new ArrayList<>(nodes.length);
    for (Node node : nodes) {
      if (node != null) {
        present.add(node);
      }
    }
    return present;
  }

  private static List<Node> joined(List<Node> first, List<? extends Node> rest) {
    first.addAll(rest);
    return first;
  }

  @Override
  public List<Node> constant(Expr.Constant constant) {
    return List.of();
  }

  @Override
  public List<Node> opaque(Expr.Opaque opaque) {
    return List.of();
  }

  @Override
  public List<Node> self(Expr.This self) {
    return List.of();
  }

  @Override
  public List<Node> local(Expr.LocalVariable local) {
    return List.of();
  }

  @Override
  public List<Node> field(Expr.FieldAccess access) {
    return present(access.owner());
  }

  @Override
  public List<Node> element(Expr.ElementAccess access) {
    return List.of(access.array(), access.index());
  }

  @Override
  public List<Node> unresolved(Expr.Unresolved name) {
    return present(name.owner());
  }

  @Override
  public List<Node> length(Expr.Length length) {
    return List.of(length.array());
  }

  @Override
  public List<Node> assign(Expr.Assign assign) {
    return List.of(assign.target(), assign.value());
  }

  @Override
  public List<Node> step(Expr.Step step) {
    return List.of(step.target());
  }

  @Override
  public List<Node> unary(Expr.Unary unary) {
    return List.of(unary.operand());
  }

  @Override
  public List<Node> binary(Expr.Binary binary) {
    return List.of(binary.left(), binary.right());
  }

  @Override
  public List<Node> instanceOf(Expr.InstanceOf test) {
    return List.of(test.operand());
  }

  @Override
  public List<Node> cast(Expr.Cast cast) {
    return List.of(cast.operand());
  }

  @Override
  public List<Node> conditional(Expr.Conditional choice) {
    return List.of(choice.test(), choice.then(), choice.otherwise());
  }

  @Override
  public List<Node> switchValue(Expr.SwitchValue choice) {
    return List.of(choice.choice());
  }

  @Override
  public List<Node> newArray(Expr.NewArray creation) {
    return Collections.unmodifiableList(creation.sizes());
  }

  @Override
  public List<Node> arrayOf(Expr.ArrayOf creation) {
    return Collections.unmodifiableList(creation.elements());
  }

  @Override
  public List<Node> newObject(Expr.NewObject creation) {
    return joined(joined(present(creation.outer()), creation.arguments()), creation.members());
  }

  @Override
  public List<Node> call(Expr.Call call) {
    return joined(present(call.receiver()), call.arguments());
  }

  @Override
  public List<Node> lambda(Expr.Lambda lambda) {
    return List.of(lambda.body());
  }

  @Override
  public List<Node> methodReference(Expr.MethodReference reference) {
    return present(reference.receiver());
  }

  @Override
  public List<Node> block(Stmt.Block block) {
    return Collections.unmodifiableList(block.statements());
  }

  @Override
  public List<Node> declare(Stmt.Declare declaration) {
    List<Node> values = new ArrayList<>();
    declaration.variables().forEach(variable -> values.addAll(present(variable.value())));
    return values;
  }

  @Override
  public List<Node> evaluate(Stmt.Evaluate evaluation) {
    return List.of(evaluation.expression());
  }

  @Override
  public List<Node> choose(Stmt.If choice) {
    return present(choice.test(), choice.then(), choice.otherwise());
  }

  @Override
  public List<Node> loop(Stmt.Loop loop) {
    return loop.testsFirst()
        ? joined(
            joined(present(loop.start(), loop.test()), loop.updates()),
            List.of(loop.round().body()))
        : present(loop.round().body(), loop.test());
  }

  @Override
  public List<Node> forEach(Stmt.ForEach loop) {
    return List.of(loop.source(), loop.round().body());
  }

  @Override
  public List<Node> select(Stmt.Switch choice) {
    List<Node> parts = present(choice.selector());
    choice.cases().forEach(entry -> parts.addAll(present(entry.guard(), entry.body())));
    return parts;
  }

  @Override
  public List<Node> labeled(Stmt.Labeled labeled) {
    return List.of(labeled.body());
  }

  @Override
  public List<Node> jump(Stmt.Jump jump) {
    return List.of();
  }

  @Override
  public List<Node> yieldValue(Stmt.Yield exit) {
    return List.of(exit.value());
  }

  @Override
  public List<Node> returnValue(Stmt.Return exit) {
    return present(exit.value());
  }

  @Override
  public List<Node> raise(Stmt.Throw exit) {
    return List.of(exit.exception());
  }

  @Override
  public List<Node> attempt(Stmt.Try attempt) {
    List<Node> parts = new ArrayList<>(attempt.resources());
    parts.add(attempt.body());
    attempt.catches().forEach(clause -> parts.add(clause.body()));
    return joined(parts, present(attempt.finaliser()));
  }

  @Override
  public List<Node> synchronise(Stmt.Synchronized guarded) {
    return List.of(guarded.monitor(), guarded.body());
  }

  @Override
  public List<Node> assertion(Stmt.Assert assertion) {
    return present(assertion.test(), assertion.message());
  }

  @Override
  public List<Node> localClass(Stmt.LocalClass declaration) {
    return Collections.unmodifiableList(declaration.members());
  }
}
