package dev.zonelens.java.lower;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.PatternExpr;
import com.github.javaparser.ast.expr.SuperExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.zonelens.java.symbols.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a piece of code uses names. It goes by spelling alone, so variables of one name count as one,
 * which errs on the safe side.
 */
final class Usage {
  private static final int UNLIMITED = Integer.MAX_VALUE;

  /** Assigned anywhere but in a declaration. */
  final Set<String> assigned = new HashSet<>();

  final Set<String> comparedWithNull = new HashSet<>();

  /** Mentioned inside a lambda or a class body. */
  final Set<String> captured = new HashSet<>();

  /** Methods called without a receiver. */
  final Set<String> called = new HashSet<>();

  /** The classes that it creates, each as the parts of its dotted name. */
  final Set<List<String>> instantiated = new HashSet<>();

  private final Map<String, Integer> intactLevels = new HashMap<>();
  boolean hasPatterns;

  /** Whether it passes {@code this} on, other than through the calls and creations listed. */
  boolean exposesThis;

  Usage(List<? extends Node> roots) {
    roots.forEach(root -> visit(root, false));
  }

  /** How many levels of elements of the named array this code neither writes nor lets go of. */
  int intactLevels(String name) {
    return intactLevels.getOrDefault(name, UNLIMITED);
  }

  private void visit(Node node, boolean isNested) {
    boolean opensBody = false;
    if (node instanceof NameExpr name) {
      use(name.getNameAsString(), name, isNested);
      return;
    } else if (node instanceof FieldAccessExpr access) {
      use(access.getNameAsString(), access, isNested);
    } else if (node instanceof MethodCallExpr call && call.getScope().isEmpty()) {
      called.add(call.getNameAsString());
    } else if (node instanceof ObjectCreationExpr creation) {
      instantiated.add(Names.of(creation.getType()));
      opensBody = creation.getAnonymousClassBody().isPresent();
    } else if (node instanceof ThisExpr || node instanceof SuperExpr) {
      exposesThis |= !(parentOf(node) instanceof FieldAccessExpr);
    } else if (node instanceof MethodReferenceExpr reference) {
      exposesThis |= reference.getIdentifier().equals("new");
    } else if (node instanceof TypeExpr receiver
        && receiver.getType() instanceof ClassOrInterfaceType name) {
      // The parser takes a variable before "::" for a type.
      use(name.getNameAsString(), receiver, isNested);
    } else if (node instanceof PatternExpr) {
      hasPatterns = true;
    } else {
      opensBody = node instanceof LambdaExpr || node instanceof TypeDeclaration;
    }
    exposesThis |= opensBody;
    for (Node child : node.getChildNodes()) {
      visit(child, isNested || opensBody);
    }
  }

  private void use(String name, Expression mention, boolean isNested) {
    if (isNested) {
      captured.add(name);
    }
    Node use = mention;
    int level = 0;
    Node parent = parentOf(use);
    while (parent instanceof EnclosedExpr
        || (parent instanceof ArrayAccessExpr access && same(access.getName(), use))) {
      level += parent instanceof ArrayAccessExpr ? 1 : 0;
      use = parent;
      parent = parentOf(use);
    }
    if (level == 0 && isWrite(use, parent)) {
      assigned.add(name);
    } else if (level == 0
        && parent instanceof BinaryExpr test
        && (test.getLeft().isNullLiteralExpr() || test.getRight().isNullLiteralExpr())) {
      comparedWithNull.add(name);
    }
    int intact = levelsLeftIntact(use, parent, level);
    if (intact != UNLIMITED) {
      intactLevels.merge(name, intact, Math::min);
    }
  }

  /** What is left when an array is indexed so many times and the result is used in this way. */
  private static int levelsLeftIntact(Node use, @Nullable Node parent, int level) {
    if (isWrite(use, parent)) {
      return Math.max(level - 1, 0);
    } else if (parent instanceof FieldAccessExpr access) {
      return access.getNameAsString().equals("length") ? UNLIMITED : level;
    }
    boolean readsElements =
        parent instanceof ForEachStmt
            || (parent instanceof MethodCallExpr call
                && call.getNameAsString().equals("clone")
                && same(call.getScope().orElse(null), use));
    return readsElements ? level + 1 : level;
  }

  private static boolean isWrite(Node use, @Nullable Node parent) {
    return (parent instanceof AssignExpr assignment && same(assignment.getTarget(), use))
        || (parent instanceof UnaryExpr unary && Assignments.isStep(unary));
  }

  private static @Nullable Node parentOf(Node node) {
    return node.getParentNode().orElse(null);
  }

  @SuppressWarnings("ReferenceEquality") // Node.equals compares structure.
  private static boolean same(@Nullable Node one, Node other) {
    return one == other;
  }
}
