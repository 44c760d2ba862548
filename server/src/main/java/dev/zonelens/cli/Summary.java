package dev.zonelens.cli;

import dev.zonelens.report.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The sentences that sum up a run, in the text report and on the HTML page. */
final class Summary {
  private Summary() {}

  static List<String> sentences(Tally total, Request request) {
    List<String> sentences = new ArrayList<>(List.of(verdicts(total)));
    if (total.suppressed() + total.baselined() > 0) {
      sentences.add(hiddenFindings(total));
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

  static String count(int count, String noun) {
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
    StringJoiner counts = new StringJoiner(", ", "Findings: ", ".").add(total.failures() + " new");
    if (total.baselined() > 0) {
      counts.add(total.baselined() + " in the baseline");
    }
    if (total.suppressed() > 0) {
      counts.add(total.suppressed() + " suppressed");
    }
    return counts.toString();
  }
}
