package dev.zonelens.cli;

import static dev.zonelens.cli.Run.objects;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.zonelens.Options;
import dev.zonelens.cli.format.Format;
import dev.zonelens.cli.format.Reports;
import dev.zonelens.cli.result.CheckedFile;
import dev.zonelens.cli.result.Report;
import dev.zonelens.cli.result.Request;
import dev.zonelens.cli.result.Tally;
import dev.zonelens.cli.terminal.Streams;
import dev.zonelens.gate.Gate;
import dev.zonelens.gate.ProjectSettings;
import dev.zonelens.report.Breach;
import dev.zonelens.report.Check;
import dev.zonelens.report.CheckKind;
import dev.zonelens.report.ClassReport;
import dev.zonelens.report.Example;
import dev.zonelens.report.Fact;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.Location;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.MethodContract;
import dev.zonelens.report.Note;
import dev.zonelens.report.Observation;
import dev.zonelens.report.Obstacle;
import dev.zonelens.report.Precondition;
import dev.zonelens.report.Verdict;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;

/**
 * How each format lays out a finding that has every part, with text that needs escaping in each.
 */
class ReportDetailsTest {
  private static final String TEXT =
      "class User {\n  int f(int i) {\n    int n = -1;\n    return Cells.at(n);\n  }\n}\n";
  private static final Path USER = Path.of("src/User.java");
  private static final Path CELLS = Path.of("lib/Cells.java").toAbsolutePath();

  private record Method(
      String name, Span span, Span nameSpan, List<Check> checks, MethodContract contract)
      implements MemberReport {
    @Override
    public List<Observation> invariants() {
      return List.of();
    }

    @Override
    public List<Observation> observations(BiPredicate<Observation.Kind, Span> filter) {
      return List.of();
    }
  }

  private record Owner(String name, Span nameSpan, List<Fact> invariant) implements ClassReport {}

  @Test
  void text() throws IOException {
    assertThat(render(Format.TEXT))
        .contains(
            "src/User.java:1:7: class invariant: this.size ≤ 3\n",
            "src/User.java:2:7: contract: requires i < 2; returns result < 4\n",
            """
              src/User.java:3:9: note: 'n' is -1
              lib/Cells.java:7:5: note: passed to 'a[i]'
              lib/Cells.java:9:12: note: the operation that would fail
              Fails for f("<b>{"): Index [-1]
            """);
  }

  @Test
  void json() throws IOException {
    Run run = new Run(0, render(Format.JSON), "");
    JsonObject check = run.all("checks").get(0);
    assertThat(check.get("requires").getAsString()).isEqualTo("i < 2");
    assertThat(check.get("target"))
        .isEqualTo(JsonParser.parseString("{path: 'lib/Cells.java', line: 9, column: 12}"));
    assertThat(check.get("example"))
        .isEqualTo(
            JsonParser.parseString("{code: 'int[] a = {};\\nf(a);', throws: java.lang.Error}"));
    assertThat(objects(check, "notes"))
        .map(note -> note.get("path") + ":" + note.get("line"))
        .containsExactly("null:3", "\"lib/Cells.java\":7");
    assertThat(run.all("contracts").get(0))
        .isEqualTo(
            JsonParser.parseString(
                """
                {line: 2, column: 7, name: User.f, requires: [{text: 'i < 2', java: 'i <= 1'}],
                 returns: 'result < 4', outcomes: [[{terms: {result: 1}, max: 3}]], writes: [size]}
                """));
    assertThat(run.all("classInvariants").get(0))
        .isEqualTo(
            JsonParser.parseString(
                "{line: 1, column: 7, name: User, facts: [{terms: {this.size: 1}, max: 3}]}"));
  }

  @Test
  void sarif() throws IOException {
    Run run = new Run(0, render(Format.SARIF), "");
    assertThat(SarifReportTest.violations(run.out())).isEmpty();
    JsonObject result = objects(objects(run.json(), "runs").get(0), "results").get(0);
    assertThat(result.getAsJsonObject("message").get("text").getAsString())
        .contains("[passed to 'a\\[i\\]'](2)", "Fails for f(\"<b>{{\"): Index \\[-1\\]");
    assertThat(
            objects(
                objects(objects(result, "codeFlows").get(0), "threadFlows").get(0), "locations"))
        .map(
            step ->
                step.toString().replaceAll(".*\"uri\":\"(.*?)\".*\"startLine\":(\\d+).*", "$1:$2"))
        .containsExactly(
            "src/User.java:3", "src/User.java:4", "lib/Cells.java:7", "lib/Cells.java:9");
  }

  @Test
  void html() throws IOException {
    assertThat(render(Format.HTML))
        .contains(
            "Fails for f(&quot;&lt;b&gt;{&quot;)",
            "<pre>int[] a = {};\nf(a);</pre>",
            "<span title=\"lib/Cells.java\">Cells.java:9</span>",
            "requires i &lt; 2; returns result &lt; 4",
            "invariant this.size ≤ 3");
  }

  private static String render(Format format) throws IOException {
    FileReport analysed = analysis();
    CheckedFile file =
        new CheckedFile(USER, analysed, new Gate(ProjectSettings.NONE, null).judge(USER, analysed));
    Request request =
        new Request(
            List.of(USER), List.of(USER), Options.DEFAULT, Set.of(Request.Detail.INVARIANTS));
    StringWriter out = new StringWriter();
    Streams streams =
        new Streams(out, new PrintWriter(Writer.nullWriter()), false, false, Map.of());
    try (Report report = Reports.open(request, format, streams, List.of())) {
      report.layOut(file).write();
      report.finish(Tally.of(file));
    }
    return out.toString();
  }

  private static FileReport analysis() {
    LineMap source = new LineMap(TEXT);
    Span call = span("Cells.at(n)");
    Check check =
        new Check(
            call,
            CheckKind.PRECONDITION,
            Verdict.POSSIBLE,
            "It can fail.",
            List.of(
                new Note(span("n = -1"), "'n' is -1"),
                new Note(call, "passed to 'a[i]'", new Location(CELLS, 7, 5, 7, 9))),
            Obstacle.EVIDENCE,
            false,
            "i < 2",
            new Location(CELLS, 9, 12, 9, 16),
            new Example("int[] a = {};\nf(a);", "java.lang.Error", "f(\"<b>{\")", "Index [-1]"),
            Breach.TOO_LOW);
    MethodContract contract =
        new MethodContract(
            "User.f",
            Location.of(null, source, span("f")),
            List.of(new Precondition(List.of(), List.of(), "i < 2", "i <= 1")),
            List.of(atMostThree("result")),
            "result < 4",
            List.of("size"));
    Method method =
        new Method(
            "User.f",
            new Span(span("int f").start(), TEXT.length() - 3),
            span("f"),
            List.of(check),
            contract);
    return new FileReport(
        source,
        List.of(method),
        List.of(),
        List.of(new Owner("User", span("User"), atMostThree("this.size"))),
        List.of());
  }

  private static List<Fact> atMostThree(String term) {
    return List.of(new Fact(Map.of(term, 1L), OptionalLong.empty(), OptionalLong.of(3), 1, 0));
  }

  private static Span span(String code) {
    return new Span(TEXT.indexOf(code), TEXT.indexOf(code) + code.length());
  }
}
