package dev.zonelens.java.syntax;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.CharLiteralExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.zonelens.text.Span;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Describes a file by the kind and exact span of its operations and statements and the values of
 * its literals, once as javac parses it and once as we do. Equal spans mean equal nesting.
 */
final class JavacOracle {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private static final JavaFileManager FILES = JAVAC.getStandardFileManager(null, null, null);

  /** The interfaces of javac's trees, with the classes of JavaParser that match them. */
  private static final Map<String, String> KINDS =
      Map.ofEntries(
          Map.entry("BinaryTree", "BinaryExpr"),
          Map.entry("UnaryTree", "UnaryExpr"),
          Map.entry("AssignmentTree", "AssignExpr"),
          Map.entry("CompoundAssignmentTree", "AssignExpr"),
          Map.entry("ConditionalExpressionTree", "ConditionalExpr"),
          Map.entry("TypeCastTree", "CastExpr"),
          Map.entry("InstanceOfTree", "InstanceOfExpr"),
          Map.entry("ArrayAccessTree", "ArrayAccessExpr"),
          Map.entry("MethodInvocationTree", "MethodCallExpr"),
          Map.entry("LambdaExpressionTree", "LambdaExpr"),
          Map.entry("MemberReferenceTree", "MethodReferenceExpr"),
          Map.entry("SwitchExpressionTree", "SwitchExpr"),
          Map.entry("SwitchTree", "SwitchStmt"),
          Map.entry("IfTree", "IfStmt"),
          Map.entry("ForLoopTree", "ForStmt"),
          Map.entry("EnhancedForLoopTree", "ForEachStmt"),
          Map.entry("WhileLoopTree", "WhileStmt"),
          Map.entry("DoWhileLoopTree", "DoStmt"),
          Map.entry("TryTree", "TryStmt"),
          Map.entry("CatchTree", "CatchClause"),
          Map.entry("ReturnTree", "ReturnStmt"),
          Map.entry("YieldTree", "YieldStmt"),
          Map.entry("BreakTree", "BreakStmt"),
          Map.entry("ContinueTree", "ContinueStmt"),
          Map.entry("ThrowTree", "ThrowStmt"),
          Map.entry("AssertTree", "AssertStmt"),
          Map.entry("LabeledStatementTree", "LabeledStmt"),
          Map.entry("SynchronizedTree", "SynchronizedStmt"));

  private JavacOracle() {}

  /** What only one of the two parsers sees; empty if javac finds a syntax error. */
  static Optional<List<String>> differences(String text, SourceSyntax syntax) {
    Set<String> ours = ours(syntax);
    return javacs(text)
        .map(
            javacs ->
                Stream.concat(only("ours", ours, javacs), only("javac's", javacs, ours)).toList());
  }

  private static Stream<String> only(String owner, Set<String> shape, Set<String> other) {
    return shape.stream().filter(part -> !other.contains(part)).map(part -> owner + " " + part);
  }

  private static Set<String> ours(SourceSyntax syntax) {
    Set<String> shape = new TreeSet<>();
    for (Member member : syntax.members()) {
      for (Node node : Sources.nodes(member)) {
        String kind = kindOf(node);
        if (kind != null && !isInAnnotation(node)) {
          Span span = Sources.fileSpan(member, node);
          shape.add(span.start() + "-" + span.end() + " " + kind);
        }
      }
    }
    return shape;
  }

  private static String kindOf(Node node) {
    if (node instanceof StringLiteralExpr literal) {
      return "=" + literal.asString();
    }
    if (node instanceof CharLiteralExpr literal) {
      return "=" + literal.asChar();
    }
    String kind = node.getClass().getSimpleName();
    return KINDS.containsValue(kind) && !isNegation(node) ? kind : null;
  }

  private static boolean isNegation(Node node) {
    return node instanceof UnaryExpr unary && unary.getOperator().asString().equals("-");
  }

  private static boolean isInAnnotation(Node node) {
    return node instanceof AnnotationExpr
        || node.getParentNode().map(JavacOracle::isInAnnotation).orElse(false);
  }

  private static Optional<Set<String>> javacs(String text) {
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///A.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
          }
        };
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<String> options = List.of("-proc:none", "-XDallowStringFolding=false");
    JavacTask task =
        (JavacTask) JAVAC.getTask(null, FILES, diagnostics, options, null, List.of(file));
    CompilationUnitTree unit;
    try {
      unit = task.parse().iterator().next();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (diagnostics.getDiagnostics().stream().anyMatch(d -> d.getKind() == Diagnostic.Kind.ERROR)) {
      return Optional.empty();
    }
    SourcePositions positions = Trees.instance(task).getSourcePositions();
    Set<String> shape = new TreeSet<>();
    new TreeScanner<Void, Void>() {
      @Override
      public Void scan(Tree tree, Void unused) {
        if (tree == null || tree instanceof AnnotationTree) {
          return null;
        }
        String kind = kindOf(tree);
        long end = positions.getEndPosition(unit, tree);
        long start = positions.getStartPosition(unit, tree);
        // The arm of a switch expression has a yield that is not in the text.
        if (kind != null && (!kind.equals("YieldStmt") || text.startsWith("yield", (int) start))) {
          shape.add(start + "-" + end + " " + kind);
        }
        return super.scan(tree, null);
      }
    }.scan(unit, null);
    return Optional.of(shape);
  }

  private static String kindOf(Tree tree) {
    if (tree instanceof LiteralTree literal) {
      Object value = literal.getValue();
      return value instanceof String || value instanceof Character ? "=" + value : null;
    }
    // javac folds a minus into some numbers, and takes this(...) and super(...) for calls.
    boolean isExempt =
        tree.getKind() == Tree.Kind.UNARY_MINUS
            || (tree instanceof MethodInvocationTree call
                && call.getMethodSelect().toString().matches("(?s)(.*\\.)?(this|super)"));
    return isExempt ? null : KINDS.get(tree.getKind().asInterface().getSimpleName());
  }
}
