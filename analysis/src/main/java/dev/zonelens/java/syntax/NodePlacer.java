package dev.zonelens.java.syntax;

import com.github.javaparser.Position;
import com.github.javaparser.Range;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.CharLiteralExpr;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithIdentifier;
import com.github.javaparser.ast.nodeTypes.SwitchNode;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.SwitchStmt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one pass over a fragment's new tree: it places each node, fills the holes and applies the
 * {@link TreeCorrections}.
 *
 * <p>A placed node's range has token numbers for columns, counted from the start of its member. So
 * a tree stays valid when its member moves or the comments in it change, and holds on to none of
 * JavaParser's tokens, which would double its size.
 */
final class NodePlacer {
  private final Fragment fragment;
  private final Tokens tokens;
  private final int origin;

  NodePlacer(Fragment fragment, Tokens tokens, int origin) {
    this.fragment = fragment;
    this.tokens = tokens;
    this.origin = origin;
  }

  static int firstToken(Node node) {
    return range(node).begin.column;
  }

  static int lastToken(Node node) {
    return range(node).end.column;
  }

  /** A node with no text, such as the type of an implicit lambda parameter, takes its parent's. */
  private static Range range(Node node) {
    Range range = node.getRange().orElse(null);
    return range != null ? range : range(node.getParentNode().orElseThrow());
  }

  static void place(Node node, int first, int last) {
    Position begin = new Position(1, first);
    node.setTokenRange(null);
    node.setRange(new Range(begin, first == last ? begin : new Position(1, last)));
  }

  /** Finishes a tree, and returns the node that must take its place, if any. */
  @Nullable Node finish(Node node, int depth) throws Rejection {
    Range range = node.getRange().orElse(null);
    if (range == null) {
      return null;
    }
    int first = fragment.tokenAt(range.begin.column);
    // JavaParser stretches the name in "int a[]" over the brackets.
    int last = node instanceof SimpleName ? first : fragment.tokenAt(range.end.column);
    if (depth > Limits.MAX_TREE_DEPTH) {
      throw Rejection.limit(
          first, Limits.exceeded("This code chains", Limits.MAX_TREE_DEPTH, "operations"));
    }
    place(node, first - origin, last - origin);
    restoreText(node, last);
    finishChildren(node, depth);
    if (tokens.kind(last) == '}' && isHoleOwner(node) && fragment.claimHole(tokens.partner(last))) {
      return fillHole(node, tokens.partner(last), depth);
    }
    return TreeCorrections.correct(node, origin);
  }

  /** Puts back what the input had a stand-in for, which is always the node's last token. */
  private void restoreText(Node node, int last) throws Rejection {
    if (node instanceof NodeWithIdentifier<?> named) {
      if (named.getIdentifier().equals(ParserInput.NAME)) {
        named.setIdentifier(tokens.name(last));
      }
    } else if (node instanceof StringLiteralExpr || node instanceof CharLiteralExpr) {
      ((LiteralStringValueExpr) node).setValue(Literals.respell(tokens, last));
    }
  }

  private void finishChildren(Node node, int depth) throws Rejection {
    List<Node> children = node.getChildNodes();
    if (children.isEmpty()) {
      return;
    }
    // Replacing a child reorders the list.
    for (Node child : children.toArray(new Node[children.size()])) {
      Node replacement = finish(child, depth + 1);
      if (replacement != null) {
        node.replace(child, replacement);
      }
    }
    if (node instanceof Parameter || node instanceof TypePatternExpr) {
      // JavaParser starts these after their modifiers, or inside a qualified type.
      int first = firstToken(node);
      for (Node child : children) {
        first = Math.min(first, firstToken(child));
      }
      place(node, first, lastToken(node));
    }
  }

  private static boolean isHoleOwner(Node node) {
    return node instanceof BlockStmt
        || node instanceof SwitchNode
        || node instanceof ObjectCreationExpr;
  }

  private @Nullable Node fillHole(Node owner, int brace, int depth) throws Rejection {
    if (owner instanceof BlockStmt) {
      return fragment.parseHole(Form.BLOCK, brace, origin, depth);
    }
    if (owner instanceof ObjectCreationExpr creation) {
      Node type = fragment.parseHole(Form.CLASS_BODY, brace, origin, depth);
      creation.setAnonymousClassBody(((TypeDeclaration<?>) type).getMembers());
      return null;
    }
    SwitchExpr parsed = (SwitchExpr) fragment.parseHole(Form.SWITCH_BODY, brace, origin, depth);
    if (owner instanceof SwitchStmt statement) {
      statement.setEntries(parsed.getEntries());
    } else {
      ((SwitchExpr) owner).setEntries(parsed.getEntries());
    }
    return null;
  }
}
