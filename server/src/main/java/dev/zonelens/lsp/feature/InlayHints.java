package dev.zonelens.lsp.feature;

import dev.zonelens.java.edit.CodeMember;
import dev.zonelens.lsp.client.Positions;
import dev.zonelens.lsp.client.Settings;
import dev.zonelens.report.Fact;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.Observation;
import dev.zonelens.report.Observation.Kind;
import dev.zonelens.report.facts.FactSelection;
import dev.zonelens.report.facts.FactWording;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Facts beside the code. Each hint holds at the very place where it is drawn. */
public final class InlayHints {
  private static final int MAX_FACTS = 4;

  /** VS Code cuts a longer hint short. */
  private static final int MAX_LENGTH = 43;

  private static final Pattern OWN_FIELD =
      Pattern.compile("(?<![\\w.$])this\\.(\\p{javaJavaIdentifierPart}+)");

  private final Snapshot file;
  private final Span visible;
  private final List<InlayHint> hints = new ArrayList<>();

  /** Those of the member at hand, which hide the fields of their names. */
  private Set<String> variables = Set.of();

  private InlayHints(Snapshot file, Span visible) {
    this.file = file;
    this.visible = visible;
  }

  public static List<InlayHint> in(Snapshot file, Range range) {
    InlayHints found = new InlayHints(file, Positions.span(file.source(), range));
    Settings.Hints wanted = file.settings().inlayHints();
    for (MemberReport member : file.membersTouching(found.visible)) {
      if (wanted != Settings.Hints.OFF) {
        found.variables =
            file.code().memberAt(member.span().start()).map(CodeMember::variables).orElse(Set.of());
        found.addLoops(member);
      }
      if (wanted == Settings.Hints.ALL) {
        found.addAssignments(member);
      }
    }
    return found.hints;
  }

  // The facts are those of the body: at the test, "i ≤ a.length" would look like an off-by-one.
  private void addLoops(MemberReport member) {
    for (Loop loop : Loop.in(file, member, outline -> isVisible(outline.bodyStart()))) {
      int offset = loop.outline().bodyStart();
      if (loop.firstFailure().isPresent()) {
        add(offset, "fails on its first pass", "A check in the body always fails");
      } else {
        add(
            offset,
            loop.invariant(loop.body().facts(), MAX_FACTS),
            "Holds each time the body starts");
      }
    }
  }

  private void addAssignments(MemberReport member) {
    Map<Integer, CodeMember.Assignment> byTarget = new HashMap<>();
    file.code().memberAt(member.span().start()).stream()
        .flatMap(code -> code.assignments().stream())
        .filter(assignment -> isVisible(assignment.statement().end()))
        .forEach(assignment -> byTarget.put(assignment.target().start(), assignment));
    if (byTarget.isEmpty()) {
      return;
    }
    for (Observation write :
        file.observe(
            member,
            (kind, span) -> kind == Kind.AFTER_WRITE && byTarget.containsKey(span.start()),
            (span, term) -> true)) {
      Span statement = Objects.requireNonNull(byTarget.get(write.span().start())).statement();
      add(statement.end(), news(write, statement.in(file.text())), "Holds after the assignment");
    }
  }

  private boolean isVisible(int offset) {
    return Positions.touch(visible, new Span(offset, offset));
  }

  /** A range with both ends says enough; and no hint should read the statement back. */
  private static List<Fact> news(Observation write, String statement) {
    Optional<Fact> range = FactSelection.range(write.subject(), write.facts());
    if (range.isPresent() && range.get().min().isPresent() && range.get().max().isPresent()) {
      return List.of(range.get());
    }
    return FactSelection.about(List.of(write.subject()), write.facts(), MAX_FACTS).stream()
        .filter(fact -> !restates(fact, statement))
        .toList();
  }

  private static boolean restates(Fact fact, String statement) {
    String bare = statement.replace("this.", "");
    return FactSelection.isEquation(fact)
        && fact.terms().keySet().stream()
            .allMatch(term -> Words.mentions(bare, term.replace("this.", "")));
  }

  /** Adds a hint with as many of the best facts as fit. */
  private void add(int offset, List<Fact> best, String meaning) {
    for (int limit = best.size(); limit > 0; limit--) {
      String label =
          OWN_FIELD
              .matcher(String.join(", ", FactWording.phrases(best.subList(0, limit))))
              .replaceAll(field -> variables.contains(field.group(1)) ? "$0" : "$1");
      if (label.length() <= MAX_LENGTH) {
        add(offset, label, meaning);
        return;
      }
    }
  }

  private void add(int offset, String label, String meaning) {
    String caveat = file.isIdeal() ? " " + Words.IF_NO_OVERFLOW : "";
    InlayHint hint =
        new InlayHint(Positions.position(file.source(), offset), Either.forLeft(label + caveat));
    hint.setPaddingLeft(true);
    hint.setTooltip(meaning + caveat + ".");
    hints.add(hint);
  }
}
