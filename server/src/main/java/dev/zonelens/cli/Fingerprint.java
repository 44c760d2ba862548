package dev.zonelens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.zonelens.report.Check;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.MemberReport;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * What a check is known by from one run to the next. It has no line number, no white space and none
 * of the message, so that it survives moved lines, reformatting and new versions of Zonelens.
 *
 * @param member the member's name, with those of its enclosing types
 * @param parameters the member's parameter list, which tells overloads apart
 * @param code the text of the check
 * @param context a hash of the line around the check
 * @param occurrence how many checks before it in the member have the same code
 */
record Fingerprint(
    String member, String parameters, String kind, String code, String context, int occurrence) {
  /** How much text counts; with no limit, a long chain of divisions would take quadratic time. */
  private static final int REACH = 200;

  /** The fingerprints of some of a report's checks, in source order. */
  static Map<Check, Fingerprint> of(FileReport report, List<Check> checks) {
    Map<Check, Fingerprint> fingerprints = new LinkedHashMap<>();
    if (checks.isEmpty()) {
      return fingerprints;
    }
    LineMap source = report.source();
    Set<Check> wanted = new HashSet<>(checks);
    Map<List<String>, Integer> seen = new HashMap<>();
    for (MemberReport member : report.members()) {
      String parameters = parameters(source, member);
      for (Check check : member.checks()) {
        String kind = check.kind().id();
        String code = compact(source, check.span());
        int occurrence = seen.merge(List.of(member.name(), parameters, code), 1, Integer::sum) - 1;
        if (wanted.contains(check)) {
          String context = context(source, check.span());
          fingerprints.put(
              check, new Fingerprint(member.name(), parameters, kind, code, context, occurrence));
        }
      }
    }
    return fingerprints;
  }

  /** One opaque value, unique among the checks of all files. */
  String digest(String path) {
    String all = String.join("\n", path, member, parameters, kind, code, "#" + occurrence);
    return UUID.nameUUIDFromBytes(all.getBytes(UTF_8)).toString();
  }

  private static String parameters(LineMap source, MemberReport member) {
    String rest = compact(source, new Span(member.nameSpan().end(), member.span().end()));
    return rest.startsWith("(") ? rest.substring(0, rest.indexOf(')') + 1) : "";
  }

  private static String context(LineMap source, Span check) {
    Span line = source.lineSpan(source.line(check.start()));
    Span near = new Span(Math.max(line.start(), check.start() - REACH / 2), line.end());
    return Integer.toHexString(compact(source, near).hashCode());
  }

  private static String compact(LineMap source, Span span) {
    StringBuilder text = new StringBuilder();
    int i = span.start();
    while (i < span.end() && text.length() < REACH) {
      int c = source.text().codePointAt(i);
      if (!Character.isWhitespace(c)) {
        text.appendCodePoint(c);
      }
      i += Character.charCount(c);
    }
    return text.toString();
  }
}
