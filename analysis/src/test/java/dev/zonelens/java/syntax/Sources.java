package dev.zonelens.java.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.zonelens.text.Span;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Source texts for the tests, and ways to look at what became of them. */
final class Sources {
  private Sources() {}

  /** A file that uses most of the grammar of Java 17. */
  static String sample() {
    try (InputStream in = Sources.class.getResourceAsStream("Sample.java.txt")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The sample, or the java.base of the src.zip that {@code -Dsyntax.sources} names; by path. */
  static Map<String, String> corpus() throws IOException {
    String archive = System.getProperty("syntax.sources");
    if (archive == null) {
      return Map.of("Sample.java", sample());
    }
    Map<String, String> texts = new TreeMap<>();
    try (FileSystem zip = FileSystems.newFileSystem(Path.of(archive));
        Stream<Path> files = Files.walk(zip.getPath("java.base"))) {
      for (Path file : files.filter(f -> f.toString().endsWith(".java")).toList()) {
        texts.put(file.toString(), Files.readString(file));
      }
    }
    return texts;
  }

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
