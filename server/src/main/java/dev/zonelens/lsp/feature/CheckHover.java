package dev.zonelens.lsp.feature;

import dev.zonelens.report.Check;
import dev.zonelens.report.Example;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.Note;
import dev.zonelens.text.Span;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The verdict of the check around the cursor, with its proof or its cause. */
record CheckHover(Snapshot file, MemberReport member, int offset, Markup markup) {
  /** Under a squiggle, "Safe" about a check inside the faulty one would read as a contradiction. */
  Optional<Check> check() {
    return member.checks().stream()
        .filter(check -> check.span().contains(offset))
        .min(
            Comparator.comparing((Check check) -> !check.verdict().isFault())
                .thenComparingInt(check -> check.span().length()));
  }

  Optional<Span> describe() {
    Optional<Check> check = check();
    check.ifPresent(this::describe);
    return check.map(Check::span);
  }

  private void describe(Check check) {
    String verdict =
        switch (check.verdict()) {
          case SAFE -> "✓ Safe.";
          case UNREACHABLE ->
              CodeLenses.isBehindAFailure(check) ? "Never reached." : "✓ Unreachable.";
          case DEFINITE -> "✗ Always fails.";
          case POSSIBLE -> "⚠ Can fail.";
          case UNPROVEN -> "? Not proved.";
        };
    if (file.features().diagnosticsInHover() && isShown(check)) {
      markup.text(verdict);
    } else {
      String hidden = check.verdict().isProved() ? null : file.results().whyHidden(check);
      markup.text(verdict + " " + check.message() + (hidden == null ? "" : " (" + hidden + ".)"));
      Optional.ofNullable(check.example()).map(Example::sentence).ifPresent(markup::text);
      for (Note note : Notes.of(check)) {
        markup.place(
            Notes.placeName(file.source(), note),
            Notes.place(file.uri(), file.source(), note),
            note.message());
      }
    }
    String requires = check.requires();
    if (requires != null && !check.verdict().isFault()) {
      markup.section("It cannot fail if this holds when the method starts:", List.of(requires));
    }
  }

  private boolean isShown(Check check) {
    return new Diagnostics(file.settings(), file.features())
        .finding(file.results(), check)
        .filter(file.shown()::contains)
        .isPresent();
  }
}
