package dev.zonelens.robustness;

import static dev.zonelens.robustness.Reports.analyze;
import static dev.zonelens.robustness.Reports.causes;
import static dev.zonelens.robustness.Reports.member;
import static dev.zonelens.robustness.Reports.verdicts;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.zonelens.report.FileReport;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.Problem;
import dev.zonelens.report.Verdict;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Extreme code ends in a sound result or a stated limit, and costs no other member its own. */
class HugeCodeTest {
  static Stream<Named<String>> analysedInFull() {
    return Stream.of(
        named("sum", "x = x" + " + x".repeat(20_000) + ";"),
        named("sum of checks", "x = x" + " + a[x]".repeat(5_000) + ";"),
        named("parentheses", "x = " + "(".repeat(400) + "x" + " + 1)".repeat(400) + ";"),
        named("else if", numbered("if (x == #) x = a[#]; else ", 2_000) + "x = 0;"),
        named("cases", "switch (x) {" + numbered("case #: x = a[#]; break;", 2_000) + "}"),
        named("nested loops", nestedLoops(40)),
        named("finally in finally", "try { x += a[x]; } finally {".repeat(30) + "}".repeat(30)),
        named(
            "try in try",
            "try {".repeat(30) + "} finally { if (a[x++] > 3) return 1; }".repeat(30)),
        named("table", "int[] t = {" + "-1, ".repeat(60_000) + "}; x = t[59_999];"),
        named("lambdas", "run(() -> {".repeat(200) + "a[0]++;" + "});".repeat(200)));
  }

  static Stream<Named<String>> overBudget() {
    String locals = "int v0 = x & 7;" + numbered("int v# = v@ + 1;", 3_000);
    return Stream.of(
        named("related locals", locals + numbered("x += a[v#];", 3_000)),
        named("nested loops", nestedLoops(400)));
  }

  static Stream<Named<String>> notParsed() {
    return Stream.of(
        named("parentheses", "x = " + "(".repeat(50_000) + "x" + ")".repeat(50_000) + ";"),
        named("table", "int[] t = {" + "1, ".repeat(1_000_000) + "};"));
  }

  @Test
  void theseTestsRunInASmallHeap() {
    assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(512L << 20);
  }

  @ParameterizedTest
  @MethodSource("analysedInFull")
  void largeCodeIsAnalysed(String statements) {
    FileReport report = analyzeMethod(statements);
    assertThat(report.problems()).isEmpty();
    assertLastChecksAreRight(report);
  }

  @ParameterizedTest
  @MethodSource("overBudget")
  void costlyCodeFallsBackToACheaperAnalysis(String statements) {
    FileReport report = analyzeMethod(statements);
    assertThat(causes(report)).containsExactly(Problem.Cause.LIMIT);
    assertThat(report.problems().get(0).message()).contains("less precisely", "steps");
    assertLastChecksAreRight(report);
  }

  @ParameterizedTest
  @MethodSource("notParsed")
  void codePastALimitIsLeftOut(String statements) {
    FileReport report = analyzeMethod(statements);
    assertThat(causes(report)).containsExactly(Problem.Cause.LIMIT);
    assertThat(report.members()).map(MemberReport::name).containsExactly("A.g");
  }

  @ParameterizedTest
  @CsvSource({"60, SAFE", "70, UNPROVEN", "2000, UNPROVEN"})
  void aLongChainOfSuperclassesEndsInAnUnknownOne(int length, Verdict verdict) {
    FileReport report =
        analyze(
            "class C0 { static final int N = 2; }"
                + numbered("class C# extends C@ {}", length)
                + "class A extends C%d { int f(int x) { return x / N; } }".formatted(length - 1));

    assertThat(report.problems()).isEmpty();
    assertThat(verdicts(report, "A.f")).containsExactly(verdict);
  }

  @ParameterizedTest
  @CsvSource({"100, POSSIBLE", "2100, UNPROVEN"})
  void aHugeClassIsNotRun(int fields, Verdict verdict) {
    FileReport report =
        analyze(
            "class A { static int f() { return 1 / String.valueOf(7).compareTo(\"7\"); }"
                + numbered("int v#;", fields)
                + "}");

    assertThat(verdicts(report, "A.f")).containsExactly(verdict);
  }

  @Test
  void aLatticeOfInterfacesIsSearchedOnce() {
    FileReport report =
        analyze(
            "interface I0 {} interface J0 {} interface K { int N = 0; }"
                + numbered("interface I# extends I@, J@ {} interface J# extends I@, J@ {}", 60)
                + "class A implements I60, K { int f(int x) { return Math.abs(x) / N; } }");
    assertThat(verdicts(report, "A.f")).containsExactly(Verdict.DEFINITE);
  }

  @Test
  void aHugeConstructorIsNotAnalysedAgainForEachField() {
    FileReport report =
        analyze(
            "class A {"
                + numbered("final int[] t#; int f#() { return t#[2]; }", 2_000)
                + "A() {"
                + numbered("t# = new int[3];", 2_000)
                + "} }");
    assertThat(verdicts(report, "A.f2000")).containsExactly(Verdict.UNPROVEN);
  }

  @Test
  void aLongChainOfConstantsIsFollowed() {
    FileReport report =
        analyze(
            "class A { int f() { return 1 / (C5000 - 5000); } static final int C0 = 0;"
                + numbered("static final int C# = C@ + 1;", 5_000)
                + "}");
    assertThat(verdicts(report, "A.f")).containsExactly(Verdict.DEFINITE);
  }

  @Test
  void declarationsThatRestOnThemselvesProveNothing() {
    FileReport report =
        analyze(
            """
            class A extends B { static final int N = B.M + 1; int f() { return 1 / N / Z; } }
            class B extends A implements I { static final int M = A.N; }
            interface I extends I, I.J {}
            """);
    assertThat(report.problems()).isEmpty();
    assertThat(verdicts(report, "A.f")).containsOnly(Verdict.UNPROVEN);
  }

  private static FileReport analyzeMethod(String statements) {
    FileReport report =
        analyze(
            """
            class A {
              int f(int[] a, int x, int[] b, int y) {
                %s
                return b[y] / (y | 1) / (y & 0);
              }

              int g(int[] a) {
                return a[a.length];
              }
            }
            """
                .formatted(statements));
    assertThat(verdicts(report, "A.g")).containsExactly(Verdict.DEFINITE);
    return report;
  }

  private static void assertLastChecksAreRight(FileReport report) {
    List<Verdict> verdicts = verdicts(report, "A.f");
    assertThat(verdicts.subList(verdicts.size() - 3, verdicts.size()))
        .containsExactlyInAnyOrder(Verdict.UNPROVEN, Verdict.SAFE, Verdict.DEFINITE);
    assertThat(member(report, "A.f").invariants()).last().matches(last -> last.reachable());
  }

  private static String nestedLoops(int depth) {
    return "int i0 = 0;"
        + numbered("for (int i# = i@; i# < a.length; i#++)", depth)
        + "x += a[i"
        + depth
        + "];";
  }

  /** Copies of a text, with {@code #} for 1, 2, … and {@code @} for the number before. */
  private static String numbered(String template, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> template.replace("#", "" + i).replace("@", "" + (i - 1)))
        .collect(joining("\n"));
  }
}
