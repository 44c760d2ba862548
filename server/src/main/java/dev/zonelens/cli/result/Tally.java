package dev.zonelens.cli.result;

import dev.zonelens.gate.Findings;
import dev.zonelens.gate.Standing;
import dev.zonelens.report.CheckKind;
import dev.zonelens.report.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Counts, for one file or for a whole run. */
public final class Tally {
  private final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
  private final Map<Standing, Integer> standings = new EnumMap<>(Standing.class);
  private final Set<CheckKind> newerCodes = EnumSet.noneOf(CheckKind.class);
  private final List<Stale> stale = new ArrayList<>();
  private int files;
  private int incompleteFiles;

  public static Tally of(CheckedFile file) {
    Tally tally = new Tally();
    Findings findings = file.findings();
    findings.checks().forEach(check -> tally.verdicts.merge(check.verdict(), 1, Integer::sum));
    findings.standings().values().forEach(each -> tally.standings.merge(each, 1, Integer::sum));
    findings
        .where(Standing.NEWER_CODE::equals)
        .forEach(check -> tally.newerCodes.add(check.kind()));
    tally.files = 1;
    tally.incompleteFiles = file.report().problems().stream().anyMatch(file::isFatal) ? 1 : 0;
    return tally;
  }

  public void add(Tally other) {
    other.verdicts.forEach((verdict, count) -> verdicts.merge(verdict, count, Integer::sum));
    other.standings.forEach((standing, count) -> standings.merge(standing, count, Integer::sum));
    newerCodes.addAll(other.newerCodes);
    stale.addAll(other.stale);
    files += other.files;
    incompleteFiles += other.incompleteFiles;
  }

  public void addStale(List<Stale> items) {
    stale.addAll(items);
  }

  public int count(Verdict verdict) {
    return verdicts.getOrDefault(verdict, 0);
  }

  public int count(Standing standing) {
    return standings.getOrDefault(standing, 0);
  }

  public int checks() {
    return verdicts.values().stream().reduce(0, Integer::sum);
  }

  public int files() {
    return files;
  }

  /** The files that could not be read, or not all parsed. */
  public int incompleteFiles() {
    return incompleteFiles;
  }

  /** The codes of the findings that are newer than their baseline. */
  Set<CheckKind> newerCodes() {
    return newerCodes;
  }

  public List<Stale> stale() {
    return Collections.unmodifiableList(stale);
  }

  public int exitStatus() {
    return incompleteFiles > 0
        ? ExitStatus.ERROR
        : count(Standing.NEW) > 0 ? ExitStatus.FINDINGS : ExitStatus.CLEAN;
  }
}
