package dev.zonelens.lsp.feature;

import dev.zonelens.lsp.client.Positions;
import dev.zonelens.report.Check;
import dev.zonelens.report.Fact;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.Observation;
import dev.zonelens.report.Observation.Kind;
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
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/** A hover leads with the value under the cursor, then the verdict of the check around it. */
public final class Hovers {
  private static final int MAX_RELATIONS = 4;
  private static final int MAX_LOOP_FACTS = 6;
  private static final String NEVER_REACHED = "No execution gets here.";
  private static final Pattern NEGATIVE_LITERAL = Pattern.compile("-\\d+[lL]?");
  private static final Set<Kind> VALUES = Set.of(Kind.VALUE, Kind.BEFORE_WRITE, Kind.AFTER_WRITE);

  private final Snapshot file;
  private final MemberReport member;
  private final int offset;
  private final Markup markup;

  private Hovers(Snapshot file, MemberReport member, int offset) {
    this.file = file;
    this.member = member;
    this.offset = offset;
    this.markup = new Markup(file.features().markdown());
  }

  public static @Nullable Hover at(Snapshot file, Position position) {
    int offset = Positions.offset(file.source(), position);
    return file.report().members().stream()
        .filter(member -> member.span().contains(offset))
        .flatMap(member -> new Hovers(file, member, offset).hover().stream())
        .findFirst()
        .orElse(null);
  }

  private Optional<Hover> hover() {
    Optional<Span> subject = describeLoop().or(this::describeValue);
    Optional<Span> check = describeCheck();
    if (file.isIdeal()) {
      markup.text("Ideal integers: this holds " + Words.IF_NO_OVERFLOW + ".");
    }
    return subject.or(() -> check).map(span -> new Hover(markup.build(), file.range(span)));
  }

  private Optional<Span> describeLoop() {
    for (Loop loop : Loop.in(member, header -> keyword(header).contains(offset))) {
      List<String> atTest = invariant(loop, loop.head());
      List<String> inBody = invariant(loop, loop.body());
      if (!loop.head().reachable()) {
        markup.text(NEVER_REACHED);
      } else if (atTest.isEmpty() && inBody.isEmpty() && loop.body().reachable()) {
        markup.text("No invariant is known of the integers that this loop changes.");
      } else {
        section("Loop invariant, each time the loop is about to repeat or end:", atTest);
        section("Each time the body starts:", inBody.equals(atTest) ? List.of() : inBody);
        if (!loop.body().reachable()) {
          markup.text("The body never runs.");
        }
      }
      return Optional.of(keyword(loop.header()));
    }
    return Optional.empty();
  }

  private static List<String> invariant(Loop loop, Observation place) {
    return FactWording.phrases(loop.invariant(place.facts(), MAX_LOOP_FACTS));
  }

  private Span keyword(Span header) {
    int end = header.start();
    while (end < header.end() && Character.isLetter(file.text().charAt(end))) {
      end++;
    }
    return new Span(header.start(), end);
  }

  private Optional<Span> describeValue() {
    List<Observation> around =
        member.observations((kind, span) -> VALUES.contains(kind) && span.contains(offset));
    return around.stream()
        .map(Observation::span)
        .min(Comparator.comparingInt(Span::length))
        .filter(span -> describe(around.stream().filter(o -> o.span().equals(span)).toList()));
  }

  /** Describes the observations at one name or expression; false if there is nothing to say. */
  private boolean describe(List<Observation> here) {
    Optional<Observation> before = first(here, Kind.BEFORE_WRITE);
    Observation value = first(here, Kind.AFTER_WRITE).orElse(here.get(0));
    List<String> lines = lines(value);
    if (!before.orElse(value).reachable()) {
      markup.text(NEVER_REACHED);
    } else if (before.isPresent() && value.kind() == Kind.AFTER_WRITE) {
      section("Before:", orNoBound(before.get(), lines(before.get())));
      section("After:", value.reachable() ? orNoBound(value, lines) : List.of());
    } else if (lines.isEmpty() ? isIntegerName(value) : !isUnwieldy(value)) {
      markup.code(orNoBound(value, lines));
    }
    return !markup.isEmpty();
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

  private void section(String title, List<String> lines) {
    if (!lines.isEmpty()) {
      markup.text(title);
      markup.code(lines);
    }
  }

  private Optional<Span> describeCheck() {
    // Under a squiggle, "Safe" about a check inside the faulty one would read as a contradiction.
    Optional<Check> innermost =
        member.checks().stream()
            .filter(check -> check.span().contains(offset))
            .min(
                Comparator.comparing((Check check) -> !check.verdict().isFault())
                    .thenComparingInt(check -> check.span().length()));
    innermost.ifPresent(this::describe);
    return innermost.map(Check::span);
  }

  private void describe(Check check) {
    String verdict =
        switch (check.verdict()) {
          case SAFE -> "✓ Safe.";
          case UNREACHABLE -> "✓ Unreachable.";
          case DEFINITE -> "✗ Always fails.";
          case POSSIBLE -> "⚠ Can fail.";
          case UNPROVEN -> "? Not proved.";
        };
    Diagnostics diagnostics = new Diagnostics(file.settings(), file.features());
    if (file.features().diagnosticsInHover()
        && diagnostics.of(file.uri(), file.source(), check).isPresent()) {
      markup.text(verdict);
      return;
    }
    markup.text(verdict + " " + check.message() + (check.suppressed() ? " (Suppressed.)" : ""));
    check.notes().forEach(note -> markup.text(Diagnostics.withLine(file.source(), note)));
  }
}
