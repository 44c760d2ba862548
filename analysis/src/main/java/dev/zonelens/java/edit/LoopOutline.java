package dev.zonelens.java.edit;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.zonelens.text.Span;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Where a loop lies, and the parts that names play in it. A field counts by its simple name.
 *
 * @param header from its keyword to its body
 * @param bodyStart just past the brace that opens the body, or else the end of the header
 * @param followed the names in it, but for those that are not worth the cost of following
 * @param written those that it assigns, and the receivers of the calls that it makes for effect
 * @param tested those in its condition and, for a {@code for}, in what comes before that
 * @param indexes those in its indexes and divisors, and in the arguments of its calls
 * @param indexed the arrays that it indexes, and the receivers of its calls
 */
public record LoopOutline(
    Span header,
    Span whole,
    int bodyStart,
    boolean hasBraces,
    Set<String> followed,
    Set<String> written,
    Set<String> tested,
    Set<String> indexes,
    Set<String> indexed) {

  /** From this depth on, each loop whose results are followed multiplies the cost of its nest. */
  private static final int DEEP = 3;

  static LoopOutline of(CodeMember member, Statement loop) {
    Statement body = Flow.bodyOf(loop);
    Span whole = member.span(loop);
    int bodyAt = member.span(body).start();
    String header =
        new Span(whole.start(), bodyAt).in(member.file().source().text()).stripTrailing();
    int headerEnd = whole.start() + header.length();
    LoopOutline outline =
        new LoopOutline(
            new Span(whole.start(), headerEnd),
            whole,
            body instanceof BlockStmt ? bodyAt + 1 : headerEnd,
            body instanceof BlockStmt,
            Expressions.names(loop),
            new HashSet<>(),
            new HashSet<>(),
            new HashSet<>(),
            new HashSet<>());
    Flow.conditionOf(loop).map(Expressions::names).ifPresent(outline.tested::addAll);
    loop.ifForStmt(
        counted ->
            counted
                .getInitialization()
                .forEach(start -> outline.tested.addAll(Expressions.names(start))));
    loop.walk(outline::add);
    Set<String> passing = passing(loop);
    passing.removeAll(outline.tested);
    outline.followed.removeAll(passing);
    return outline;
  }

  /** The counters of the loops in one, and the data that deep loops of its nest work out. */
  private static Set<String> passing(Statement loop) {
    Set<String> names = new HashSet<>();
    for (ForStmt inner : Flow.bodyOf(loop).findAll(ForStmt.class)) {
      inner.getInitialization().forEach(start -> writtenBy(start).ifPresent(names::add));
    }
    Node nest =
        Flow.around(loop).stream().filter(Flow::isLoop).reduce(loop, (inner, outer) -> outer);
    Set<String> indexes = new HashSet<>();
    loop.walk(
        ArrayAccessExpr.class, access -> indexes.addAll(Expressions.names(access.getIndex())));
    nest.walk(
        node ->
            writtenBy(node)
                .filter(
                    name ->
                        !indexes.contains(name)
                            && Flow.around(node).stream().filter(Flow::isLoop).count() >= DEEP)
                .ifPresent(names::add));
    return names;
  }

  private static Optional<String> writtenBy(Node node) {
    return Expressions.target(node).flatMap(LoopOutline::lastName);
  }

  private void add(Node node) {
    writtenBy(node).ifPresent(written::add);
    if (node instanceof VariableDeclarator declared) {
      written.add(declared.getNameAsString());
    } else if (node instanceof ArrayAccessExpr access) {
      indexes.addAll(Expressions.names(access.getIndex()));
      lastName(access.getName()).ifPresent(indexed::add);
    } else if (node instanceof BinaryExpr binary
        && (binary.getOperator() == BinaryExpr.Operator.DIVIDE
            || binary.getOperator() == BinaryExpr.Operator.REMAINDER)) {
      indexes.addAll(Expressions.names(binary.getRight()));
    } else if (node instanceof MethodCallExpr call) {
      call.getArguments().forEach(argument -> indexes.addAll(Expressions.names(argument)));
      Optional<String> receiver = call.getScope().flatMap(LoopOutline::lastName);
      receiver.ifPresent(indexed::add);
      if (call.getParentNode().orElse(null) instanceof ExpressionStmt) {
        receiver.ifPresent(written::add);
      }
    }
  }

  private static Optional<String> lastName(Expression expression) {
    return Expressions.bare(expression) instanceof FieldAccessExpr field
        ? Optional.of(field.getNameAsString())
        : Expressions.variable(expression);
  }
}
