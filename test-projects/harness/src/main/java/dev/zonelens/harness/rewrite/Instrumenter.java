package dev.zonelens.harness.rewrite;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.zonelens.harness.javac.TypedFile;
import org.jspecify.annotations.Nullable;

/** Walks a file from the outside in, which is the order in which its rewrites must nest. */
final class Instrumenter extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final TypedFile file;
  private final FactInstrumenter facts;
  private final ClassInstrumenter classes;
  private final MethodInstrumenter methods;
  private final WriteInstrumenter writes;
  private final CheckInstrumenter checks;

  Instrumenter(TypedFile file, Instrumentation out) {
    this.file = file;
    Terms terms = new Terms(file);
    facts = new FactInstrumenter(file, out, terms);
    classes = new ClassInstrumenter(file, out, terms);
    methods = new MethodInstrumenter(file, out, terms, classes);
    writes = new WriteInstrumenter(file, out);
    checks = new CheckInstrumenter(file, out, methods);
  }

  void run() {
    scan(new TreePath(file.unit()), null);
    checks.finish();
    methods.finish();
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree == null || tree instanceof AnnotationTree) {
      return null;
    }
    if (file.isWritten(tree) && !(tree instanceof ParenthesizedTree)) {
      visit(new TreePath(getCurrentPath(), tree));
    }
    return super.scan(tree, null);
  }

  private void visit(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof StatementTree && !(tree instanceof BlockTree)) {
      facts.visitStatement(path);
    }
    if (tree instanceof ClassTree type) {
      classes.visit(type);
    } else if (tree instanceof MethodTree) {
      methods.visit(path);
    } else if (tree instanceof ReturnTree) {
      methods.visitReturn(path);
    } else if (tree instanceof ExpressionTree expression) {
      if (!isInGuard(tree)) {
        facts.visitExpression(expression, Nesting.parent(path));
      }
      writes.visit(path);
      checks.visit(path);
    }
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
}
