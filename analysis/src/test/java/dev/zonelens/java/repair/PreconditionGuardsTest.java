package dev.zonelens.java.repair;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.Analyzer;
import dev.zonelens.Options;
import dev.zonelens.java.edit.CodeFile;
import dev.zonelens.java.edit.Edit;
import dev.zonelens.java.edit.Proposal;
import dev.zonelens.report.MemberReport;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Guards methods {@code f(int[] a, int m, int n)}, and runs them beside the unguarded. */
class PreconditionGuardsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          return a[m];                                                              # Objects.checkIndex(m, a.length);
          return java.util.Arrays.toString(a).substring(0, 0) + new String(new char[a.length], m, n); # Objects.checkFromIndexSize(m, n, a.length);
          java.util.Arrays.fill(a, m, n, 7); return a.length;                       # Objects.checkFromToIndex(m, n, a.length);
          return new int[n].length;                                                 # if (n < 0) {
          int t = 0; for (int i = m; i < n; i++) t += a[i]; return t;               # throw new IllegalArgumentException("Requires
          """)
  void refusesJustWhatWouldFail(String body, String guard) {
    String text =
        "package p;\n\nclass A {\n  Object f(int[] a, int m, int n) {\n    " + body + "\n  }\n}\n";
    String guarded = Edit.apply(guards(text, true).orElseThrow().edits(), text);
    assertThat(guarded).contains(guard);
    assertThat(guards(guarded, true)).isEmpty();
    Compiled both = new Compiled(text.replace("class A", "class Old"), guarded);
    for (int m = -1; m <= 4; m++) {
      for (int n = -1; n <= 4; n++) {
        Object old = both.call("p.Old", "f", new int[3], m, n);
        Object now = both.call("p.A", "f", new int[3], m, n);
        if (now instanceof Throwable refusal) {
          int line =
              Stream.of(refusal.getStackTrace())
                  .filter(frame -> frame.getClassName().equals("p.A"))
                  .findFirst()
                  .orElseThrow()
                  .getLineNumber();
          assertThat(guarded.lines().toList().get(line - 1)).doesNotContain(body);
          assertThat(old).isInstanceOf(Throwable.class);
        } else {
          assertThat(now).isEqualTo(old);
        }
      }
    }
  }

  @Test
  void java8HasNoIndexChecks() {
    String text = "class A {\n  int f(int[] a, int i) {\n    return a[i];\n  }\n}\n";
    assertThat(Edit.apply(guards(text, false).orElseThrow().edits(), text))
        .contains("if (i < 0 || i >= a.length) {")
        .doesNotContain("Objects");
  }

  @Test
  void anotherClassOfThatNameIsNotHidden() {
    String text =
        "import my.Objects;\nclass A {\n  int f(int[] a, int i) {\n    return a[i];\n  }\n}\n";
    assertThat(Edit.apply(guards(text, true).orElseThrow().edits(), text))
        .contains("    java.util.Objects.checkIndex(i, a.length);\n");
  }

  private static Optional<Proposal> guards(String text, boolean hasIndexChecks) {
    MemberReport method = Analyzer.analyze(text, Options.DEFAULT).members().get(0);
    return PreconditionGuards.of(
        new CodeFile(text, null),
        method.span().start(),
        method.contract().requires(),
        hasIndexChecks);
  }
}
