package dev.zonelens.harness.rewrite;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.zonelens.harness.javac.TypedFile;
import java.util.Arrays;
import java.util.Locale;
import javax.lang.model.type.TypeKind;

/** What surrounds a piece of code. */
final class Nesting {
  private Nesting() {}

  /** The tree around an expression, parentheses aside. */
  static Tree parent(TreePath path) {
    TreePath parent = path.getParentPath();
    return parent.getLeaf() instanceof ParenthesizedTree ? parent(parent) : parent.getLeaf();
  }

  /** Whether an expression may have to stay one that can stand as a statement. */
  static boolean mayBeStatement(Tree parent) {
    return parent instanceof ExpressionStatementTree || parent instanceof LambdaExpressionTree;
  }

  /** The innermost tree around this one that is of one of some kinds; at worst, the whole file. */
  static Tree innermost(TreePath path, Class<?>... kinds) {
    for (Tree ancestor : path.getParentPath()) {
      if (Arrays.stream(kinds).anyMatch(kind -> kind.isInstance(ancestor))) {
        return ancestor;
      }
    }
    return path.getCompilationUnit();
  }

  /** Puts a generic call around an expression, and unboxes its result again. */
  static Rewrite passThrough(TypedFile file, Tree tree, Tree parent, String open, String close) {
    TypeKind type = file.type(tree).getKind();
    if (!type.isPrimitive() || mayBeStatement(parent)) {
      return Rewrite.around(open, file.span(tree), close);
    }
    String cast = "((" + type.name().toLowerCase(Locale.ROOT) + ") ";
    return Rewrite.around(cast + open, file.span(tree), close + ")");
  }
}
