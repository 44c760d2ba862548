package dev.zonelens.cli;

import static dev.zonelens.report.Problem.Cause.LIMIT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.Analyzer;
import dev.zonelens.Options;
import dev.zonelens.cli.result.CheckedFile;
import dev.zonelens.cli.result.Tally;
import dev.zonelens.gate.Findings;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.Problem;
import dev.zonelens.text.Span;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class TallyTest {
  private final FileReport report = Analyzer.analyze(Sources.SAFE, Options.DEFAULT);

  @Test
  void aLimitInAMemberThatParsedLeavesTheStatusAlone() {
    assertThat(statusWithLimitAt(report.members().get(0).nameSpan())).isZero();
  }

  @Test
  void aLimitThatKeptCodeFromBeingParsedIsAnError() {
    assertThat(statusWithLimitAt(new Span(0, 1))).isEqualTo(2);
  }

  private int statusWithLimitAt(Span span) {
    FileReport limited =
        new FileReport(report.source(), report.members(), List.of(new Problem(span, LIMIT, "")));
    return Tally.of(new CheckedFile(Path.of("A.java"), limited, Findings.NONE)).exitStatus();
  }
}
