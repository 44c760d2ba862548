package dev.zonelens.robustness;

import static dev.zonelens.robustness.Reports.analyze;
import static dev.zonelens.robustness.Reports.causes;
import static dev.zonelens.robustness.Reports.member;
import static dev.zonelens.robustness.Reports.verdicts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.report.FileReport;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.Problem;
import dev.zonelens.report.Verdict;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A syntax error costs only its own member, and no proof rests on text that did not parse. */
class HalfTypedCodeTest {
  private static final String AROUND =
      """
      class A {
        static final int SIZE = 8;

        int before(int[] a) {
          return a[a.length];
        }

        BROKEN

        int after(int[] a) {
          int sum = 0;
          for (int i = 0; i <= a.length; i++) {
            sum += a[i] / SIZE;
          }
          return sum;
        }
      }
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int f() {\n    int x = 1 / 0;",
        "int f() {\n    if (1 / 0 > 0) {\n  }",
        "int f() {\n    int x = 1 / 0;\n    }\n    return 1 / 0;\n  }",
        "int f() {\n    return g(1 / 0, \"open);\n  }",
        "int f() {\n    return g(1 / 0,\n  }",
        "int f() {\n    return 1 / 0\n  }",
        "int f(int {\n    return 1 / 0;\n  }",
        "int x = 1 / 0",
        "}",
        "@",
        "@SuppressWarnings(",
        "@Deprecated @SuppressWarnings(\"unused\",",
      })
  void theOtherMembersKeepTheirResults(String broken) {
    FileReport clean = analyze(AROUND.replace("BROKEN", ""));
    FileReport report = analyze(AROUND.replace("BROKEN", broken));

    assertThat(causes(report)).containsExactly(Problem.Cause.SYNTAX);
    assertThat(report.checks())
        .map(check -> check.span().in(report.source().text()) + " " + check.verdict().id())
        .containsExactlyInAnyOrder("a[a.length] definite", "a[i] possible", "a[i] / SIZE safe");
    assertThat(hovers(report, "A.after")).isNotEmpty().isEqualTo(hovers(clean, "A.after"));
  }

  /** Each is proved once {@code ?!} is taken out, but could fail by what is still to be typed. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "class A { static final int N = 2 ?!; int f() { return 1 / N; } }",
        "class A { int f() { return 1 / B.N; } class B { static final int N = 2 ?!; } }",
        "class A extends B { static final int N = 2 ?!; int f() { return 1 / N; } } class B { static final int N = 2; }",
        "class A implements B ?! { int f() { return 1 / N; } } interface B { int N = 2; }",
        "class A { private final int[] t = {1}; void g() { h(t[0] ?!); } int f() { return 1 / t[0]; } }",
        "class A { private final int[] t = {1}; int x = t[0] ?!; int f() { return 1 / t[0]; } }",
        "class A { final int n; A() { n = 1 ?!; } int f() { if (n == 0) return 0; g(); return 1 / n; } }",
        "class A { final int[] t; A() { t = new int[2]; } A(int n) { t = new int[2 ?!]; } int f() { return t[1]; } }",
        "class A { final int[] t; A() { t = new int[2]; } A(int n ?!) { t = new int[2]; } int f() { return t[1]; } }",
        "import java.lang.?!Math; class A { int f(int x) { return 1 / Math.max(x, 1); } }",
        "import static java.lang.Math.?!max; class A { int f(int x) { return 1 / max(x, 1); } }",
      })
  void nothingIsProvedFromBrokenText(String text) {
    assertThat(verdicts(analyze(text.replace("?!", "")), "A.f")).containsOnly(Verdict.SAFE);
    assertThat(verdicts(analyze(text), "A.f")).contains(Verdict.UNPROVEN);
  }

  private static List<String> hovers(FileReport report, String name) {
    MemberReport member = member(report, name);
    return member.observations((kind, span) -> true).stream()
        .map(seen -> seen.kind() + seen.span().in(report.source().text()) + seen.facts())
        .toList();
  }
}
