package dev.zonelens.gate.baseline;

import dev.zonelens.report.Breach;
import dev.zonelens.report.Check;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.Verdict;
import java.util.ArrayList;
import java.util.List;

/** An accepted finding, in the file that {@code path} names. */
public record Entry(String path, Verdict verdict, Breach breach, Fingerprint fingerprint) {
  private static final List<Verdict> MILDEST_FIRST =
      List.of(Verdict.UNPROVEN, Verdict.POSSIBLE, Verdict.DEFINITE);

  /** The entries that would accept some of a report's findings. */
  public static List<Entry> of(String path, FileReport report, List<Check> findings) {
    List<Entry> entries = new ArrayList<>();
    Fingerprint.of(report, findings)
        .forEach(
            (check, print) -> entries.add(new Entry(path, check.verdict(), check.breach(), print)));
    return entries;
  }

  /** A finding is a new one if it has grown more serious, or now fails at the other bound. */
  boolean covers(Check finding) {
    boolean isOtherBound =
        breach != Breach.NONE && finding.breach() != Breach.NONE && breach != finding.breach();
    return !isOtherBound
        && MILDEST_FIRST.indexOf(verdict) >= MILDEST_FIRST.indexOf(finding.verdict());
  }
}
