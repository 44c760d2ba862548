package dev.zonelens.robustness;

import static dev.zonelens.robustness.Reports.analyze;
import static dev.zonelens.robustness.Reports.causes;
import static dev.zonelens.robustness.Reports.contents;
import static dev.zonelens.robustness.Reports.verdicts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.zonelens.Analyzer;
import dev.zonelens.Document;
import dev.zonelens.Options;
import dev.zonelens.fuzz.Corpus;
import dev.zonelens.fuzz.Edits;
import dev.zonelens.fuzz.Fuzzer;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.Problem;
import dev.zonelens.report.Verdict;
import dev.zonelens.text.SourceTree;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever a document has been through, its report equals that of a fresh analysis. */
class EditingTest {
  private static final int EDITS_PER_ROUND = 8;

  @Test
  void afterRandomEdits() {
    new Fuzzer(
            16,
            Corpus.SAMPLE,
            Path.of("../test-projects/fixtures"),
            Path.of("../test-projects/demo"))
        .run(
            (random, original) -> {
              Document document = open();
              String kept = original;
              document.analyze(kept, () -> false);
              for (int edit = 0; edit < EDITS_PER_ROUND; edit++) {
                String text =
                    random.nextInt(3) == 0 ? Edits.slip(random, kept) : Edits.rewrite(random, kept);
                FileReport report = document.analyze(text, () -> false);
                assertThat(report.problems())
                    .as(text)
                    .noneMatch(problem -> problem.cause() == Problem.Cause.INTERNAL);
                assertThat(contents(report)).as(text).isEqualTo(contents(analyze(text)));
                // Undoing most slips keeps the file from decaying into noise.
                kept = causes(report).isEmpty() || random.nextInt(4) == 0 ? text : kept;
              }
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          N = 2        | N = 0
          static final | static
          {1, 1}       | {1}
          x = t[0];    | t[1] = x;
          x = t[0];    | x = t[0]
          m = 1;       | g(0); m = 1;
          new int[2]   | new int[1]
          new int[2]   | new int[2
          class B      | class Math
          """)
  void afterAnEditThatAnotherMemberRestsOn(String before, String after) {
    String text =
        """
        class A {
          static final int N = 2;
          private final int[] t = {1, 1};
          final int m;
          final int[] u;
          A() { m = 1; u = new int[2]; }
          void g(int x) { x = t[0]; Thread.yield(); }
          int f(int x) {
            if (m == 0) return 0;
            g(x);
            return u[1] / t[1] / N / m / Math.max(x, 1);
          }
          class B {}
        }
        """;
    Document document = open();
    assertThat(verdicts(document.analyze(text, () -> false), "A.f")).containsOnly(Verdict.SAFE);

    String edited = text.replace(before, after);
    FileReport report = document.analyze(edited, () -> false);
    assertThat(verdicts(report, "A.f")).anyMatch(verdict -> !verdict.isProved());
    assertThat(contents(report)).isEqualTo(contents(analyze(edited)));
  }

  @Test
  void afterAChangeInAnotherFile() {
    Path other = Path.of("/p/B.java");
    Map<Path, String> files = new ConcurrentHashMap<>();
    Document document =
        new Analyzer(Options.DEFAULT, SourceTree.of(files)).open(Path.of("/p/A.java"));
    String text = "package p; class A { int f() { return 1 / B.N; } }";

    assertThat(verdicts(document.analyze(text, () -> false), "A.f"))
        .containsExactly(Verdict.UNPROVEN);
    files.put(other, "package p; class B { static final int N = 2; }");
    assertThat(verdicts(document.analyze(text, () -> false), "A.f")).containsExactly(Verdict.SAFE);
    files.put(other, "package p; class B { static final int N = 0; }");
    assertThat(verdicts(document.analyze(text, () -> false), "A.f"))
        .containsExactly(Verdict.DEFINITE);
    files.remove(other);
    assertThat(verdicts(document.analyze(text, () -> false), "A.f"))
        .containsExactly(Verdict.UNPROVEN);
  }

  @Test
  void afterACancellationAtAnyPoint() {
    String text =
        """
        class A {
          static final int N = 2;
          int f(int[] a) { for (int i = 0; i <= a.length; i++) a[i] /= N; return 0; }
          int g() { return 1 / N; }
        }
        """;
    String edited = text.replace("N = 2", "N = 0");
    FileReport fresh = analyze(edited);
    AtomicInteger polls = new AtomicInteger();
    Document counted = open();
    counted.analyze(text, () -> false);
    counted.analyze(edited, () -> polls.incrementAndGet() < 0);
    assertThat(polls).hasPositiveValue();

    for (int point = 0; point < polls.get(); point++) {
      Document document = open();
      document.analyze(text, () -> false);
      AtomicInteger left = new AtomicInteger(point);
      assertThatThrownBy(() -> document.analyze(edited, () -> left.getAndDecrement() <= 0))
          .isInstanceOf(CancellationException.class);
      assertThat(contents(document.analyze(edited, () -> false))).isEqualTo(contents(fresh));
    }
  }

  private static Document open() {
    return new Analyzer(Options.DEFAULT, SourceTree.EMPTY).open(null);
  }
}
