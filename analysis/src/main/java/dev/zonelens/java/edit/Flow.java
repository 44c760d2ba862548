package dev.zonelens.java.edit;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.nodeTypes.NodeWithCondition;
import com.github.javaparser.ast.stmt.AssertStmt;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.BreakStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ContinueStmt;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.SwitchStmt;
import com.github.javaparser.ast.stmt.ThrowStmt;
import com.github.javaparser.ast.stmt.WhileStmt;
import com.github.javaparser.ast.stmt.YieldStmt;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the shape of the tree says of the order of execution. Exceptions are left aside. */
public final class Flow {
  private Flow() {}

  public static boolean isLoop(Node node) {
    return node instanceof ForStmt
        || node instanceof WhileStmt
        || node instanceof DoStmt
        || node instanceof ForEachStmt;
  }

  public static Statement bodyOf(Statement loop) {
    return ((NodeWithBody<?>) loop).getBody();
  }

  public static Optional<Expression> conditionOf(Statement loop) {
    return loop instanceof ForStmt counted
        ? counted.getCompare()
        : loop instanceof NodeWithCondition<?> tested
            ? Optional.of(tested.getCondition())
            : Optional.empty();
  }

  /** The nodes around one, innermost first, as far as the lambda or class that it is in. */
  public static List<Node> around(Node node) {
    return Stream.iterate(parent(node), Objects::nonNull, Flow::parent)
        .takeWhile(outer -> !(outer instanceof LambdaExpr || outer instanceof BodyDeclaration))
        .toList();
  }

  /** The innermost statement around a node, if each run of that statement evaluates the node. */
  public static Optional<Statement> statementThatEvaluates(Node node) {
    return around(node).stream()
        .filter(Statement.class::isInstance)
        .map(Statement.class::cast)
        .findFirst()
        .filter(statement -> alwaysEvaluates(statement, node))
        .filter(statement -> !(parent(statement) instanceof LambdaExpr));
  }

  /** Whether each run of some code gets to a node in it. */
  @SuppressWarnings("ReferenceEquality") // Nodes that are equal may lie in different places.
  public static boolean alwaysEvaluates(Node code, Node node) {
    for (Node inner = node; inner != code; ) {
      Node outer = parent(inner);
      if (outer == null || !leadsTo(outer, inner)) {
        return false;
      }
      inner = outer;
    }
    return true;
  }

  /** Whether some code has a statement that may leave it early. */
  public static boolean mayJump(Node code) {
    return code.findFirst(Statement.class, statement -> leaves(statement, code)).isPresent();
  }

  @SuppressWarnings("ReferenceEquality") // As above.
  private static boolean leadsTo(Node outer, Node inner) {
    if (outer instanceof BlockStmt block) {
      return block.getStatements().stream()
          .takeWhile(earlier -> earlier != inner)
          .noneMatch(Flow::mayJump);
    } else if (outer instanceof BinaryExpr binary) {
      return inner == binary.getLeft()
          || (binary.getOperator() != BinaryExpr.Operator.AND
              && binary.getOperator() != BinaryExpr.Operator.OR);
    } else if (outer instanceof DoStmt loop) {
      return inner == loop.getBody();
    } else if (outer instanceof NodeWithCondition<?> choice) {
      return inner == choice.getCondition();
    } else if (outer instanceof ForStmt loop) {
      return inner != loop.getBody()
          && loop.getUpdate().stream().noneMatch(update -> update == inner);
    } else if (outer instanceof ForEachStmt loop) {
      return inner == loop.getIterable();
    }
    return !(inner instanceof SwitchEntry
        || inner instanceof CatchClause
        || inner instanceof BodyDeclaration
        || outer instanceof LambdaExpr
        || outer instanceof AssertStmt);
  }

  @SuppressWarnings("ReferenceEquality") // As above.
  private static boolean leaves(Statement statement, Node code) {
    List<Node> within = new ArrayList<>(around(statement));
    within.removeIf(outer -> outer != code && !code.isAncestorOf(outer));
    if (statement instanceof BreakStmt jump && jump.getLabel().isEmpty()) {
      return within.stream().noneMatch(outer -> isLoop(outer) || outer instanceof SwitchStmt);
    } else if (statement instanceof ContinueStmt jump && jump.getLabel().isEmpty()) {
      return within.stream().noneMatch(Flow::isLoop);
    }
    return statement instanceof ReturnStmt
        || statement instanceof ThrowStmt
        || statement instanceof BreakStmt
        || statement instanceof ContinueStmt
        || statement instanceof YieldStmt;
  }

  private static @Nullable Node parent(Node node) {
    return node.getParentNode().orElse(null);
  }
}
