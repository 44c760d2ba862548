package dev.zonelens.harness.oracle;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import org.jspecify.annotations.Nullable;

/** Walks a file from the outside in, which is the order in which its rewrites must nest. */
final class Instrumenter extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final TypedFile file;
  private final FactInstrumenter facts;
  private final CheckInstrumenter checks;

  Instrumenter(TypedFile file, FactInstrumenter facts, CheckInstrumenter checks) {
    this.file = file;
    this.facts = facts;
    this.checks = checks;
  }

  void run() {
    scan(new TreePath(file.unit()), null);
    checks.finish();
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree == null || tree instanceof AnnotationTree) {
      return null;
    }
    if (file.isWritten(tree)) {
      if (tree instanceof StatementTree && !(tree instanceof BlockTree)) {
        facts.visitStatement(new TreePath(getCurrentPath(), tree));
      } else if (tree instanceof ExpressionTree expression
          && !(tree instanceof ParenthesizedTree)) {
        Tree parent = parent();
        if (!isInGuard(tree)) {
          facts.visitExpression(expression, parent);
        }
        checks.visit(expression, parent);
      }
    }
    return super.scan(tree, null);
  }

  /** A guard may not mention a local that changes, though a hover there rightly speaks of one. */
  private boolean isInGuard(Tree expression) {
    Tree child = expression;
    for (Tree ancestor : getCurrentPath()) {
      if (ancestor instanceof CaseTree group) {
        return child instanceof ExpressionTree && !child.equals(group.getBody());
      }
      child = ancestor;
    }
    return false;
  }

  private Tree parent() {
    TreePath path = getCurrentPath();
    while (path.getLeaf() instanceof ParenthesizedTree) {
      path = path.getParentPath();
    }
    return path.getLeaf();
  }
}
