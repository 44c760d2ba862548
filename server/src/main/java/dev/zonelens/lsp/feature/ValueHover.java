package dev.zonelens.lsp.feature;

import dev.zonelens.report.Check;
import dev.zonelens.report.Fact;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.Observation;
import dev.zonelens.report.Observation.Kind;
import dev.zonelens.report.Verdict;
import dev.zonelens.report.facts.FactSelection;
import dev.zonelens.report.facts.FactWording;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What is known of the value under the cursor, or of the loop whose keyword it is on. */
record ValueHover(Snapshot file, MemberReport member, int offset, Markup markup) {
  private static final int MAX_RELATIONS = 4;
  private static final int MAX_LOOP_FACTS = 6;
  private static final Pattern NEGATIVE_LITERAL = Pattern.compile("-\\d+[lL]?");
  private static final Set<Kind> VALUES = Set.of(Kind.VALUE, Kind.BEFORE_WRITE, Kind.AFTER_WRITE);

  /**
   * Describes it, given the check that the hover goes on to describe; empty if there is no need.
   */
  Optional<Span> describe(Optional<Check> check) {
    Span word = Words.wordAt(file.text(), offset);
    for (Loop loop :
        Loop.in(
            file,
            member,
            outline -> word.contains(offset) && outline.header().start() == word.start())) {
      describe(loop, loop.head(file, member).orElse(loop.body()));
      return Optional.of(word);
    }
    List<Observation> around =
        file.observe(
            member,
            (kind, span) -> VALUES.contains(kind) && span.contains(offset),
            (span, term) -> true);
    return around.stream()
        .map(Observation::span)
        .min(Comparator.comparingInt(Span::length))
        .filter(
            span -> describe(around.stream().filter(o -> o.span().equals(span)).toList(), check));
  }

  private void describe(Loop loop, Observation head) {
    List<String> atTest = invariant(loop, head);
    List<String> inBody = invariant(loop, loop.body());
    if (!head.reachable() && !loop.body().reachable()) {
      neverReached();
    } else if (loop.firstFailure().isPresent()) {
      markup.text(
          "The loop fails on its first pass, on " + lineOf(loop.firstFailure().get()) + ".");
      markup.section("When that pass starts:", inBody);
    } else if (atTest.isEmpty() && inBody.isEmpty() && loop.body().reachable()) {
      markup.text("No invariant is known of the integers that this loop changes.");
    } else {
      markup.section("Loop invariant, each time the loop is about to repeat or end:", atTest);
      markup.section("Each time the body starts:", inBody.equals(atTest) ? List.of() : inBody);
      if (!loop.body().reachable()) {
        markup.text("The body never runs.");
      }
    }
  }

  private static List<String> invariant(Loop loop, Observation place) {
    return FactWording.phrases(loop.invariant(place.facts(), MAX_LOOP_FACTS));
  }

  private void neverReached() {
    String cause =
        file.code().memberAt(offset).stream()
            .flatMap(
                code -> failures().filter(check -> code.isOnlyReachedThrough(offset, check.span())))
            .map(check -> ": " + lineOf(check) + " always throws")
            .findFirst()
            .orElse("");
    markup.text("No execution gets here" + cause + ".");
  }

  /** An expression that is reached, but fails, has no value. */
  private boolean holdsAFailure(Span expression) {
    return failures().anyMatch(check -> expression.contains(check.span()));
  }

  private Stream<Check> failures() {
    return member.checks().stream().filter(check -> check.verdict() == Verdict.DEFINITE);
  }

  private String lineOf(Check check) {
    return "line " + file.source().line(check.span().start());
  }

  /** Describes the observations at one name or expression; false if there is nothing to say. */
  private boolean describe(List<Observation> here, Optional<Check> check) {
    Optional<Observation> before = first(here, Kind.BEFORE_WRITE);
    Observation value = first(here, Kind.AFTER_WRITE).orElse(here.get(0));
    List<String> lines = lines(value);
    int said = markup.size();
    if (!before.orElse(value).reachable()) {
      // The verdict says why: the check fails before it has a value, or is itself never reached.
      if (check
              .filter(c -> c.verdict() == Verdict.DEFINITE || CodeLenses.isBehindAFailure(c))
              .isEmpty()
          && !holdsAFailure(value.span())) {
        neverReached();
      }
    } else if (before.isPresent() && value.kind() == Kind.AFTER_WRITE) {
      markup.section("Before:", orNoBound(before.get(), lines(before.get())));
      markup.section("After:", value.reachable() ? orNoBound(value, lines) : List.of());
    } else if (lines.isEmpty() ? isIntegerName(value) : !isUnwieldy(value)) {
      markup.code(orNoBound(value, lines));
    }
    return markup.size() > said;
  }

  private static Optional<Observation> first(List<Observation> observations, Kind kind) {
    return observations.stream().filter(observation -> observation.kind() == kind).findFirst();
  }

  /** Of an array or a string, "no bound known" would only crowd the Java extension's hover. */
  private boolean isIntegerName(Observation value) {
    return !FactSelection.isLength(value.subject())
        && value.span().in(file.text()).codePoints().allMatch(Character::isJavaIdentifierPart);
  }

  /** Such a subject is mostly met by accident, from a literal or a keyword inside it. */
  private static boolean isUnwieldy(Observation value) {
    return Stream.of(" ? ", "…", "(new ", "{").anyMatch(value.subject()::contains)
        || NEGATIVE_LITERAL.matcher(value.subject()).matches();
  }

  /** The value's declaration with its range, then its relations; nothing if neither is known. */
  private static List<String> lines(Observation value) {
    Optional<Fact> range = FactSelection.range(value.subject(), value.facts());
    List<Fact> relations = FactSelection.relations(value.subject(), value.facts(), MAX_RELATIONS);
    List<String> lines = new ArrayList<>(FactWording.phrases(relations));
    if (range.isPresent() || !lines.isEmpty()) {
      lines.add(0, value.type() + " " + range.map(FactWording::text).orElse(value.subject()));
    }
    return lines;
  }

  private static List<String> orNoBound(Observation value, List<String> lines) {
    return lines.isEmpty()
        ? List.of(value.type() + " " + value.subject() + "  // no bound known")
        : lines;
  }
}
