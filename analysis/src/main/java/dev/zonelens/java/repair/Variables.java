package dev.zonelens.java.repair;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.zonelens.java.edit.CodeMember;
import dev.zonelens.java.edit.Expressions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/**
 * The declarations and writes of a member's variables, and its expressions as sums. It goes by
 * names and source order, which is enough for a guess that an analysis then tests.
 */
final class Variables {
  /** How many definitions are followed: {@code last = n - 1}, {@code n = a.length}. */
  private static final int MAX_DEPTH = 4;

  private static final Set<String> MEASURES = Set.of("length", "size");

  private final CodeMember member;
  private final Map<String, List<Node>> writes = new HashMap<>();

  Variables(CodeMember member) {
    this.member = member;
    for (Node node : member.all(Node.class)) {
      Optional<String> name =
          node instanceof VariableDeclarator declared
              ? declared.getInitializer().map(value -> declared.getNameAsString())
              : Expressions.target(node).flatMap(Expressions::variable);
      name.ifPresent(
          written -> writes.computeIfAbsent(written, key -> new ArrayList<>()).add(node));
    }
  }

  /** The writes of a variable within some code. */
  List<Node> writesIn(Node code, String name) {
    return writes.getOrDefault(name, List.of()).stream().filter(code::isAncestorOf).toList();
  }

  /** The value that the last write before some code assigns. */
  Optional<Expression> valueBefore(Node code, String name) {
    int start = member.span(code).start();
    return writes.getOrDefault(name, List.of()).stream()
        .filter(write -> member.span(write).end() <= start)
        .reduce((earlier, later) -> later)
        .flatMap(Expressions::assigned);
  }

  /** The value of a variable that is written once, before this use. */
  Optional<Expression> definition(Expression use) {
    return Expressions.variable(use)
        .filter(name -> writes.getOrDefault(name, List.of()).size() == 1)
        .flatMap(name -> valueBefore(use, name));
  }

  /** The declared type of a variable or of an array variable's element, as written; else empty. */
  String typeOf(Expression expression) {
    if (Expressions.bare(expression) instanceof ArrayAccessExpr element) {
      String array = typeOf(element.getName());
      return array.endsWith("[]") ? array.substring(0, array.length() - 2) : "";
    }
    return Expressions.variable(expression).map(this::typeOf).orElse("");
  }

  String typeOf(String name) {
    Set<String> types = member.declaredTypes(name);
    return types.size() == 1 ? types.iterator().next() : "";
  }

  /** An expression as a sum, in which a variable that is written once stands for its value. */
  Sum sum(Expression expression) {
    return sum(expression, MAX_DEPTH);
  }

  /** An expression as a sum of the terms that it spells out. */
  Sum plainSum(Expression expression) {
    return sum(expression, 0);
  }

  /** The length or size of an array, a text or a collection. */
  Sum length(Expression container) {
    return length(container, MAX_DEPTH);
  }

  /** The size with which an array variable was created. */
  Optional<Expression> createdSize(Expression array) {
    return definition(array)
        .flatMap(Expression::toArrayCreationExpr)
        .flatMap(creation -> creation.getLevels().get(0).getDimension());
  }

  /** The array, text or collection whose length or size an expression is. */
  static Optional<Expression> measured(Expression expression) {
    Expression bare = Expressions.bare(expression);
    if (bare instanceof FieldAccessExpr field
        && field.getNameAsString().equals("length")
        && !field.getScope().isThisExpr()) {
      return Optional.of(field.getScope());
    }
    return bare instanceof MethodCallExpr call
            && call.getArguments().isEmpty()
            && MEASURES.contains(call.getNameAsString())
        ? call.getScope()
        : Optional.empty();
  }

  /** Text that is the same for two spellings of one expression. */
  static String key(Expression expression) {
    return Expressions.variable(expression)
        .orElseGet(() -> Expressions.bare(expression).toString());
  }

  private Sum length(Expression container, int depth) {
    return createdSize(container)
        .filter(size -> depth > 0)
        .map(size -> sum(size, depth - 1))
        .orElse(Sum.of("|" + key(container) + "|"));
  }

  private Sum sum(Expression expression, int depth) {
    Expression bare = Expressions.bare(expression);
    OptionalLong literal = Expressions.literal(bare);
    if (literal.isPresent()) {
      return Sum.of(literal.getAsLong());
    } else if (bare instanceof BinaryExpr binary
        && (binary.getOperator() == BinaryExpr.Operator.PLUS
            || binary.getOperator() == BinaryExpr.Operator.MINUS)) {
      long sign = binary.getOperator() == BinaryExpr.Operator.PLUS ? 1 : -1;
      return sum(binary.getLeft(), depth).plus(sign, sum(binary.getRight(), depth));
    } else if (bare instanceof UnaryExpr unary && Expressions.target(unary).isPresent()) {
      return sum(unary.getExpression(), depth).plus(unary.isPrefix() ? step(unary) : 0);
    }
    return measured(bare)
        .map(container -> length(container, depth))
        .or(
            () ->
                definition(bare)
                    .filter(value -> depth > 0 && isArithmetic(value))
                    .map(value -> sum(value, depth - 1)))
        .orElse(Sum.of(key(bare)));
  }

  private static boolean isArithmetic(Expression value) {
    return Expressions.bare(value).isBinaryExpr()
        || Expressions.variable(value).isPresent()
        || Expressions.literal(value).isPresent()
        || measured(value).isPresent();
  }

  /** What a write adds to its variable; 0 if that is not a constant. */
  long step(Node write) {
    if (write instanceof UnaryExpr unary) {
      return unary.getOperator().asString().equals("++") ? 1 : -1;
    }
    if (!(write instanceof AssignExpr assignment)) {
      return 0;
    }
    Sum value = plainSum(assignment.getValue());
    return switch (assignment.getOperator()) {
      case PLUS -> value.value().orElse(0);
      case MINUS -> -value.value().orElse(0);
      case ASSIGN -> value.minus(plainSum(assignment.getTarget())).value().orElse(0);
      default -> 0;
    };
  }
}
