package dev.zonelens.java.syntax;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Source texts for the tests, and ways to look at what became of them. */
final class Sources {
  private Sources() {}

  static String inMethod(String statements) {
    return "class A {\n  void f() {\n    " + statements + "\n  }\n\n  void g() {}\n}\n";
  }

  static SourceSyntax parse(String text) {
    return SourceSyntax.parse(text, null);
  }

  static BlockStmt body(String statements) {
    MemberCode code = parse(inMethod(statements)).members().get(0).code();
    return Objects.requireNonNull(code.body(), () -> code.problems().toString());
  }

  /** The problems of the file and of every body, as file offsets. */
  static List<SyntaxProblem> allProblems(SourceSyntax syntax) {
    List<SyntaxProblem> problems = new ArrayList<>(syntax.problems());
    for (Member member : syntax.members()) {
      for (SyntaxProblem problem : member.code().problems()) {
        Span span = problem.span().shift(member.span().start());
        problems.add(new SyntaxProblem(span, problem.isLimit(), problem.message()));
      }
    }
    return problems;
  }

  /** The members with no problem, as {@code Outer.Inner.name}. */
  static List<String> workingMembers(String text) {
    return parse(text).members().stream()
        .filter(member -> member.code().problems().isEmpty())
        .map(member -> qualifiedName(member, text))
        .toList();
  }

  static String qualifiedName(Member member, String text) {
    String name = member.nameSpan().in(text);
    Node owner = member.declaration().getParentNode().orElseThrow();
    for (; owner instanceof TypeDeclaration<?> type; owner = owner.getParentNode().orElseThrow()) {
      name = type.getNameAsString() + "." + name;
    }
    return name;
  }

  /** Every node of a member's declaration and body. */
  static List<Node> nodes(Member member) {
    List<Node> nodes = new ArrayList<>();
    member.declaration().walk(nodes::add);
    BlockStmt body = member.code().body();
    if (body != null) {
      body.walk(nodes::add);
    }
    return nodes;
  }

  static Span fileSpan(Member member, Node node) {
    return member.code().spanOf(node).shift(member.span().start());
  }
}
