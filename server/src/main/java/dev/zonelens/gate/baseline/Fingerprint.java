package dev.zonelens.gate.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.zonelens.report.Check;
import dev.zonelens.report.CheckKind;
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
import java.util.function.Function;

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
public record Fingerprint(
    String member, String parameters, String kind, String code, String context, int occurrence) {
  /** The codes of version 0.1, whose baselines do not list them. */
  static final Set<CheckKind> FIRST_CODES =
      Set.of(
          CheckKind.ARRAY_INDEX, CheckKind.STRING_INDEX, CheckKind.DIVISION, CheckKind.ARRAY_SIZE);

  /** The fingerprints of some of a report's checks, in source order. */
  static Map<Check, Fingerprint> of(FileReport report, List<Check> checks) {
    return of(report, checks, CodeText::withoutComments);
  }

  /** The same with comments counted as code, which is how SARIF's fingerprints are defined. */
  public static Map<Check, Fingerprint> withComments(FileReport report, List<Check> checks) {
    return of(report, checks, CodeText::withComments);
  }

  private static Map<Check, Fingerprint> of(
      FileReport report, List<Check> checks, Function<String, CodeText> reading) {
    Map<Check, Fingerprint> fingerprints = new LinkedHashMap<>();
    if (checks.isEmpty()) {
      return fingerprints;
    }
    CodeText text = reading.apply(report.source().text());
    Set<Check> wanted = new HashSet<>(checks);
    Map<List<String>, Integer> seen = new HashMap<>();
    for (MemberReport member : report.members()) {
      String parameters = parameters(text, member);
      for (Check check : member.checks()) {
        String kind = check.kind().id();
        String code = text.compact(check.span());
        // A later code is counted apart, so that adding one renumbers no other check.
        String series = FIRST_CODES.contains(check.kind()) ? "" : kind;
        int occurrence =
            seen.merge(List.of(member.name(), parameters, series, code), 1, Integer::sum) - 1;
        if (wanted.contains(check)) {
          String context = context(report.source(), text, check.span());
          fingerprints.put(
              check, new Fingerprint(member.name(), parameters, kind, code, context, occurrence));
        }
      }
    }
    return fingerprints;
  }

  /** One opaque value, unique among the checks of all files. */
  public String digest(String path) {
    String all = String.join("\n", path, member, parameters, kind, code, "#" + occurrence);
    return UUID.nameUUIDFromBytes(all.getBytes(UTF_8)).toString();
  }

  private static String parameters(CodeText text, MemberReport member) {
    String rest = text.compact(new Span(member.nameSpan().end(), member.span().end()));
    return rest.startsWith("(") ? rest.substring(0, rest.indexOf(')') + 1) : "";
  }

  private static String context(LineMap source, CodeText text, Span check) {
    Span line = source.lineSpan(source.line(check.start()));
    Span near = new Span(Math.max(line.start(), check.start() - CodeText.REACH / 2), line.end());
    return Integer.toHexString(text.compact(near).hashCode());
  }
}
