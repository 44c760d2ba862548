package dev.zonelens.java.repair;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.zonelens.java.edit.CodeFile;
import dev.zonelens.java.edit.CodeMember;
import dev.zonelens.java.edit.Edit;
import dev.zonelens.java.edit.Expressions;
import dev.zonelens.java.edit.Proposal;
import dev.zonelens.report.Precondition;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes a method's preconditions as guards at its start. */
public final class PreconditionGuards {
  private static final Map<String, String> OPPOSITES =
      Map.of("<", ">=", "<=", ">", ">", "<=", ">=", "<", "==", "!=", "!=", "==");

  private PreconditionGuards() {}

  /**
   * The guards for the member at an offset, unless it has them.
   *
   * @param hasIndexChecks whether the JDK has {@code Objects.checkIndex}, which came with Java 9
   */
  public static Optional<Proposal> of(
      CodeFile file, int offset, List<Precondition> requires, boolean hasIndexChecks) {
    CodeMember member = file.memberAt(offset).orElse(null);
    BlockStmt body = member == null ? null : member.body().orElse(null);
    if (member == null || body == null) {
      return Optional.empty();
    }
    Variables variables = new Variables(member);
    IndexChecks checks =
        new IndexChecks(
            requires,
            term ->
                hasIndexChecks
                    && !variables.typeOf(term.replace("this.", "")).equalsIgnoreCase("long"));
    String code = member.text(body);
    Imports.Use objects = Imports.of(file, "java.util.Objects", "");
    List<String> lines = new ArrayList<>();
    checks.calls().stream()
        .filter(call -> !code.contains(call))
        .forEach(call -> lines.add(objects.name() + "." + call + ";"));
    List<Edit> edits = new ArrayList<>(lines.isEmpty() ? List.of() : objects.edits());
    for (Precondition precondition : requires) {
      String broken = negation(precondition.java());
      if (!checks.cover(precondition) && !code.contains("if (" + broken + ")")) {
        String message = Statements.literal("Requires " + ascii(precondition.text()));
        lines.addAll(
            Statements.branch(broken, "throw new IllegalArgumentException(" + message + ");"));
      }
    }
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    int after =
        body.getStatements().stream()
            .filter(Statement::isExplicitConstructorInvocationStmt)
            .mapToInt(call -> member.span(call).end())
            .findFirst()
            .orElse(member.span(body).start() + 1);
    edits.add(
        file.insertAfter(
            after, lines, file.indentation(member.span().start()) + file.indentStep()));
    String text = requires.stream().map(Precondition::text).collect(Collectors.joining(", "));
    return Optional.of(
        new Proposal("Guard the precondition: " + Proposal.excerpt(text), edits, false));
  }

  /** A source file may be in an encoding that has no such signs. */
  private static String ascii(String text) {
    return text.replace("≤", "<=").replace("≥", ">=").replace("≠", "!=").replace("≡", "==");
  }

  /** The opposite of a condition, with the negation moved inwards. */
  private static String negation(String condition) {
    String prefix = "class C { boolean b = ";
    return new CodeFile(prefix + condition + "; }", null)
        .memberAt(prefix.length())
        .flatMap(
            field ->
                field
                    .expressionAt(new Span(0, condition.length()).shift(prefix.length()))
                    .map(node -> negation(field, node)))
        .orElse("!(" + condition + ")");
  }

  private static String negation(CodeMember source, Expression condition) {
    Expression bare = Expressions.bare(condition);
    if (bare instanceof UnaryExpr not
        && not.getOperator() == UnaryExpr.Operator.LOGICAL_COMPLEMENT) {
      return source.text(not.getExpression());
    } else if (!(bare instanceof BinaryExpr binary)) {
      return Expressions.isTight(bare) && !bare.isInstanceOfExpr()
          ? "!" + source.text(bare)
          : "!(" + source.text(bare) + ")";
    } else if (OPPOSITES.containsKey(binary.getOperator().asString())) {
      String opposite = Objects.requireNonNull(OPPOSITES.get(binary.getOperator().asString()));
      String left = source.text(binary.getLeft());
      String right = source.text(binary.getRight());
      // "0 <= i" starts a chain well, but its opposite reads better as "i < 0".
      return Expressions.literal(binary.getLeft()).isPresent()
          ? right
              + " "
              + (opposite.contains("<") ? opposite.replace('<', '>') : opposite.replace('>', '<'))
              + " "
              + left
          : left + " " + opposite + " " + right;
    } else if (binary.getOperator() == BinaryExpr.Operator.AND) {
      return Expressions.operands(binary, BinaryExpr.Operator.AND).stream()
          .map(part -> negation(source, part))
          .collect(Collectors.joining(" || "));
    } else if (binary.getOperator() == BinaryExpr.Operator.OR) {
      return Expressions.operands(binary, BinaryExpr.Operator.OR).stream()
          .map(
              part ->
                  Expressions.operands(part, BinaryExpr.Operator.AND).size() > 1
                      ? "(" + negation(source, part) + ")"
                      : negation(source, part))
          .collect(Collectors.joining(" && "));
    }
    return "!(" + source.text(bare) + ")";
  }
}
