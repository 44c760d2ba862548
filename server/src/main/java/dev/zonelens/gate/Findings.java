package dev.zonelens.gate;

import dev.zonelens.gate.baseline.Entry;
import dev.zonelens.report.Check;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a gate makes of one file's report.
 *
 * @param checks those that are neither disabled nor in generated code, in source order
 * @param standings for each of them whose verdict counts against the code, in source order
 * @param stale the baseline's entries for this file that accept nothing
 */
public record Findings(List<Check> checks, Map<Check, Standing> standings, List<Entry> stale) {
  public static final Findings NONE = new Findings(List.of(), Map.of(), List.of());

  /** A check's standing, or null if it is no finding. */
  public @Nullable Standing of(Check check) {
    return check.verdict().isProved() ? null : standings.get(check);
  }

  /** The findings whose standing passes a test, in source order. */
  public List<Check> where(Predicate<Standing> test) {
    return standings.entrySet().stream()
        .filter(finding -> test.test(finding.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** These findings as they stand once a baseline has been written. */
  public Findings allAccepted() {
    Map<Check, Standing> accepted = new LinkedHashMap<>(standings);
    accepted.replaceAll((check, standing) -> standing.isAccepted() ? standing : Standing.BASELINED);
    return new Findings(checks, accepted, List.of());
  }
}
