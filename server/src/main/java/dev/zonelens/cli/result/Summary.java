package dev.zonelens.cli.result;

import static java.util.stream.Collectors.joining;

import dev.zonelens.gate.Standing;
import dev.zonelens.report.CheckKind;
import dev.zonelens.report.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** The sentences that sum up a run, in the text report and on the HTML page. */
public final class Summary {
  private Summary() {}

  public static List<String> sentences(Tally total, Request request) {
    List<String> sentences = new ArrayList<>(List.of(verdicts(total)));
    if (total.count(Standing.SUPPRESSED) + total.count(Standing.BASELINED) > 0) {
      sentences.add(hiddenFindings(total));
    }
    newerCodes(total).ifPresent(sentences::add);
    if (request.wants(Request.Detail.STALE)) {
      int stale = total.stale().size();
      sentences.add("Stale baseline entries and suppressions: " + stale + ".");
    }
    if (total.incompleteFiles() > 0) {
      sentences.add(
          count(total.incompleteFiles(), "file") + " could not be read or parsed in full.");
    }
    if (request.options().idealIntegers()) {
      sentences.add(Request.IDEAL_INTEGERS);
    }
    return sentences;
  }

  /** Why some findings do not fail the run, if any have a code that their baseline predates. */
  public static Optional<String> newerCodes(Tally total) {
    int findings = total.count(Standing.NEWER_CODE);
    String codes = total.newerCodes().stream().map(CheckKind::id).collect(joining(", "));
    String sentence =
        "%s with a code newer than the baseline (%s) will not fail the build until the baseline is written again.";
    return findings == 0
        ? Optional.empty()
        : Optional.of(sentence.formatted(count(findings, "finding"), codes));
  }

  public static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String verdicts(Tally total) {
    String scope = count(total.checks(), "check") + " in " + count(total.files(), "file");
    StringJoiner counts = new StringJoiner(", ", scope + ": ", ".");
    for (Verdict verdict : Verdict.values()) {
      counts.add(total.count(verdict) + " " + verdict.id());
    }
    return counts.toString();
  }

  private static String hiddenFindings(Tally total) {
    StringJoiner counts = new StringJoiner(", ", "Findings: ", ".");
    counts.add(total.count(Standing.NEW) + " new");
    if (total.count(Standing.BASELINED) > 0) {
      counts.add(total.count(Standing.BASELINED) + " in the baseline");
    }
    if (total.count(Standing.SUPPRESSED) > 0) {
      counts.add(total.count(Standing.SUPPRESSED) + " suppressed");
    }
    return counts.toString();
  }
}
