package dev.zonelens.harness.rewrite;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.Tree;
import dev.zonelens.harness.javac.TypedFile;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Has a call announce itself to its callee, after the last of its operands that can have an effect.
 */
final class Announcements {
  private Announcements() {}

  /** Null if the call has no operand to follow, and stands where nothing can go before it. */
  static @Nullable Rewrite of(TypedFile file, Invocation call, String probe) {
    String signature = MethodInstrumenter.signature(file, call.callee());
    String announce = "Probes.announce(" + probe + ", \"" + signature + "\")";
    Tree operand = call.receiver(file);
    for (Tree argument : call.arguments()) {
      operand = takesItsTypeFromTheCall(argument) ? operand : argument;
    }
    if (operand != null) {
      return Nesting.passThrough(
          file, operand, call.tree(), "Probes.first(", ", " + announce + ")");
    }
    Tree parent = Nesting.parent(call.path());
    if (file.type(call.tree()).getKind() != TypeKind.VOID && !isEnumConstant(file, parent)) {
      return Nesting.passThrough(
          file, call.tree(), parent, "Probes.second(" + announce + ", ", ")");
    }
    boolean isPlainStatement =
        parent instanceof ExpressionStatementTree
            && !call.isConstructor()
            && !(call.path().getParentPath().getParentPath().getLeaf() instanceof ForLoopTree);
    return isPlainStatement
        ? Rewrite.around("{ " + announce + "; ", file.span(parent), " }")
        : null;
  }

  private static boolean takesItsTypeFromTheCall(Tree argument) {
    return switch (TypedFile.unparenthesized(argument).getKind()) {
      case NULL_LITERAL, LAMBDA_EXPRESSION, MEMBER_REFERENCE -> true;
      default -> false;
    };
  }

  private static boolean isEnumConstant(TypedFile file, Tree tree) {
    return file.element(tree) instanceof VariableElement variable
        && variable.getKind() == ElementKind.ENUM_CONSTANT;
  }
}
