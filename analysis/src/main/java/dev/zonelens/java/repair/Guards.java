package dev.zonelens.java.repair;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithArguments;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.zonelens.java.edit.Expressions;
import dev.zonelens.java.edit.Flow;
import dev.zonelens.java.edit.Proposal;
import dev.zonelens.report.CheckKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Guards for an empty collection, a zero divisor and a -1. Each tests for a case in which the
 * statement would fail, just before it. What is to happen then is for the user to choose.
 */
final class Guards {
  private static final Set<String> NUMBERS =
      Set.of("int", "long", "short", "byte", "double", "float");

  /**
   * A case that fails.
   *
   * @param state what is wrong with the subject, such as {@code is empty}
   */
  private record Case(String condition, String subject, String state) {}

  private final Fault fault;
  private final Variables variables;

  private Guards(Fault fault) {
    this.fault = fault;
    this.variables = fault.variables();
  }

  /** For each case that may be the fault, the most specific first, the ways to guard against it. */
  static List<List<Guess>> of(Fault fault) {
    Guards guards = new Guards(fault);
    return Flow.statementThatEvaluates(fault.node()).stream()
        .flatMap(
            statement ->
                guards.cases(statement).stream()
                    .distinct()
                    .map(bad -> guards.against(bad, statement)))
        .toList();
  }

  private List<Case> cases(Statement statement) {
    Expression node = fault.node();
    List<Case> cases = new ArrayList<>();
    Optional<Access> access = Access.of(node).filter(a -> isKnownBefore(a.container(), statement));
    List<Expression> operands =
        operands(node).stream()
            .map(Expressions::bare)
            .filter(e -> isKnownBefore(e, statement))
            .toList();
    switch (fault.check().kind()) {
      case DIVISION, ARGUMENT -> operands.forEach(operand -> cases.add(zero(operand)));
      case PRECONDITION -> operands.forEach(operand -> cases.addAll(ofArgument(operand)));
      case ARRAY_INDEX, STRING_INDEX, LIST_INDEX, RANGE, ARRAY_SIZE -> {
        access.flatMap(a -> tooShort(a, statement)).ifPresent(cases::add);
        if (node instanceof MethodCallExpr call
            && access.isEmpty()
            && fault.check().kind() != CheckKind.RANGE) {
          call.getScope()
              .filter(scope -> isKnownBefore(scope, statement) && failsIfEmpty(call, scope))
              .ifPresent(scope -> cases.add(empty(scope, fault.lengthOf(scope))));
        }
        operands.forEach(operand -> negative(operand).ifPresent(cases::add));
        if (node instanceof MethodCallExpr call
            && call.getNameAsString().startsWith("sub")
            && operands.size() == 2) {
          String start = fault.operand(operands.get(0));
          cases.add(
              new Case(
                  fault.operand(operands.get(1)) + " < " + start,
                  fault.text(operands.get(1)),
                  "is below " + start));
        }
        access
            .filter(a -> isKnownBefore(a.index(), statement))
            .map(this::outside)
            .ifPresent(cases::add);
      }
    }
    return cases;
  }

  /**
   * As do {@code stack.pop()}, {@code s.substring(1)} and {@code text.setLength(text.length() -
   * 1)}.
   */
  private boolean failsIfEmpty(MethodCallExpr call, Expression receiver) {
    return call.getArguments().isEmpty()
        || call.getArguments().stream()
            .map(variables::sum)
            .anyMatch(
                position ->
                    position.value().orElse(0) > 0
                        || position.minus(variables.length(receiver)).value().orElse(0) < 0);
  }

  /** The operands that the check may be about. */
  private List<Expression> operands(Expression node) {
    if (node instanceof BinaryExpr division) {
      return List.of(division.getRight());
    } else if (node instanceof AssignExpr division) {
      return List.of(division.getValue());
    } else if (node instanceof ArrayCreationExpr creation) {
      return creation.getLevels().stream().flatMap(level -> level.getDimension().stream()).toList();
    } else if (node instanceof NodeWithArguments<?> call && Access.of(node).isEmpty()) {
      List<Expression> arguments = call.getArguments();
      return fault.check().kind() == CheckKind.DIVISION
          ? arguments.stream().skip(1).toList()
          : arguments;
    }
    return Access.of(node).stream().map(Access::index).toList();
  }

  private List<Case> ofArgument(Expression argument) {
    String type = variables.typeOf(argument);
    if (type.endsWith("[]")) {
      return List.of(empty(argument, fault.text(argument) + ".length"));
    } else if (type.equals("String")
        || type.matches("\\w*(List|Set|Deque|Queue|Collection|Stack)<.*")) {
      return List.of(empty(argument, fault.text(argument) + ".size()"));
    }
    return NUMBERS.contains(type) || Variables.measured(argument).isPresent()
        ? List.of(zero(argument), equal(argument, -1))
        : List.of();
  }

  private Case zero(Expression value) {
    return Variables.measured(value)
        .map(container -> empty(container, fault.text(value)))
        .orElse(equal(value, 0));
  }

  private Case equal(Expression value, int number) {
    return new Case(fault.operand(value) + " == " + number, fault.text(value), "is " + number);
  }

  private Case empty(Expression container, String length) {
    boolean canSay = length.endsWith("size()") || variables.typeOf(container).equals("String");
    return new Case(
        canSay ? fault.text(container) + ".isEmpty()" : length + " == 0",
        fault.text(container),
        "is empty");
  }

  /** For {@code f[1]} and {@code f[2]} in a row, one guard serves both. */
  private Optional<Case> tooShort(Access access, Statement statement) {
    OptionalLong own = needed(access);
    if (own.isEmpty()) {
      return Optional.empty();
    }
    long needed =
        Stream.concat(
                Stream.of(statement),
                Statements.following(statement).filter(next -> !Flow.mayJump(statement)))
            .takeWhile(
                next ->
                    Expressions.names(access.container()).stream()
                        .allMatch(name -> variables.writesIn(next, name).isEmpty()))
            .flatMap(
                next ->
                    Access.in(next).stream()
                        .filter(other -> Flow.alwaysEvaluates(next, other.node())))
            .filter(
                other ->
                    access.sharesContainer(other) && fault.check().kind() != CheckKind.LIST_INDEX)
            .flatMapToLong(other -> needed(other).stream())
            .reduce(own.getAsLong(), Math::max);
    String length = fault.lengthOf(access.container());
    return Optional.of(
        needed == 1
            ? empty(access.container(), length)
            : new Case(length + " < " + needed, length, "is below " + needed));
  }

  /** The length that an access at a fixed distance from either end needs. */
  private OptionalLong needed(Access access) {
    Sum index = variables.sum(access.index());
    return LongStream.concat(
            index.value().stream().map(position -> position + 1),
            variables.length(access.container()).minus(index).value().stream())
        .filter(length -> length > 0)
        .findFirst();
  }

  private Optional<Case> negative(Expression position) {
    if (position instanceof BinaryExpr difference
        && difference.getOperator() == BinaryExpr.Operator.MINUS
        && Expressions.literal(difference.getRight()).equals(OptionalLong.of(1))
        && Variables.measured(difference.getLeft()).isPresent()) {
      return Optional.of(zero(difference.getLeft()));
    }
    return Expressions.literal(position).isPresent()
        ? Optional.empty()
        : Optional.of(
            new Case(fault.operand(position) + " < 0", fault.text(position), "is negative"));
  }

  private Case outside(Access access) {
    String index = fault.operand(access.index());
    return new Case(
        index + " < 0 || " + index + " >= " + fault.lengthOf(access.container()),
        fault.text(access.index()),
        "is out of range");
  }

  /** Whether an expression can be evaluated before its statement, to the same value. */
  private boolean isKnownBefore(Expression expression, Statement statement) {
    int start = fault.member().span(expression).start();
    return Fault.isRepeatable(expression)
        && Expressions.names(expression).stream()
            .flatMap(name -> variables.writesIn(statement, name).stream())
            .allMatch(write -> !Flow.isLoop(statement) && fault.member().span(write).end() > start);
  }

  private List<Guess> against(Case bad, Statement statement) {
    Map<String, String> answers = new LinkedHashMap<>();
    if (fault.loops().stream()
        .findFirst()
        .filter(loop -> advancesItself(loop, statement))
        .isPresent()) {
      answers.put("Skip this pass", "continue;");
    }
    neutralResult(statement)
        .ifPresent(
            value -> answers.put(("Return " + value).strip(), ("return " + value).strip() + ";"));
    String message = Statements.literal(bad.subject() + " " + bad.state());
    answers.put("Throw", "throw new IllegalArgumentException(" + message + ");");
    List<Guess> guesses = new ArrayList<>();
    answers.forEach(
        (title, answer) ->
            Statements.before(fault.member(), statement, Statements.branch(bad.condition(), answer))
                .map(
                    edits ->
                        new Proposal(
                            "%s if '%s' %s"
                                .formatted(title, Proposal.excerpt(bad.subject()), bad.state()),
                            edits,
                            false))
                .ifPresent(proposal -> guesses.add(new Guess(proposal, Guess.Test.NO_FAULT))));
    return guesses;
  }

  /** Whether {@code continue} before a statement cannot leave the loop where it is for ever. */
  private static boolean advancesItself(Statement loop, Statement statement) {
    return loop.isAncestorOf(statement)
        && !isInSwitchExpression(statement)
        && (loop instanceof ForEachStmt
            || (loop instanceof ForStmt counted && counted.getUpdate().isNonEmpty())
            || Flow.conditionOf(loop)
                .flatMap(test -> test.findFirst(AssignExpr.class))
                .isPresent());
  }

  /** What the method may return for "nothing": empty text for {@code void}. */
  private Optional<String> neutralResult(Statement statement) {
    List<Node> around = Flow.around(statement);
    if (!(fault.member().declaration() instanceof MethodDeclaration method)
        || around.isEmpty()
        || around.get(around.size() - 1).hasParentNode()
        || isInSwitchExpression(statement)) {
      return Optional.empty();
    }
    String type = method.getTypeAsString();
    return Optional.ofNullable(
        switch (type.replaceFirst("<.*>$", "")) {
          case "void" -> "";
          case "boolean" -> "false";
          case "String" -> "\"\"";
          case "Optional" -> "Optional.empty()";
          case "OptionalInt", "OptionalLong", "OptionalDouble" -> type + ".empty()";
          case "int[]", "long[]", "byte[]", "char[]", "double[]", "String[]" ->
              "new " + type.replace("[]", "[0]");
          default -> NUMBERS.contains(type) ? "0" : null;
        });
  }

  private static boolean isInSwitchExpression(Statement statement) {
    return Flow.around(statement).stream().anyMatch(SwitchExpr.class::isInstance);
  }
}
