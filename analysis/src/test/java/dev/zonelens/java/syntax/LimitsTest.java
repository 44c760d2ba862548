package dev.zonelens.java.syntax;

import static dev.zonelens.java.syntax.Sources.inMethod;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Large code parses, and code past a limit says so and costs only its own member. */
class LimitsTest {
  private static final long STACK_BYTES = 256L << 20;

  static Stream<Named<String>> withinLimits() {
    return Stream.of(
        named("sum", "x = 1" + " + a[i]".repeat(20_000) + ";"),
        named("else if", "if (x == 1) g(); else ".repeat(5_000) + "g();"),
        named("calls", "b" + ".add(1)".repeat(5_000) + ";"),
        named("conditionals", "x = " + "a ? 1 : ".repeat(5_000) + "0;"),
        named("table", "int[] a = {" + "-1, ".repeat(50_000) + "};"),
        named("parentheses", "x = " + nest("(", "1", ")", 400) + ";"),
        named("lambdas", nest("f(() -> {", "", "});", 200)),
        named("expression lambdas", nest("f(x -> ", "x", ")", 200) + ";"),
        named("anonymous classes", nest("new A() { void f() {", "", "} };", 200)),
        named("local classes", nest("class B { void f() {", "", "} }", 200)),
        named("switches", "x = " + nest("switch (x) { default -> ", "1", "; }", 200) + ";"),
        named("arrays", "x = " + nest("new Object[] {", "1", "}", 200) + ";"),
        named("finally", nest("try {} finally {", "", "}", 200)));
  }

  static Stream<Named<String>> pastLimits() {
    return Stream.of(
        named("parentheses", "x = " + nest("(", "1", ")", 50_000) + ";"),
        named("blocks", nest("{", "", "}", 50_000)),
        named("type arguments", nest("A<", "B", ">", 20_000) + " x;"),
        named("casts", "x = " + "(int) -".repeat(20_000) + "1;"),
        named("annotations", nest("@A(", "1", ")", 40) + " int x;"),
        named("sum", "x = 1" + " + 1".repeat(40_000) + ";"),
        named("negations", "x = " + "!".repeat(40_000) + "y;"),
        named("table", "int[] a = {" + "1, ".repeat(1_000_000) + "};"));
  }

  @ParameterizedTest
  @MethodSource("withinLimits")
  void parses(String statements) throws Exception {
    assertThat(problems(inMethod(statements))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("pastLimits")
  void namesTheLimit(String statements) throws Exception {
    String text = inMethod(statements);
    assertThat(problems(text)).singleElement().matches(SyntaxProblem::isLimit);
    assertThat(onStack(STACK_BYTES, () -> Sources.workingMembers(text))).containsExactly("A.g");
  }

  @Test
  void aFieldPastALimitCostsOnlyItself() {
    String text = "class A { int[] a = {" + "1,".repeat(200_000) + "}; int b; }";
    assertThat(Sources.workingMembers(text)).containsExactly("A.b");
    assertThat(Sources.parse(text).lostNames()).contains("a");
  }

  @Test
  void aFilePastALimitHasOneProblem() throws Exception {
    assertThat(problems(" ".repeat(Limits.MAX_FILE_LENGTH + 1)))
        .map(SyntaxProblem::message)
        .containsExactly("This file has more than 16,000,000 characters.");
    assertThat(problems("class A {" + ("{" + ";".repeat(100_000) + "}").repeat(11) + "}"))
        .map(SyntaxProblem::message)
        .containsExactly("This file has more than 1,000,000 tokens.");
  }

  @Test
  void aSmallStackIsALimitToo() throws Exception {
    String text = inMethod("x = " + "y = ".repeat(20_000) + "1;");
    assertThat(onStack(1 << 20, () -> Sources.allProblems(Sources.parse(text))))
        .singleElement()
        .matches(SyntaxProblem::isLimit);
  }

  @Test
  void noiseHasFewProblems() throws Exception {
    assertThat(problems("class A {\n  int x;\n  " + "}".repeat(500_000) + "\n  int y;\n}"))
        .hasSize(1);
    assertThat(problems("{\n" + "  /*\n".repeat(300_000) + "} */")).hasSize(1);
  }

  @Test
  void aBinaryFileHasOneProblem() throws Exception {
    assertThat(problems("Êþº¾\0\0\0=\0{\n(\"\0;".repeat(1_000)))
        .map(SyntaxProblem::message)
        .containsExactly("This is a binary file, not Java source.");
  }

  private static String nest(String open, String core, String close, int depth) {
    return open.repeat(depth) + core + close.repeat(depth);
  }

  private static List<SyntaxProblem> problems(String text) throws Exception {
    return onStack(STACK_BYTES, () -> Sources.allProblems(Sources.parse(text)));
  }

  private static <T> T onStack(long bytes, Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(null, task, "parser", bytes).start();
    return task.get();
  }
}
