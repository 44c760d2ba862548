package dev.zonelens.java.edit;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import dev.zonelens.java.syntax.Member;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The syntax tree of a member, at its place in a file. */
public final class CodeMember {
  /** A statement that ends by writing one variable. */
  public record Assignment(Span statement, Span target) {}

  private final CodeFile file;
  private final Member member;
  private final @Nullable BlockStmt body;

  CodeMember(CodeFile file, Member member) {
    this.file = file;
    this.member = member;
    this.body = member.code().body();
  }

  public CodeFile file() {
    return file;
  }

  /** Its simple name. */
  public String name() {
    return member.nameSpan().in(file.source().text());
  }

  public BodyDeclaration<?> declaration() {
    return member.declaration();
  }

  /** Empty if it has no block, or the block does not parse. */
  public Optional<BlockStmt> body() {
    return Optional.ofNullable(body);
  }

  public Span span() {
    return member.span();
  }

  public Span span(Node node) {
    return member.code().spanOf(node).shift(member.span().start());
  }

  public String text(Node node) {
    return span(node).in(file.source().text());
  }

  /** The nodes of a type, in the header and then in the body; an outer one before those in it. */
  public <N extends Node> List<N> all(Class<N> type) {
    List<N> nodes = new ArrayList<>(declaration().findAll(type));
    body().ifPresent(block -> nodes.addAll(block.findAll(type)));
    return nodes;
  }

  /** The outermost expression with just this span. */
  public Optional<Expression> expressionAt(Span span) {
    return all(Expression.class).stream().filter(node -> span(node).equals(span)).findFirst();
  }

  public List<LoopOutline> loops() {
    return LoopWalk.outlines(
        this, body == null ? List.of(declaration()) : List.of(declaration(), body));
  }

  /** Its assignments, but for those whose value is there to read, such as {@code n = 0}. */
  public List<Assignment> assignments() {
    List<Assignment> found = new ArrayList<>();
    for (ExpressionStmt statement : all(ExpressionStmt.class)) {
      Expression expression = statement.getExpression();
      Optional<? extends Node> target = Expressions.target(expression);
      Optional<Expression> value = Expressions.assigned(expression);
      if (expression instanceof VariableDeclarationExpr declaration
          && declaration.getVariables().size() == 1) {
        value = declaration.getVariable(0).getInitializer();
        target = value.map(initial -> declaration.getVariable(0).getName());
      }
      if (value.filter(Expressions::isNumeral).isEmpty() && text(statement).endsWith(";")) {
        target.ifPresent(written -> found.add(new Assignment(span(statement), span(written))));
      }
    }
    return found;
  }

  /** Whether each pass of a loop evaluates the expression with this span. */
  public boolean isInEveryPass(LoopOutline loop, Span expression) {
    return loop.whole().contains(expression)
        && expressionAt(expression).stream()
            .anyMatch(
                node ->
                    Flow.around(node).stream()
                        .filter(outer -> Flow.isLoop(outer) && span(outer).equals(loop.whole()))
                        .anyMatch(
                            outer -> Flow.alwaysEvaluates(Flow.bodyOf((Statement) outer), node)));
  }

  /** The types, as written, of the variables with a name: the member's own, or else its class's. */
  public Set<String> declaredTypes(String name) {
    Set<String> own = declaredTypes(all(Node.class).stream(), name);
    return own.isEmpty() ? fieldTypes(name) : own;
  }

  /** The names of its parameters and local variables. */
  public Set<String> variables() {
    return all(Node.class).stream()
        .filter(
            node ->
                node instanceof Parameter
                    || node instanceof VariableDeclarator
                    || node instanceof TypePatternExpr)
        .map(node -> ((NodeWithSimpleName<?>) node).getNameAsString())
        .collect(Collectors.toSet());
  }

  /** The type of the field with a name, if the member's own class declares one. */
  public Set<String> fieldTypes(String name) {
    Stream<Node> fields =
        declaration().getParentNode().stream()
            .flatMap(owner -> owner.getChildNodes().stream())
            .flatMap(
                node ->
                    node instanceof FieldDeclaration field
                        ? field.getVariables().stream()
                        : Stream.of(node));
    return declaredTypes(fields, name);
  }

  private static Set<String> declaredTypes(Stream<Node> nodes, String name) {
    Set<String> types = new HashSet<>();
    nodes.forEach(
        node -> {
          if (node instanceof Parameter parameter && parameter.getNameAsString().equals(name)) {
            types.add(parameter.getTypeAsString() + (parameter.isVarArgs() ? "[]" : ""));
          } else if (node instanceof VariableDeclarator declared
              && declared.getNameAsString().equals(name)) {
            types.add(declared.getTypeAsString());
          }
        });
    return types;
  }

  /** Whether execution gets to an offset only by completing the expression with this span. */
  public boolean isOnlyReachedThrough(int offset, Span expression) {
    return expressionAt(expression).stream()
        .flatMap(node -> Flow.statementThatEvaluates(node).stream())
        .filter(statement -> span(statement).end() <= offset)
        .anyMatch(
            statement ->
                statement.getParentNode().orElse(null) instanceof BlockStmt block
                    && span(block).contains(offset));
  }

  /**
   * Whether the line with this offset ends in an unfinished statement, such as {@code if (n == 0)},
   * which has captured the next line, although that is not indented as a part of it.
   */
  public boolean capturesNextLine(int offset) {
    Span line = file.source().lineSpan(file.source().line(offset));
    Node next =
        all(Node.class).stream()
            .filter(
                node ->
                    (node instanceof Statement || node instanceof Expression)
                        && span(node).start() > line.end())
            .min(Comparator.comparingInt(node -> span(node).start()))
            .orElse(null);
    if (next == null || next instanceof BlockStmt || !file.startsLine(span(next).start())) {
      return false;
    }
    int indentation = file.indentation(span(next).start()).length();
    return Flow.around(next).stream()
        .takeWhile(outer -> !(outer instanceof BlockStmt || outer instanceof SwitchEntry))
        .anyMatch(
            outer ->
                span(outer).start() <= line.end()
                    && indentation <= file.indentation(span(outer).start()).length());
  }
}
