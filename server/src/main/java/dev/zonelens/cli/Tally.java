package dev.zonelens.cli;

import dev.zonelens.report.Check;
import dev.zonelens.report.Verdict;
import java.util.Arrays;

/** Counts, for one file or for a whole run. */
final class Tally {
  private final int[] verdicts = new int[Verdict.values().length];
  private int files;
  private int incompleteFiles;
  private int failures;
  private int suppressed;
  private int baselined;

  static Tally of(CheckedFile file) {
    Tally tally = new Tally();
    for (Check check : file.report().checks()) {
      tally.verdicts[check.verdict().ordinal()]++;
    }
    tally.files = 1;
    tally.incompleteFiles = file.report().problems().stream().anyMatch(file::isFatal) ? 1 : 0;
    tally.failures = file.failures().size();
    tally.baselined = file.baselined().size();
    tally.suppressed = file.findings().size() - tally.failures - tally.baselined;
    return tally;
  }

  void add(Tally other) {
    for (int i = 0; i < verdicts.length; i++) {
      verdicts[i] += other.verdicts[i];
    }
    files += other.files;
    incompleteFiles += other.incompleteFiles;
    failures += other.failures;
    suppressed += other.suppressed;
    baselined += other.baselined;
  }

  int count(Verdict verdict) {
    return verdicts[verdict.ordinal()];
  }

  int checks() {
    return Arrays.stream(verdicts).sum();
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
