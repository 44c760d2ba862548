package dev.zonelens.gate;

import dev.zonelens.GeneratedCode;
import dev.zonelens.gate.baseline.Baseline;
import dev.zonelens.gate.baseline.BaselineException;
import dev.zonelens.gate.baseline.BaselineFile;
import dev.zonelens.gate.baseline.Entry;
import dev.zonelens.report.Check;
import dev.zonelens.report.CheckKind;
import dev.zonelens.report.FileReport;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides which checks are findings, and which of those fail a build. Thread-safe. */
public record Gate(ProjectSettings settings, @Nullable Baseline baseline) {
  /**
   * The gate of some settings, with the baseline that they name. One that has not been written yet
   * accepts nothing.
   */
  public static Gate open(ProjectSettings settings) throws BaselineException {
    Path path = settings.baseline();
    BaselineFile file = path == null ? null : new BaselineFile(path);
    return new Gate(settings, file != null && file.exists() ? new Baseline(file) : null);
  }

  /** Judges a report, leaving out the code that is marked {@code @Generated}. */
  public Findings judge(Path source, FileReport report) {
    return judge(source, report, GeneratedCode.in(report.source().text()));
  }

  public Findings judge(Path source, FileReport report, GeneratedCode skipped) {
    List<Check> checks =
        report.checks().stream()
            .filter(check -> settings.isEnabled(check.kind()) && !skipped.covers(check.span()))
            .toList();
    List<Check> findings =
        checks.stream().filter(check -> settings.isFinding(check.verdict())).toList();
    List<Check> open = findings.stream().filter(check -> !check.suppressed()).toList();
    Baseline.Match match =
        baseline == null ? Baseline.Match.NONE : baseline.match(source, report, open);
    Map<Check, Standing> standings = new LinkedHashMap<>();
    findings.forEach(check -> standings.put(check, standing(check, match)));
    return new Findings(checks, standings, match.unused().stream().filter(this::isSought).toList());
  }

  private Standing standing(Check finding, Baseline.Match match) {
    if (finding.suppressed()) {
      return Standing.SUPPRESSED;
    } else if (match.accepted().contains(finding)) {
      return Standing.BASELINED;
    }
    return baseline == null || baseline.knows(finding.kind()) ? Standing.NEW : Standing.NEWER_CODE;
  }

  /** Whether these settings would have found an entry's finding, were it still there. */
  private boolean isSought(Entry entry) {
    return settings.isFinding(entry.verdict())
        && Arrays.stream(CheckKind.values())
            .anyMatch(
                code -> code.id().equals(entry.fingerprint().kind()) && settings.isEnabled(code));
  }
}
