package dev.zonelens.java.edit;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.zonelens.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Outlines the loops of a member in one walk. A loop takes in what the loops within it found. */
final class LoopWalk {
  /** From this depth on, each loop whose results are followed multiplies the cost of its nest. */
  private static final int DEEP = 3;

  /** The names in one loop, by the parts that they play. */
  private static final class Parts {
    final Set<String> mentioned = new HashSet<>();
    final Set<String> written = new HashSet<>();
    final Set<String> subscripts = new HashSet<>();
    final Set<String> operands = new HashSet<>();
    final Set<String> indexed = new HashSet<>();
    final Set<String> innerCounters = new HashSet<>();

    void takeIn(Parts inner) {
      mentioned.addAll(inner.mentioned);
      written.addAll(inner.written);
      subscripts.addAll(inner.subscripts);
      operands.addAll(inner.operands);
      indexed.addAll(inner.indexed);
      innerCounters.addAll(inner.innerCounters);
    }
  }

  /** A node that is still to be visited, within some loops. */
  private record Visit(Node node, @Nullable Loop loop) {}

  /**
   * A loop that has been met.
   *
   * @param writtenDeep what the deep loops of its nest assign, which they all share
   */
  private record Loop(
      Statement statement, @Nullable Loop outer, int depth, Parts parts, Set<String> writtenDeep) {}

  private LoopWalk() {}

  static List<LoopOutline> outlines(CodeMember member, List<Node> roots) {
    Deque<Loop> innermostFirst = new ArrayDeque<>();
    Deque<Visit> pending = new ArrayDeque<>();
    roots.forEach(root -> pending.add(new Visit(root, null)));
    while (!pending.isEmpty()) {
      Visit visit = pending.remove();
      Loop loop = visit.loop();
      if (Flow.isLoop(visit.node())) {
        Statement statement = (Statement) visit.node();
        loop =
            loop == null
                ? new Loop(statement, null, 1, new Parts(), new HashSet<>())
                : new Loop(statement, loop, loop.depth() + 1, new Parts(), loop.writtenDeep());
        innermostFirst.push(loop);
      } else if (loop != null) {
        note(visit.node(), loop);
      }
      for (Node child : visit.node().getChildNodes()) {
        pending.add(new Visit(child, loop));
      }
    }
    return innermostFirst.stream().map(loop -> outline(member, loop)).toList();
  }

  private static void note(Node node, Loop loop) {
    Parts parts = loop.parts();
    Expressions.nameOf(node).ifPresent(parts.mentioned::add);
    writtenBy(node).ifPresent(parts.written::add);
    if (loop.depth() >= DEEP) {
      writtenBy(node).ifPresent(loop.writtenDeep()::add);
    }
    if (node instanceof VariableDeclarator declared) {
      parts.written.add(declared.getNameAsString());
    } else if (node instanceof ArrayAccessExpr access) {
      parts.subscripts.addAll(Expressions.names(access.getIndex()));
      lastName(access.getName()).ifPresent(parts.indexed::add);
    } else if (node instanceof BinaryExpr binary
        && (binary.getOperator() == BinaryExpr.Operator.DIVIDE
            || binary.getOperator() == BinaryExpr.Operator.REMAINDER)) {
      parts.operands.addAll(Expressions.names(binary.getRight()));
    } else if (node instanceof MethodCallExpr call) {
      call.getArguments().forEach(argument -> parts.operands.addAll(Expressions.names(argument)));
      Optional<String> receiver = call.getScope().flatMap(LoopWalk::lastName);
      receiver.ifPresent(parts.indexed::add);
      if (call.getParentNode().orElse(null) instanceof ExpressionStmt) {
        receiver.ifPresent(parts.written::add);
      }
    }
  }

  /** Finishes a loop, after all those within it. */
  private static LoopOutline outline(CodeMember member, Loop loop) {
    Statement statement = loop.statement();
    Parts parts = loop.parts();
    List<Expression> starts =
        statement instanceof ForStmt counted ? counted.getInitialization() : List.of();
    Loop outer = loop.outer();
    if (outer != null) {
      outer.parts().takeIn(parts);
      starts.forEach(start -> writtenBy(start).ifPresent(outer.parts().innerCounters::add));
    }
    Set<String> tested = new HashSet<>();
    Stream.concat(starts.stream(), Flow.conditionOf(statement).stream())
        .forEach(part -> tested.addAll(Expressions.names(part)));
    Set<String> followed = new HashSet<>(parts.mentioned);
    followed.removeIf(
        name ->
            parts.innerCounters.contains(name)
                || (loop.writtenDeep().contains(name) && !parts.subscripts.contains(name)));
    followed.addAll(tested);
    Set<String> indexes = new HashSet<>(parts.subscripts);
    indexes.addAll(parts.operands);

    Span whole = member.span(statement);
    Statement body = Flow.bodyOf(statement);
    int bodyAt = member.span(body).start();
    int headerEnd =
        whole.start()
            + new Span(whole.start(), bodyAt)
                .in(member.file().source().text())
                .stripTrailing()
                .length();
    boolean hasBraces = body instanceof BlockStmt;
    return new LoopOutline(
        new Span(whole.start(), headerEnd),
        whole,
        hasBraces ? bodyAt + 1 : headerEnd,
        hasBraces,
        followed,
        parts.written,
        tested,
        indexes,
        parts.indexed);
  }

  private static Optional<String> writtenBy(Node node) {
    return Expressions.target(node).flatMap(LoopWalk::lastName);
  }

  private static Optional<String> lastName(Expression expression) {
    return Expressions.bare(expression) instanceof FieldAccessExpr field
        ? Optional.of(field.getNameAsString())
        : Expressions.variable(expression);
  }
}
