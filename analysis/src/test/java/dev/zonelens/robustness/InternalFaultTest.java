package dev.zonelens.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.Analyzer;
import dev.zonelens.Options;
import dev.zonelens.report.Check;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.Problem;
import dev.zonelens.report.Verdict;
import dev.zonelens.text.SourceTree;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class InternalFaultTest {
  /** Throws as soon as a name has to be looked up in another file. */
  private static final SourceTree FAULTY =
      new SourceTree() {
        @Override
        public List<Path> javaFiles(Path directory) {
          throw new IllegalStateException("planted");
        }

        @Override
        public String read(Path file) {
          return null;
        }

        @Override
        public long version(Path file) {
          return 0;
        }
      };

  @Test
  void aFaultCostsOnlyItsOwnMethod() {
    String text =
        """
        class Shop {
          int before(int x) { return x / 2; }
          int faulty(int[] a) { return a[Shelf.SIZE]; }
          int after(int x) { return x / 0; }
        }
        """;

    FileReport report = new Analyzer(Options.DEFAULT, FAULTY).analyze(Path.of("Shop.java"), text);

    assertThat(report.checks())
        .extracting(Check::verdict)
        .containsExactly(Verdict.SAFE, Verdict.UNPROVEN, Verdict.DEFINITE);
    assertThat(report.problems())
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.cause()).isEqualTo(Problem.Cause.INTERNAL);
              assertThat(problem.span().in(text)).isEqualTo("faulty");
              assertThat(problem.message()).contains("planted");
            });
  }
}
