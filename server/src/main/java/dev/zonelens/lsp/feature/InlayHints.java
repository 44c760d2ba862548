package dev.zonelens.lsp.feature;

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
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Facts beside the code. Each hint holds at the very place where it is drawn. */
public final class InlayHints {
  private static final int MAX_FACTS = 4;

  /** VS Code cuts a longer hint short. */
  private static final int MAX_LENGTH = 43;

  /** What precedes the target in a statement that does nothing after writing it. */
  private static final Pattern DECLARATION = Pattern.compile("[\\p{L}\\s+-]*");

  /** What follows the target when the value is there to read. */
  private static final Pattern LITERAL =
      Pattern.compile("\\s*=\\s*(-?\\d\\w*|\\w+\\.(MIN|MAX)_VALUE)\\s*;");

  private final Snapshot file;
  private final Span visible;
  private final List<InlayHint> hints = new ArrayList<>();

  private InlayHints(Snapshot file, Span visible) {
    this.file = file;
    this.visible = visible;
  }

  public static List<InlayHint> in(Snapshot file, Range range) {
    InlayHints found = new InlayHints(file, Positions.span(file.source(), range));
    Settings.Hints wanted = file.settings().inlayHints();
    for (MemberReport member : file.membersTouching(found.visible)) {
      if (wanted != Settings.Hints.OFF) {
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
    for (Loop loop : Loop.in(member, header -> header.start() <= visible.end())) {
      int headerEnd =
          loop.header().start() + loop.header().in(file.text()).stripTrailing().length();
      add(
          loop.afterBrace(file.text()).orElse(headerEnd),
          loop.invariant(loop.body().facts(), MAX_FACTS),
          "Holds each time the body starts");
    }
  }

  private void addAssignments(MemberReport member) {
    List<Observation> writes = member.observations((kind, span) -> kind == Kind.AFTER_WRITE);
    for (Observation statement :
        member.observations(
            (kind, span) -> kind == Kind.STATEMENT && Positions.touch(span, visible))) {
      Span span = statement.span();
      List<Observation> inside = writes.stream().filter(w -> span.contains(w.span())).toList();
      if (inside.size() == 1 && isWorthAHint(span, inside.get(0).span())) {
        Observation write = inside.get(0);
        add(span.end(), news(write, span.in(file.text())), "Holds after the assignment");
      }
    }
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

  private boolean isWorthAHint(Span statement, Span target) {
    String before = file.text().substring(statement.start(), target.start());
    String after = file.text().substring(target.end(), statement.end());
    return DECLARATION.matcher(before).matches()
        && after.endsWith(";")
        && after.indexOf(';') == after.length() - 1
        && !LITERAL.matcher(after).matches();
  }

  /** Adds a hint with as many of the best facts as fit. */
  private void add(int offset, List<Fact> best, String meaning) {
    if (!Positions.touch(visible, new Span(offset, offset))) {
      return;
    }
    for (int limit = best.size(); limit > 0; limit--) {
      String label = String.join(", ", FactWording.phrases(best.subList(0, limit)));
      if (label.length() <= MAX_LENGTH) {
        String caveat = file.isIdeal() ? " " + Words.IF_NO_OVERFLOW : "";
        InlayHint hint =
            new InlayHint(
                Positions.position(file.source(), offset), Either.forLeft(label + caveat));
        hint.setPaddingLeft(true);
        hint.setTooltip(meaning + caveat + ".");
        hints.add(hint);
        return;
      }
    }
  }
}
