package dev.zonelens.gate.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.report.Breach;
import dev.zonelens.report.Check;
import dev.zonelens.report.CheckKind;
import dev.zonelens.report.Obstacle;
import dev.zonelens.report.Verdict;
import dev.zonelens.text.Span;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntryTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "TOO_LOW, TOO_LOW, true",
    "TOO_LOW, TOO_HIGH, false",
    "TOO_HIGH, TOO_LOW, false",
    "NONE, TOO_HIGH, true",
    "TOO_HIGH, NONE, true"
  })
  void aSavedEntryCoversNoFindingAtTheOtherBound(Breach saved, Breach found, boolean isCovered)
      throws BaselineException {
    BaselineFile file = new BaselineFile(folder.resolve("baseline.json"));
    Fingerprint fingerprint = new Fingerprint("A.f", "()", "array-index", "a[i]", "0", 0);
    file.write(List.of(new Entry("A.java", Verdict.POSSIBLE, saved, fingerprint)));
    Check finding =
        new Check(
            new Span(0, 4),
            CheckKind.ARRAY_INDEX,
            Verdict.POSSIBLE,
            "",
            List.of(),
            Obstacle.EVIDENCE,
            false,
            null,
            null,
            null,
            found);
    assertThat(file.read().entries().get(0).covers(finding)).isEqualTo(isCovered);
  }
}
