package dev.zonelens.lsp.feature;

import dev.zonelens.gate.Findings;
import dev.zonelens.gate.ProjectFile;
import dev.zonelens.gate.Standing;
import dev.zonelens.report.Check;
import dev.zonelens.report.CheckKind;
import dev.zonelens.report.FileReport;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The report on one text, with what the project's file makes of it.
 *
 * @param isExcluded whether the project's file says not to check it
 */
public record Results(
    FileReport report, Findings findings, Set<CheckKind> disabled, boolean isExcluded) {
  /**
   * Why a check stays out of the list of problems, whatever its verdict; null if nothing says so.
   */
  public @Nullable String whyHidden(Check check) {
    if (check.suppressed()) {
      return "Suppressed";
    } else if (isExcluded) {
      return "This file is excluded from checks";
    } else if (findings.of(check) == Standing.BASELINED) {
      return "Accepted in the baseline";
    }
    return isEnabled(check)
        ? null
        : "The code " + check.kind().id() + " is disabled in " + ProjectFile.NAME;
  }

  boolean isEnabled(Check check) {
    return !disabled.contains(check.kind());
  }
}
