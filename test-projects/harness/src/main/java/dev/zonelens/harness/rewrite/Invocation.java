package dev.zonelens.harness.rewrite;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.zonelens.harness.javac.TypedFile;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.QualifiedNameable;
import org.jspecify.annotations.Nullable;

/**
 * A call of a method or constructor, in its parts.
 *
 * @param qualifier what stands before the dot, which may be a type or {@code super}
 */
record Invocation(
    TreePath path,
    ExecutableElement callee,
    @Nullable Tree qualifier,
    List<? extends Tree> arguments) {
  static @Nullable Invocation of(TypedFile file, TreePath path) {
    if (!(file.element(path.getLeaf()) instanceof ExecutableElement callee)) {
      return null;
    } else if (path.getLeaf() instanceof NewClassTree creation) {
      return new Invocation(path, callee, null, creation.getArguments());
    } else if (path.getLeaf() instanceof MethodInvocationTree call) {
      Tree qualifier =
          call.getMethodSelect() instanceof MemberSelectTree select ? select.getExpression() : null;
      return new Invocation(path, callee, qualifier, call.getArguments());
    }
    return null;
  }

  Tree tree() {
    return path.getLeaf();
  }

  /** The qualifier, if it is an expression with a value. */
  @Nullable Tree receiver(TypedFile file) {
    Element named = qualifier == null ? null : file.element(qualifier);
    boolean isValue =
        !(named instanceof QualifiedNameable)
            && !(named != null && named.getSimpleName().contentEquals("super"));
    return isValue ? qualifier : null;
  }

  boolean isConstructor() {
    return callee.getKind() == ElementKind.CONSTRUCTOR;
  }

  boolean isStatic() {
    return callee.getModifiers().contains(Modifier.STATIC);
  }
}
