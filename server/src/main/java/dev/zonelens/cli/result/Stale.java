package dev.zonelens.cli.result;

import dev.zonelens.gate.Findings;
import dev.zonelens.gate.baseline.Entry;
import dev.zonelens.gate.baseline.Fingerprint;
import dev.zonelens.report.Check;
import dev.zonelens.report.Location;
import dev.zonelens.report.Suppression;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A baseline's entry or a suppression that hides nothing, and may go.
 *
 * @param line 0 for an entry, which has none
 */
public record Stale(Kind kind, String path, int line, int column, String message) {
  /** What hides nothing. */
  public enum Kind {
    BASELINE,
    SUPPRESSION;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Stale of(String path, Entry entry) {
    Fingerprint finding = entry.fingerprint();
    String message =
        "The baseline accepts '%s' in %s, which is no longer found. [%s]"
            .formatted(finding.code(), finding.member(), finding.kind());
    return new Stale(Kind.BASELINE, path, 0, 0, message);
  }

  /** What is stale in a file. Of one that was not analysed in full, nothing can be said. */
  public static List<Stale> in(CheckedFile file) {
    if (!file.report().problems().isEmpty()) {
      return List.of();
    }
    List<Check> hidden =
        file.report().checks().stream()
            .filter(check -> check.suppressed() && !isHarmless(check, file.findings()))
            .toList();
    return Stream.concat(
            file.findings().stale().stream().map(entry -> of(file.name(), entry)),
            file.report().suppressions().stream()
                .filter(suppression -> hidden.stream().noneMatch(suppression::hides))
                .map(suppression -> of(file, suppression)))
        .toList();
  }

  /** A check whose code is disabled may well be a finding in another run. */
  private static boolean isHarmless(Check check, Findings findings) {
    return findings.of(check) == null && findings.checks().contains(check);
  }

  private static Stale of(CheckedFile file, Suppression suppression) {
    Location place = file.locate(suppression.span());
    String message = "This suppression hides no finding.";
    return new Stale(Kind.SUPPRESSION, file.name(), place.line(), place.column(), message);
  }
}
