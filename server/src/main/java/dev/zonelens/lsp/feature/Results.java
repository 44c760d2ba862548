package dev.zonelens.lsp.feature;

import dev.zonelens.gate.Findings;
import dev.zonelens.gate.Gate;
import dev.zonelens.gate.ProjectFile;
import dev.zonelens.gate.ProjectSettings;
import dev.zonelens.gate.Standing;
import dev.zonelens.report.Check;
import dev.zonelens.report.FileReport;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The report on one text, with what the project's file makes of it. */
public final class Results {
  private final FileReport report;
  private final Findings findings;
  private final ProjectSettings project;
  private final boolean isExcluded;
  private final Set<Check> counted = Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * Takes a report through a project's gate.
   *
   * @param isExcluded whether the project's file says not to check this one
   */
  public Results(Path path, FileReport report, Gate gate, boolean isExcluded) {
    this.report = report;
    this.findings = gate.judge(path, report);
    this.project = gate.settings();
    this.isExcluded = isExcluded;
    counted.addAll(findings.checks());
  }

  public FileReport report() {
    return report;
  }

  public Findings findings() {
    return findings;
  }

  boolean isExcluded() {
    return isExcluded;
  }

  /** Whether the project wants a verdict on a check. */
  boolean counts(Check check) {
    return counted.contains(check);
  }

  /**
   * Why a check stays out of the list of problems, whatever its verdict; null if nothing says so.
   */
  @Nullable String whyHidden(Check check) {
    if (check.suppressed()) {
      return "Suppressed";
    } else if (isExcluded) {
      return "This file is excluded in " + ProjectFile.NAME;
    } else if (!project.isEnabled(check.kind())) {
      return "The code " + check.kind().id() + " is disabled in " + ProjectFile.NAME;
    } else if (!counts(check)) {
      return "Generated code is not checked";
    }
    return findings.of(check) == Standing.BASELINED ? "Accepted in the baseline" : null;
  }
}
