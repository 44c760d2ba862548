package dev.zonelens.harness.rewrite;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.zonelens.harness.javac.TypedFile;
import dev.zonelens.harness.probe.WriteProbe;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Puts a probe on each assignment to a field. */
final class WriteInstrumenter {
  private final TypedFile file;
  private final Instrumentation out;

  WriteInstrumenter(TypedFile file, Instrumentation out) {
    this.file = file;
    this.out = out;
  }

  void visit(TreePath path) {
    Tree target = TypedFile.target(path.getLeaf());
    Element field = target == null ? null : file.element(target);
    if (target == null || field == null || field.getKind() != ElementKind.FIELD) {
      return;
    }
    boolean isStatic = field.getModifiers().contains(Modifier.STATIC);
    if (field.getModifiers().contains(Modifier.FINAL) || (!isStatic && setsUp(path, target))) {
      return;
    }
    String owner =
        file.elements().getBinaryName((TypeElement) field.getEnclosingElement()).toString();
    String name = field.getSimpleName().toString();
    Tree write = path.getLeaf();
    int id = out.register(new WriteProbe(out.subject(), file.span(write), owner, name, isStatic));
    String close = ", Probes.wrote(" + id + "))";
    out.add(Nesting.passThrough(file, write, Nesting.parent(path), "Probes.first(", close));
  }

  /** Whether a constructor writes a field of the object that it makes. */
  private boolean setsUp(TreePath path, Tree field) {
    boolean isOwn =
        !(field instanceof MemberSelectTree select)
            || select.getExpression().toString().equals("this");
    return isOwn
        && Nesting.innermost(path, MethodTree.class, LambdaExpressionTree.class, ClassTree.class)
            instanceof MethodTree method
        && method.getReturnType() == null;
  }
}
