package dev.zonelens.harness.javac;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.zonelens.text.Span;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What javac knows of one file: its syntax tree, with positions, types and constants. */
public final class TypedFile {
  private static final Set<TypeKind> INTEGRAL =
      EnumSet.of(TypeKind.BYTE, TypeKind.SHORT, TypeKind.CHAR, TypeKind.INT, TypeKind.LONG);

  private final CompilationUnitTree unit;
  private final Trees trees;
  private final Types types;
  private final Elements elements;
  private final TreePath root;

  TypedFile(JavacTask task, CompilationUnitTree unit) {
    this.unit = unit;
    this.trees = Trees.instance(task);
    this.types = task.getTypes();
    this.elements = task.getElements();
    this.root = new TreePath(unit);
  }

  public CompilationUnitTree unit() {
    return unit;
  }

  public Types types() {
    return types;
  }

  public Elements elements() {
    return elements;
  }

  public Span span(Tree tree) {
    return new Span(
        (int) trees.getSourcePositions().getStartPosition(unit, tree),
        (int) trees.getSourcePositions().getEndPosition(unit, tree));
  }

  /** Whether the tree is in the text, unlike the constructors and types that javac fills in. */
  public boolean isWritten(Tree tree) {
    return span(tree).start() >= 0 && span(tree).length() > 0;
  }

  public TypeMirror type(Tree tree) {
    return trees.getTypeMirror(new TreePath(root, tree));
  }

  public @Nullable Element element(Tree tree) {
    return trees.getElement(new TreePath(root, tree));
  }

  /** Whether an element has a declaration in the text of this file. */
  public boolean declares(Element element) {
    TreePath path = trees.getPath(element);
    return path != null && path.getCompilationUnit().equals(unit) && isWritten(path.getLeaf());
  }

  /** Hands over a tree and each tree inside it. */
  public static void forEach(Tree top, Consumer<Tree> action) {
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree != null) {
          action.accept(tree);
        }
        return super.scan(tree, null);
      }
    }.scan(top, null);
  }

  /** The primitive type that an expression has or unboxes to; {@code NONE} if there is none. */
  public TypeKind primitive(Tree expression) {
    TypeMirror type = type(expression);
    if (type.getKind().isPrimitive()) {
      return type.getKind();
    }
    try {
      return types.unboxedType(types.erasure(type)).getKind();
    } catch (IllegalArgumentException notABox) {
      return TypeKind.NONE;
    }
  }

  public boolean isIntegral(Tree expression) {
    return INTEGRAL.contains(primitive(expression));
  }

  /** Whether this is a constant expression, which may mean something else with a call inside. */
  public boolean isConstant(Tree tree) {
    if (tree instanceof ParenthesizedTree inner) {
      return isConstant(inner.getExpression());
    } else if (tree instanceof TypeCastTree cast) {
      return isConstant(cast.getExpression());
    } else if (tree instanceof UnaryTree unary) {
      return isConstant(unary.getExpression());
    } else if (tree instanceof BinaryTree binary) {
      return isConstant(binary.getRightOperand()) && isConstant(binary.getLeftOperand());
    } else if (tree instanceof ConditionalExpressionTree choice) {
      return isConstant(choice.getCondition())
          && isConstant(choice.getTrueExpression())
          && isConstant(choice.getFalseExpression());
    }
    return tree instanceof LiteralTree
        || (element(tree) instanceof VariableElement name && name.getConstantValue() != null);
  }

  /** The variable that an expression writes, if it writes one. */
  public static @Nullable Tree target(Tree tree) {
    Tree variable =
        switch (tree.getKind()) {
          case ASSIGNMENT -> ((AssignmentTree) tree).getVariable();
          case PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT ->
              ((UnaryTree) tree).getExpression();
          default -> tree instanceof CompoundAssignmentTree update ? update.getVariable() : null;
        };
    return variable == null ? null : unparenthesized(variable);
  }

  public static Tree unparenthesized(Tree tree) {
    return tree instanceof ParenthesizedTree inner ? unparenthesized(inner.getExpression()) : tree;
  }
}
