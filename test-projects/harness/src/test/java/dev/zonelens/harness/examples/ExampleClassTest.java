package dev.zonelens.harness.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.harness.javac.CompiledClasses;
import dev.zonelens.harness.javac.Javac;
import dev.zonelens.harness.probe.Contradiction;
import dev.zonelens.harness.probe.Subject;
import dev.zonelens.report.Check;
import dev.zonelens.report.CheckKind;
import dev.zonelens.report.Example;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.Obstacle;
import dev.zonelens.report.Verdict;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExampleClassTest {
  private static final String OPERATION = "8 / (cells.length / 2)";
  private static final String TEXT =
      """
      package stats;
      class Means {
        static int half(int[] cells) {
          int steps = 8 / cells[0];
          return %s;
        }
      }
      """
          .formatted(OPERATION);

  @Test
  void confirmsAnExampleThatFailsAsItSays() throws Exception {
    assertThat(run("Means.half(new int[] {1});", "java.lang.ArithmeticException")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Means.half(new int[] {1, 2}); | java.lang.ArithmeticException | throws nothing
          Means.half(new int[] {0});    | java.lang.ArithmeticException | Means.java:4
          Means.half(new int[] {1});    | java.lang.RuntimeException    | throws java.lang.Arith
          """)
  void rejectsAnyOther(String code, String exception, String complaint) throws Exception {
    assertThat(run(code, exception).orElseThrow().message()).contains(complaint);
  }

  private static Optional<Contradiction> run(String code, String exception) throws Exception {
    Span span = new Span(0, OPERATION.length()).shift(TEXT.indexOf(OPERATION));
    Check check =
        new Check(
            span, CheckKind.DIVISION, Verdict.POSSIBLE, "", List.of(), Obstacle.EVIDENCE, false);
    FileReport report = new FileReport(new LineMap(TEXT), List.of(), List.of());
    Subject subject = new Subject("stats/Means.java", report, false);
    ExampleClass example =
        new ExampleClass(subject, check, new Example(code, exception, "", ""), "stats.Shown");
    Map<String, String> texts = Map.of(subject.path(), TEXT, example.path(), example.text());
    Map<String, byte[]> classes = new Javac(texts, List.of(), List.of()).compile();
    try (var loader =
        new CompiledClasses(classes, List.of(), ClassLoader.getPlatformClassLoader())) {
      return example.run(loader);
    }
  }
}
