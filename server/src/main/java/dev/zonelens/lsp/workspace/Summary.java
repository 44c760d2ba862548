package dev.zonelens.lsp.workspace;

import dev.zonelens.lsp.feature.Results;
import dev.zonelens.lsp.feature.Words;
import dev.zonelens.report.Check;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What a check of some files came to.
 *
 * @param incomplete the files that could not be analysed in full
 */
record Summary(int files, long checks, long proved, long findings, List<Path> incomplete) {
  private static final int MAX_NAMES = 3;

  static Summary of(Path file, Results results) {
    List<Check> checks = results.findings().checks();
    return new Summary(
        1,
        checks.size(),
        checks.stream().filter(check -> check.verdict().isProved()).count(),
        results.findings().where(standing -> !standing.isAccepted()).size(),
        results.report().problems().isEmpty() ? List.of() : List.of(file));
  }

  static Summary total(Collection<Summary> parts) {
    return new Summary(
        parts.stream().mapToInt(Summary::files).sum(),
        parts.stream().mapToLong(Summary::checks).sum(),
        parts.stream().mapToLong(Summary::proved).sum(),
        parts.stream().mapToLong(Summary::findings).sum(),
        parts.stream().flatMap(part -> part.incomplete.stream()).sorted().toList());
  }

  /** The answer to the command. */
  Map<String, Object> counts(boolean isCancelled) {
    Map<String, Object> counts =
        new HashMap<>(
            Map.of(
                "files",
                files,
                "checks",
                checks,
                "proved",
                proved,
                "findings",
                findings,
                "incomplete",
                incomplete.size()));
    if (isCancelled) {
      counts.put("cancelled", true);
    }
    return counts;
  }

  String text(boolean ideal) {
    String text =
        "%s in %s; %s."
            .formatted(
                Words.count(findings, "finding"),
                Words.count(files, "file"),
                Words.proved(proved, checks, ideal));
    if (incomplete.isEmpty()) {
      return text;
    }
    // In a notification, brackets in a file's name could make a link.
    String names =
        incomplete.stream()
            .limit(MAX_NAMES)
            .map(file -> String.valueOf(file.getFileName()).replace("](", "] ("))
            .collect(Collectors.joining(", "));
    String more =
        incomplete.size() > MAX_NAMES ? " and " + (incomplete.size() - MAX_NAMES) + " more" : "";
    return "%s %s could not be analysed in full: %s%s."
        .formatted(text, Words.count(incomplete.size(), "file"), names, more);
  }
}
