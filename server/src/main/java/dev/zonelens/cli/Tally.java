package dev.zonelens.cli;

import dev.zonelens.report.Check;
import dev.zonelens.report.Verdict;
import java.util.EnumMap;
import java.util.Map;

/** Counts, for one file or for a whole run. */
final class Tally {
  private final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
  private int files;
  private int incompleteFiles;
  private int failures;
  private int suppressed;
  private int baselined;

  static Tally of(CheckedFile file) {
    Tally tally = new Tally();
    for (Check check : file.report().checks()) {
      tally.verdicts.merge(check.verdict(), 1, Integer::sum);
    }
    tally.files = 1;
    tally.incompleteFiles = file.report().problems().stream().anyMatch(file::isFatal) ? 1 : 0;
    tally.failures = file.failures().size();
    tally.baselined = file.baselined().size();
    tally.suppressed = file.findings().size() - tally.failures - tally.baselined;
    return tally;
  }

  void add(Tally other) {
    other.verdicts.forEach((verdict, count) -> verdicts.merge(verdict, count, Integer::sum));
    files += other.files;
    incompleteFiles += other.incompleteFiles;
    failures += other.failures;
    suppressed += other.suppressed;
    baselined += other.baselined;
  }

  int count(Verdict verdict) {
    return verdicts.getOrDefault(verdict, 0);
  }

  int checks() {
    return verdicts.values().stream().reduce(0, Integer::sum);
  }

  int files() {
    return files;
  }

  /** The files that could not be read, or not all parsed. */
  int incompleteFiles() {
    return incompleteFiles;
  }

  int failures() {
    return failures;
  }

  int suppressed() {
    return suppressed;
  }

  int baselined() {
    return baselined;
  }

  int exitStatus() {
    return incompleteFiles > 0
        ? ExitStatus.ERROR
        : failures > 0 ? ExitStatus.FINDINGS : ExitStatus.CLEAN;
  }
}
