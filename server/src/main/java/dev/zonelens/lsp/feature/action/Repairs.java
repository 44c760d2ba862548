package dev.zonelens.lsp.feature.action;

import dev.zonelens.lsp.feature.Edit;
import dev.zonelens.lsp.feature.Snapshot;
import dev.zonelens.lsp.feature.Words;
import dev.zonelens.report.Check;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.Note;
import dev.zonelens.report.Verdict;
import dev.zonelens.text.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fixes for an off-by-one and for {@code Math.abs(h) % n}. Patterns only guess at an edit: it is
 * offered if analysing the edited text proves the check and loses no other proof.
 */
final class Repairs {
  private static final int MAX_GUESSES = 8;

  private static final Pattern COMPARISON = Pattern.compile("(?<![<>-])[<>]=?(?![<>])");
  private static final Map<String, String> OFF_BY_ONE =
      Map.of("<=", "<", "<", "<=", ">=", ">", ">", ">=");

  private static final String LENGTH = "[\\w.]+\\.(?:length(?:\\(\\))?|size\\(\\))";

  /** A length that ends a comparison or an index, or a name that is a strict upper bound. */
  private static final Pattern FINAL_LIMIT =
      Pattern.compile("(?U)" + LENGTH + "(?=[\\])]?$)|(?<=<\\s?)\\p{Alpha}\\w*+$");

  /** An assignment of a length, as starts a loop that counts down. */
  private static final Pattern STARTS_AT_LENGTH =
      Pattern.compile("(?U)\\b(\\w++)\\s*+=\\s*+" + LENGTH + "(?=[;,])");

  /** The inside of parentheses, nested up to three deep. */
  private static final String ARGUMENTS = "(?:[^()]++|\\((?:[^()]++|\\([^()]*+\\))*+\\))*+";

  private static final Pattern ABS_REMAINDER =
      Pattern.compile(
          "(?U)(?<=[=(\\[,?:]\\s{0,40}|return\\s{1,40})Math\\.abs\\((%1$s)\\)\\s*%%\\s*((?:[\\w.]++|\\(%1$s\\))++)(?!\\[)"
              .formatted(ARGUMENTS));

  private Repairs() {}

  /** The first guess that is proved. */
  static Optional<Proposal> of(Snapshot file, MemberReport member, Check check) {
    if (!check.verdict().isFault()) {
      return Optional.empty();
    }
    String text = file.text();
    List<Span> causes = check.notes().stream().map(Note::span).toList();
    Span before = new Span(member.span().start(), check.span().end());
    return Stream.of(
            rewrite(matches(ABS_REMAINDER, text, before), text, Repairs::floorMod),
            causes.stream().flatMap(cause -> comparisons(text, cause)),
            Stream.concat(causes.stream(), Stream.of(check.span()))
                .filter(cause -> !STARTS_AT_LENGTH.matcher(cause.in(text) + ';').find())
                .flatMap(cause -> lastIndexes(text, cause)),
            rewrite(
                matches(STARTS_AT_LENGTH, text, before)
                    .filter(start -> countsDown(member.span().in(text), start.group(1))),
                text,
                start -> start.group() + " - 1"))
        .flatMap(guesses -> guesses.limit(MAX_GUESSES))
        .distinct()
        .filter(guess -> proves(file.report(), file.after(guess.edit()), check))
        .findFirst();
  }

  private static Stream<Proposal> comparisons(String text, Span cause) {
    return matches(COMPARISON, text, cause)
        .map(match -> change(text, cause, match, OFF_BY_ONE.getOrDefault(match.group(), "")));
  }

  private static Stream<Proposal> lastIndexes(String text, Span cause) {
    return matches(FINAL_LIMIT, text, cause)
        .map(match -> change(text, cause, match, match.group() + " - 1"));
  }

  /** Only a counter may start lower: other loops may rely on a variable that holds a length. */
  private static boolean countsDown(String code, String name) {
    return Pattern.compile("(?U)--\\s*%1$s\\b|\\b%1$s\\s*-[-=]".formatted(name))
        .matcher(code)
        .find();
  }

  private static String floorMod(MatchResult absRemainder) {
    return "Math.floorMod(" + absRemainder.group(1) + ", " + absRemainder.group(2) + ")";
  }

  /** A guess for each match before a check, the nearest first. */
  private static Stream<Proposal> rewrite(
      Stream<MatchResult> matches, String text, Function<MatchResult, String> replacement) {
    return matches
        .sorted((a, b) -> Integer.compare(b.start(), a.start()))
        .map(
            match ->
                change(
                    text, new Span(match.start(), match.end()), match, replacement.apply(match)));
  }

  private static Stream<MatchResult> matches(Pattern pattern, String text, Span span) {
    return pattern.matcher(text).region(span.start(), span.end()).results();
  }

  /** Replaces a match, under a title that shows the code around it as it would then read. */
  private static Proposal change(String text, Span context, MatchResult match, String replacement) {
    Span span = new Span(match.start(), match.end());
    String result = new Edit(span.shift(-context.start()), replacement).applyTo(context.in(text));
    return new Proposal("Change to '" + Words.excerpt(result) + "'", new Edit(span, replacement));
  }

  /** No repair adds or removes a check, so those before and after it pair up by position. */
  private static boolean proves(FileReport before, FileReport after, Check target) {
    List<Check> old = before.checks();
    List<Check> now = after.checks();
    return old.size() == now.size()
        && before.problems().size() == after.problems().size()
        && now.get(old.indexOf(target)).verdict() == Verdict.SAFE
        && IntStream.range(0, old.size()).noneMatch(i -> isWorse(old.get(i), now.get(i)));
  }

  private static boolean isWorse(Check before, Check after) {
    return (before.verdict() == Verdict.SAFE && after.verdict() != Verdict.SAFE)
        || (!before.verdict().isFault() && after.verdict().isFault());
  }
}
