package dev.zonelens.cli.result;

import dev.zonelens.gate.baseline.Entry;
import dev.zonelens.gate.baseline.Fingerprint;
import java.util.List;
import java.util.Locale;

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
  static List<Stale> in(CheckedFile file) {
    if (!file.report().problems().isEmpty()) {
      return List.of();
    }
    return file.findings().stale().stream().map(entry -> of(file.name(), entry)).toList();
  }
}
