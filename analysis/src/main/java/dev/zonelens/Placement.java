package dev.zonelens;

import dev.zonelens.contract.Obligation;
import dev.zonelens.example.story.Remark;
import dev.zonelens.explain.Judgement;
import dev.zonelens.id.MemberId;
import dev.zonelens.java.source.ParsedFile;
import dev.zonelens.java.syntax.Member;
import dev.zonelens.project.Project;
import dev.zonelens.query.Queries;
import dev.zonelens.report.Check;
import dev.zonelens.report.Location;
import dev.zonelens.report.Note;
import dev.zonelens.summary.Spots;
import dev.zonelens.text.Span;
import dev.zonelens.warning.Reviewed;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts a member's verdicts at their places in a file, and looks up the places that they refer to.
 */
final class Placement {
  private final Queries queries;

  private final ParsedFile parsed;

  Placement(Queries queries, ParsedFile parsed) {
    this.queries = queries;

    this.parsed = parsed;
  }

  /** Where a span of a member lies, if that member is in this file. */
  private @Nullable Span here(MemberId member, Span span) {
    Member found = parsed.members().get(member);
    return found == null ? null : span.shift(found.span().start());
  }

  Check placed(Reviewed reviewed, int start) {
    Judgement judged = reviewed.judgement();
    Check check = judged.check();
    Span span = check.span().shift(start);
    List<Note> notes = new ArrayList<>();
    check
        .notes()
        .forEach(
            note ->
                notes.add(new Note(note.span().shift(start), note.message(), note.elsewhere())));
    for (Remark remark : reviewed.remarks()) {
      add(notes, span, remark.member(), remark.span(), remark.text());
    }
    Remark failing = reviewed.target();
    Location target =
        failing == null ? null : Project.locate(queries, failing.member(), failing.span());
    for (Obligation.Spot spot : failing == null ? judged.chain() : List.<Obligation.Spot>of()) {
      Span there = Spots.spanOf(queries, spot);
      boolean isLast = spot.equals(judged.chain().get(judged.chain().size() - 1));
      if (there != null) {
        String message =
            spot.text().startsWith("@") ? "declares it" : isLast ? "needs it" : "passes it on";
        add(notes, span, spot.member(), there, "'" + spot.text() + "' " + message);
        target = Project.locate(queries, spot.member(), there);
      }
    }
    for (Judgement.Support support : judged.supports()) {
      Span name = Project.nameSpan(queries, support.member());
      if (name != null) {
        add(notes, support.from().shift(start), support.member(), name, support.message());
      }
    }
    boolean isSuppressed =
        !check.verdict().isProved() && parsed.syntax().suppresses(span, check.kind().id());
    return new Check(
        span,
        check.kind(),
        check.verdict(),
        check.message(),
        List.copyOf(notes),
        check.obstacle(),
        isSuppressed,
        check.requires(),
        target,
        check.example(),
        check.breach());
  }

  private void add(List<Note> notes, Span from, MemberId member, Span span, String message) {
    Span here = here(member, span);
    Location elsewhere = here == null ? Project.locate(queries, member, span) : null;
    if (here != null || elsewhere != null) {
      notes.add(new Note(here == null ? from : here, message, elsewhere));
    }
  }
}
